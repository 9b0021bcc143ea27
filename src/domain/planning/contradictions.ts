import type { ShareLimit } from '../book/orders/profile.ts';
import type { Vocabulary } from '../book/wines/vocabulary.ts';
import { TRAITS, type Trait } from '../composition.ts';
import type { Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import type { ShareRule } from '../problem/schema.ts';
import { ceilingsOf } from '../requirements/ceilings.ts';
import { claimedShares, shareRuleOf } from '../requirements/claims.ts';
import { alcoholRange } from '../requirements/stated-alcohol.ts';
import { asStoredLevel, type StoredLevel } from '../units.ts';
import { describeShare, type LabelledWine } from './label-words.ts';
import { sharesClash } from './share-clash.ts';

/** Says which of `others` no wine can meet together with `rule`, if one is such. */
export function shareContradiction(
  rule: ShareRule,
  others: readonly ShareRule[],
  language: Language,
): string | undefined {
  const other = others.find((candidate) => sharesClash(rule, candidate));
  return other && textsFor(language).label.clashesWith(describeShare(other, language));
}

/** The claims that the wine's profile, or the share limits of its style, rule out. */
export function claimContradictions(
  { claims, rules, profile }: LabelledWine,
  inherited: readonly ShareLimit[],
  vocabulary: Vocabulary,
  language: Language,
): Partial<Record<Trait | 'alcohol', string>> {
  const found: ReturnType<typeof claimContradictions> = {};
  const limits = inherited.map((limit) => shareRuleOf(limit, vocabulary));
  for (const claim of claimedShares(claims, rules, vocabulary)) {
    const trait = TRAITS.find((named) => claim[named] !== undefined);
    if (trait) found[trait] ??= shareContradiction(claim, limits, language);
  }
  const allowed = claims.alcohol === null ? undefined : alcoholRange(claims.alcohol, rules);
  const own = profile.specs.find(({ analyteId }) => analyteId === 'alcohol');
  if (allowed && own && ((own.min ?? 0) > allowed.max || (own.max ?? Infinity) < allowed.min)) {
    found.alcohol = textsFor(language).label.alcoholAgainstProfile(allowed.min, allowed.max);
  }
  return found;
}

/** By analyte id, the level that the wine may not exceed whatever its colour turns out to be. */
export function legalCeilings(wine: LabelledWine): Map<string, StoredLevel> {
  const ceilings = new Map<string, StoredLevel>();
  for (const { analyteId, max } of ceilingsOf(wine, [null])) {
    ceilings.set(analyteId, asStoredLevel(Math.max(max, ceilings.get(analyteId) ?? 0)));
  }
  return ceilings;
}
