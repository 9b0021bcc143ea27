import { toShownUnit, type BookAnalyte } from '../book/analyses/analyte.ts';
import type { Claims } from '../book/orders/order.ts';
import { readOriginName } from '../book/wines/origin-names.ts';
import type { Vocabulary } from '../book/wines/vocabulary.ts';
import { distinct } from '../collections.ts';
import { describeLimits } from '../language/describe-limits.ts';
import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import type { ShareRule } from '../problem/schema.ts';
import { ceilingsOf } from '../requirements/ceilings.ts';
import { claimedShares, claimedVarieties, mayBeIndication } from '../requirements/claims.ts';
import type { Demand } from '../requirements/demand.ts';
import { alcoholRange } from '../requirements/stated-alcohol.ts';

/** A wine as its editor holds it, with what it takes from its style and the settings. */
export interface LabelledWine extends Pick<Demand, 'colour' | 'profile' | 'rules'> {
  readonly claims: Claims;
}

export function labelInBrief({ varieties, vintage, origin }: Claims): string | undefined {
  return [varieties.join(', '), vintage, origin].filter(Boolean).join(' · ') || undefined;
}

/** Such as "at least 75% Merlot from Napa". */
export function describeShare(rule: ShareRule, language: Language): string {
  const format = formatsFor(language);
  const [origin, ...inside] = [rule.origin ?? []].flat();
  return textsFor(language).label.share({
    limits: describeLimits(rule, (share) => format.percent(share, 2), language) ?? '',
    varieties: [rule.variety ?? []].flat(),
    vintage: rule.vintage?.toString(),
    origin,
    hasInner: inside.some(
      (name) => readOriginName(name).place !== readOriginName(origin ?? '').place,
    ),
  });
}

/** What the label will ask of the blend, from the same rules that make the problem. */
export function labelRequirements(
  wine: LabelledWine,
  vocabulary: Vocabulary,
  analytes: readonly BookAnalyte[],
  language: Language,
): string[] {
  const text = textsFor(language).label;
  const { claims, rules, colour } = wine;
  const lines = claimedShares(claims, rules, vocabulary).map((rule) =>
    describeShare(rule, language),
  );
  if (claimedVarieties(claims, vocabulary).length > 1) {
    lines.push(rules.varietiesInOrder ? text.eachInOrder : text.eachPresent);
    if (rules.varietiesAboveOthers) lines.push(text.eachAboveOthers);
  }
  if (claims.alcohol !== null) {
    const range = alcoholRange(claims.alcohol, rules);
    lines.push(range ? text.alcoholBetween(range.min, range.max) : text.noAlcoholMargin);
  }
  if (colour === 'rose' && !rules.roseFromRedAndWhite && !mayBeIndication(claims, vocabulary)) {
    lines.push(text.noRedWithWhite);
  }
  const ceilings = ceilingsOf(wine, [null]);
  for (const { analyteId, red, max } of ceilings) {
    const analyte = analytes.find(({ id }) => id === analyteId);
    if (!analyte || max === Infinity) continue;
    const level = formatsFor(language).measure(toShownUnit(analyte, max), analyte.shownUnit);
    const differs = ceilings.some((other) => other.analyteId === analyteId && other.max !== max);
    const ifColour = differs ? text.ifColour[red ? 'red' : 'other'] : '';
    lines.push(text.ceiling(analyte.names[language], level) + ifColour);
  }
  return distinct(lines);
}
