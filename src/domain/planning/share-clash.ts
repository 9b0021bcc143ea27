import { type Trait, TRAITS } from '../composition.ts';
import type { ShareRule } from '../problem/schema.ts';

/** Room for the rounding of shares that add up to exactly 1. */
const ROUNDING = 1e-9;

/** True if no wine at all can meet both rules. */
export function sharesClash(a: ShareRule, b: ShareRule): boolean {
  const overflow = (a.min ?? 0) + (b.min ?? 0) > 1 + ROUNDING && areApart(a, b);
  return overflow || exceeds(a, b) || exceeds(b, a);
}

function valuesOf(rule: ShareRule, trait: Trait): (string | number)[] | undefined {
  const values = rule[trait];
  return values === undefined ? undefined : [values].flat();
}

/** No part of a wine counts for both. */
function areApart(a: ShareRule, b: ShareRule): boolean {
  return TRAITS.some((trait) => {
    const [first, second] = [valuesOf(a, trait), valuesOf(b, trait)];
    return first && second && !first.some((value) => second.includes(value));
  });
}

/** `inner` asks for more of some wine than `outer`, which counts all of it, allows. */
function exceeds(inner: ShareRule, outer: ShareRule): boolean {
  const isInside = TRAITS.every((trait) => {
    const allowed = valuesOf(outer, trait);
    return !allowed || valuesOf(inner, trait)?.every((value) => allowed.includes(value));
  });
  return isInside && (inner.min ?? 0) > (outer.max ?? 1) + ROUNDING;
}
