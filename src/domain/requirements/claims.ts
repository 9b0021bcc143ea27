import type { LabelRules } from '../book/orders/label-rules.ts';
import type { Claims } from '../book/orders/order.ts';
import type { ShareLimit } from '../book/orders/profile.ts';
import type { Vocabulary } from '../book/wines/vocabulary.ts';
import type { ShareRule } from '../problem/schema.ts';
import { asStoredLevel, tidy, type StoredLevel } from '../units.ts';

/** In the label's order, with synonyms as one. */
export function claimedVarieties(claims: Claims, vocabulary: Vocabulary): string[] {
  return [...new Set(claims.varieties.map((name) => vocabulary.variety(name)))];
}

/** The shares that a label's variety, vintage and origin call for. */
export function claimedShares(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
): ShareRule[] {
  const varieties = claimedVarieties(claims, vocabulary);
  const origin = originMatch(claims.origin, vocabulary);
  const appellation = claims.appellation && claims.origin !== null;
  const shares: ShareRule[] = [];
  if (varieties.length === 1) {
    const from = rules.varietyFromOrigin ? origin : {};
    shares.push({ variety: varieties[0], ...from, min: rules.varietyShare });
  }
  if (varieties.length > 1) shares.push({ variety: varieties, min: rules.varietiesShare });
  if (claims.vintage !== null) {
    const min = appellation ? rules.appellationVintageShare : rules.vintageShare;
    shares.push({ vintage: claims.vintage, min });
  }
  if (claims.origin !== null) {
    shares.push({ ...origin, min: appellation ? rules.appellationShare : rules.originShare });
  }
  return shares;
}

export function shareRuleOf(limit: ShareLimit, vocabulary: Vocabulary): ShareRule {
  const { variety, vintage, min, max } = limit;
  return {
    ...(variety !== null && { variety: vocabulary.variety(variety) }),
    ...(vintage !== null && { vintage }),
    ...originMatch(limit.origin, vocabulary),
    ...(min !== null && { min }),
    ...(max !== null && { max }),
  };
}

function originMatch(name: string | null, vocabulary: Vocabulary): Pick<ShareRule, 'origin'> {
  if (name === null) return {};
  const covered = vocabulary.originsCoveredBy(name);
  return { origin: covered.length === 1 ? covered[0] : covered };
}

/** A wine at the class limit itself is in the lower class; labs report to this much. */
const ALCOHOL_RESOLUTION = 0.01;

/** The actual strengths that a stated one allows, or `undefined` if the rules set no margin. */
export function alcoholRange(
  stated: number,
  { alcoholMargin, alcoholClassLimit, alcoholMarginAboveLimit }: LabelRules,
): { min: StoredLevel; max: StoredLevel } | undefined {
  const limit = alcoholClassLimit ?? Infinity;
  const above = stated > limit;
  const margin = above ? (alcoholMarginAboveLimit ?? alcoholMargin) : alcoholMargin;
  if (margin === null) return undefined;
  const lowest = above ? Math.min(limit + ALCOHOL_RESOLUTION, stated) : 0;
  return {
    min: asStoredLevel(tidy(Math.max(stated - margin, lowest))),
    max: asStoredLevel(tidy(Math.min(stated + margin, above ? Infinity : limit))),
  };
}
