import type { LabelRules } from '../book/orders/label-rules.ts';
import { asStoredLevel, tidy, type StoredLevel } from '../units.ts';

/** A wine at a class's limit is in the lower class; labs report to this much. */
const ALCOHOL_RESOLUTION = 0.01;

/** The actual strengths that a stated one allows, or `undefined` if the rules set no margin. */
export function alcoholRange(
  stated: number,
  rules: LabelRules,
): { min: StoredLevel; max: StoredLevel } | undefined {
  const { alcoholMargin, alcoholClassLimit, alcoholMarginAboveLimit } = rules;
  const isAbove = stated > (alcoholClassLimit ?? Infinity);
  const margin = isAbove ? (alcoholMarginAboveLimit ?? alcoholMargin) : alcoholMargin;
  if (margin === null) return undefined;
  const limits = [alcoholClassLimit, rules.lowerTaxLimit, rules.upperTaxLimit].filter(
    (limit) => limit !== null,
  );
  const floors = limits
    .filter((limit) => limit < stated)
    .map((limit) => Math.min(limit + ALCOHOL_RESOLUTION, stated));
  return {
    min: asStoredLevel(tidy(Math.max(stated - margin, 0, ...floors))),
    max: asStoredLevel(
      tidy(Math.min(stated + margin, ...limits.filter((limit) => limit >= stated))),
    ),
  };
}
