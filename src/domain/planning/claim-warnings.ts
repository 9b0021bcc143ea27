import type { Cellar, HeldLot } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import { nameKey } from '../book/names.ts';
import type { LabelRules } from '../book/orders/label-rules.ts';
import type { Claims } from '../book/orders/order.ts';
import { readOriginName } from '../book/wines/origin-names.ts';
import type { Vocabulary } from '../book/wines/vocabulary.ts';
import { shareTowards } from '../composition.ts';
import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { suggest } from '../problem/spelling.ts';
import { claimedVarieties, claimRequirements } from '../requirements/claims.ts';
import { isStocked } from '../requirements/demand.ts';
import type { RequirementOf } from '../requirements/requirement.ts';
import { alcoholRange } from '../requirements/stated-alcohol.ts';
import { meets } from '../verdict/judge.ts';

/** Why a claim may not hold, as far as can be told before there is a plan. */
export type ClaimWarning = MessageOf<Texts['claimWarnings']>;

export function describeClaimWarning(warning: ClaimWarning, language: Language): string {
  return word(textsFor(language).claimWarnings, warning);
}

type Warnings = Generator<ClaimWarning, void>;

/** The lots in stock that a wine of these colours may take. A wine with no colour takes any. */
export function lotsOfColours(
  { holdings }: Cellar,
  colour: Colour | null,
  otherColours: readonly Colour[],
): HeldLot[] {
  const taken = [colour, ...otherColours];
  return holdings
    .filter(isStocked)
    .map(({ lot }) => lot)
    .filter((lot) => colour === null || taken.includes(lot.colour));
}

/** `lots` are those that the wine may draw on. With none, the label is only checked in itself. */
export function claimWarningsFor(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
  lots: readonly HeldLot[],
): ClaimWarning[] {
  const requirements = claimRequirements(claims, rules, vocabulary);
  const shares = requirements.filter((one) => one.kind === 'share');
  const absent = lots.length > 0 ? [...absentNames(claims, vocabulary, lots)] : [];
  const isTold = ({ match }: RequirementOf<'share'>): boolean =>
    absent.some(({ of }) => match[of] !== undefined);
  const origin = claims.origin ?? '';
  const facts = requirements.flatMap((one) => (one.kind === 'originKnown' ? one.fact : []));
  // The country matters only once the kind is known.
  const fact = (['protection', 'originKind', 'country'] as const).find((one) =>
    facts.includes(one),
  );
  const lacksOrigin = requirements.some((one) => one.kind === 'originClaimed' && !one.origin);
  return [
    ...absent.map(({ warning }) => warning),
    ...shares.filter((share) => !isTold(share)).flatMap((share) => [...outOfReach(share, lots)]),
    ...alcoholOutOfReach(claims, rules, lots),
    ...(lacksOrigin ? [{ code: 'needsOrigin' } as const] : []),
    ...(fact ? [{ code: fact, params: { origin } }] : []),
  ];
}

/** The names on the label that no lot has any of, each with the one that may have been meant. */
function* absentNames(
  claims: Claims,
  vocabulary: Vocabulary,
  lots: readonly HeldLot[],
): Generator<{ of: 'variety' | 'origin'; warning: ClaimWarning }, void> {
  const absent = (name: string, meant: string | undefined): ClaimWarning =>
    meant ? { code: 'misspelt', params: { name, meant } } : { code: 'absent', params: { name } };
  const varieties = claims.varieties.length > 0 ? namesIn(lots, 'variety') : [];
  for (const name of claimedVarieties(claims, vocabulary)) {
    if (varieties.includes(name)) continue;
    yield { of: 'variety', warning: absent(name, likeliest(name, varieties, nameKey)) };
  }

  const { origin: name } = claims;
  // Lots of no known country may be from a claimed one, which `outOfReach` tells.
  if (name === null || vocabulary.kindOf(name) === 'country') return;
  const origins = [
    ...new Set(namesIn(lots, 'origin').flatMap((one) => vocabulary.originsAround(one))),
  ];
  if (vocabulary.sameOrigins(name).some((one) => origins.includes(one))) return;
  const placeOf = (one: string): string => readOriginName(one).place;
  const others = origins.filter((one) => placeOf(one) === placeOf(name));
  const warning: ClaimWarning =
    others.length > 0
      ? { code: 'otherProtection', params: { name, others } }
      : absent(name, likeliest(name, origins, placeOf));
  yield { of: 'origin', warning };
}

function namesIn(lots: readonly HeldLot[], trait: 'variety' | 'origin'): string[] {
  return [
    ...new Set(lots.flatMap(({ composition }) => composition.flatMap((part) => part[trait] ?? []))),
  ];
}

/** A name that is a slip or two away, or else one that this shortens or lengthens: "Cab Sauv". */
function likeliest(
  name: string,
  known: readonly string[],
  keyOf: (name: string) => string,
): string | undefined {
  const byKey = new Map(known.map((one) => [keyOf(one), one]));
  const key = keyOf(name);
  const shortens = (short: string, long: string): boolean =>
    short.split(' ').every((piece) => long.split(' ').some((whole) => whole.startsWith(piece)));
  const keys = [...byKey.keys()];
  return byKey.get(
    suggest(key, keys) ?? keys.find((other) => shortens(key, other) || shortens(other, key)) ?? '',
  );
}

/** No blend has more of anything than its richest lot. */
function* outOfReach(share: RequirementOf<'share'>, lots: readonly HeldLot[]): Warnings {
  const { match, limit: needed, claim, country } = share;
  if (lots.length === 0 || !claim || !('names' in claim)) return;
  const origins = country
    ? namesIn(lots, 'origin').filter((one) => country.mayInclude.includes(one))
    : [];
  if (country && origins.length > 0) {
    yield { code: 'unplaced', params: { country: country.name, origins } };
  }
  const best = lots.reduce(
    (most, lot) => Math.max(most, shareTowards('min', lot.composition, match)),
    0,
  );
  if (meets(share, best) || origins.length > 0) return;
  const [from] = claim.of === 'variety' ? [match.origin ?? []].flat() : [];
  const name = country?.name ?? [...claim.names, from ?? []].flat().join(', ');
  yield best === 0
    ? { code: 'absent', params: { name } }
    : { code: 'tooLittle', params: { name, needed, best } };
}

function* alcoholOutOfReach(
  { alcohol: stated }: Claims,
  rules: LabelRules,
  lots: readonly HeldLot[],
): Warnings {
  const range = stated === null ? undefined : alcoholRange(stated, rules);
  const levels = lots.flatMap(({ readings }) => readings.get('alcohol')?.value ?? []);
  if (stated === null || !range || levels.length === 0) return;
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  if (
    meets({ side: 'min', limit: range.min }, highest) &&
    meets({ side: 'max', limit: range.max }, lowest)
  )
    return;
  yield { code: 'alcohol', params: { stated, ...range, lowest, highest } };
}
