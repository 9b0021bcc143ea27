import type { LabelRules } from '../book/orders/label-rules.ts';
import { claimsSchema, type Claims } from '../book/orders/order.ts';
import type { Origin, Vocabulary } from '../book/wines/vocabulary.ts';
import { sumOf } from '../collections.ts';
import { matchingParts, sharesBy, shareTowards, totalShare, type Part } from '../composition.ts';
import { claimedOriginShare, claimRequirements } from '../requirements/claims.ts';
import { alcoholRange } from '../requirements/stated-alcohol.ts';
import { departuresOf, type Departure, type Unchecked } from '../verdict/judge.ts';

type ClaimKind =
  | 'variety'
  | 'varietyFromOrigin'
  | 'varieties'
  | 'vintage'
  | 'appellationVintage'
  | 'origin'
  | 'appellation'
  | 'country';

/** Something that a label might say, with the share of the wine that is known to bear it out. */
export interface Claim {
  readonly kind: ClaimKind;
  /** As the label would give them. None if nothing is known of that trait. */
  readonly names: readonly string[];
  readonly share: number;
  readonly needed: number;
  readonly allowed: boolean;
  /** What stands against a claim that has its share. */
  readonly obstacle?: Departure | Unchecked;
}

const NO_CLAIMS = claimsSchema.parse({});

type Candidate = Pick<Claim, 'names' | 'share'>;

/** Forgives binary arithmetic, and nothing more: a millilitre in a million litres. */
const SHARE_NOISE = 1e-9;

const reaches = (share: number, needed: number): boolean => share >= needed - SHARE_NOISE;

/** To a hundredth of a percent, and never up, so that 84.999% does not read as 85%. */
export function roundShareDown(share: number): number {
  return Math.floor((share + SHARE_NOISE) * 1e4) / 1e4;
}

/** Of each kind, every claim that the rules allow, or else the one that comes nearest. */
export function claimsOf(
  composition: readonly Part[],
  rules: LabelRules,
  book: { readonly origins: readonly Origin[]; readonly vocabulary: Vocabulary },
): Claim[] {
  const byTrait = (trait: 'variety' | 'vintage'): Candidate[] =>
    sharesBy(composition, trait).flatMap(({ value, share }) =>
      value === null ? [] : [{ names: [value], share }],
    );
  const [varieties, vintages] = [byTrait('variety'), byTrait('vintage')];
  const { vocabulary } = book;
  const wine = { composition, levels: {}, price: null, colours: [], fromRedAndWhite: false };
  /** A claim that has its share must also pass the judge of orders, as a label that `says` this. */
  const checked = (claim: Claim, says: Partial<Claims>): Claim => {
    if (!claim.allowed) return claim;
    const asked = claimRequirements({ ...NO_CLAIMS, ...says }, rules, vocabulary);
    const { departures, unchecked } = departuresOf(asked, wine);
    const [obstacle] = [...departures, ...unchecked];
    return obstacle ? { ...claim, allowed: false, obstacle } : claim;
  };

  const origins = originShares(composition, book.origins, vocabulary).map((candidate): Claim => {
    const [origin = ''] = candidate.names;
    const kind = vocabulary.kindOf(origin);
    const needed = claimedOriginShare({ ...NO_CLAIMS, origin }, rules, vocabulary)?.limit ?? 1;
    const allowed = reaches(candidate.share, needed);
    const claimed = kind === null || kind === 'indication' ? 'origin' : kind;
    return checked({ kind: claimed, ...candidate, needed, allowed }, { origin });
  });
  const within = origins.filter(({ allowed, obstacle }) => allowed || obstacle);
  const nearest = origins.length > 0 ? origins.slice(0, 1) : judge('origin', [], rules.originShare);
  const places = within.filter(({ allowed }) => allowed).flatMap(({ names }) => names);

  const lone = judge('variety', varieties, rules.varietyShare);
  const fromOrigin = ({ names: variety }: Claim): Claim[] => {
    const own = matchingParts(composition, { variety: [...variety] });
    const joint = places
      .map((origin) => ({
        names: [...variety, origin],
        share: shareTowards('min', own, { origin: vocabulary.originsCoveredBy(origin) }),
      }))
      .sort((a, b) => b.share - a.share);
    return joint.length > 0 ? judge('varietyFromOrigin', joint, rules.varietyShare) : [];
  };
  const ofVarieties = (claim: Claim, origin: string | undefined): Claim =>
    checked(claim, { varieties: [...claim.names], origin: origin ?? null });
  const { vintageShare, appellationVintageShare, varietyFromOrigin } = rules;
  return [
    ...lone.map((claim) => ofVarieties(claim, varietyFromOrigin ? undefined : places[0])),
    ...(varietyFromOrigin ? lone.filter(({ allowed }) => allowed).flatMap(fromOrigin) : []),
    ...(varieties.length > 1 ? severalVarieties(varieties, rules) : []).map((claim) =>
      ofVarieties(claim, places[0]),
    ),
    ...judge('vintage', vintages, vintageShare),
    ...(appellationVintageShare !== vintageShare && vintages.length > 0
      ? judge('appellationVintage', vintages, appellationVintageShare)
      : []),
    ...(within.length > 0 ? within : nearest),
  ];
}

/** The candidates come largest first. */
function judge(kind: ClaimKind, candidates: readonly Candidate[], needed: number): Claim[] {
  const allowed = candidates.filter(({ share }) => reaches(share, needed));
  if (allowed.length > 0)
    return allowed.map((claim) => ({ kind, ...claim, needed, allowed: true }));
  return [{ kind, names: [], share: 0, ...candidates[0], needed, allowed: false }];
}

/** The fewest varieties, in descending order, that are enough together; or else all of them. */
function severalVarieties(varieties: readonly Candidate[], rules: LabelRules): Claim[] {
  const needed = rules.varietiesShare;
  const tiesWithNext = (share: number, index: number): boolean =>
    rules.varietiesAboveOthers && reaches(varieties[index + 1]?.share ?? 0, share);
  let running = 0;
  const last = varieties.findIndex(
    ({ share }, index) =>
      reaches((running += share), needed) && index > 0 && !tiesWithNext(share, index),
  );
  const named = last < 0 ? varieties : varieties.slice(0, last + 1);
  const names = named.flatMap((variety) => variety.names);
  return judge('varieties', [{ names, share: sumOf(named, ({ share }) => share) }], needed);
}

/** An origin counts the wine of all those inside it, and is listed under one of its names. */
function originShares(
  composition: readonly Part[],
  origins: readonly Origin[],
  vocabulary: Vocabulary,
): Candidate[] {
  const parts = Map.groupBy(composition, ({ origin }) => origin);
  const names = new Set([...parts.keys(), ...origins.map(({ name }) => name)]);
  const byOrigin = Map.groupBy(
    [...names].filter((name) => name !== undefined),
    (name) => vocabulary.sameOrigins(name).toSorted()[0],
  );
  return [...byOrigin.values()]
    .flatMap((alike) => alike.slice(0, 1))
    .map((name) => ({
      names: [name],
      share: sumOf(vocabulary.originsCoveredBy(name), (inner) =>
        totalShare(parts.get(inner) ?? []),
      ),
    }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}

/** Labels go by halves of a degree, up to the strongest fortified wine and beyond. */
const STATED_STRENGTHS = Array.from({ length: 61 }, (_, halves) => halves / 2);

/** The strengths, in % vol, that a label may state. None if the rules set no margin. */
export function statedStrengths(actual: number, rules: LabelRules): number[] {
  return STATED_STRENGTHS.filter((stated) => {
    const range = alcoholRange(stated, rules);
    return range !== undefined && range.min <= actual && actual <= range.max;
  });
}
