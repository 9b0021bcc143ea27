/*
 * JavaScript cannot set the rounding mode, so results are rounded to nearest and then pushed
 * outward by more than that rounding can have cost.
 */

/** Four times the relative error of one operation, which also covers the push's own rounding. */
const RELATIVE_ERROR = 2 * Number.EPSILON;
/** Covers underflow, without itself being a slow subnormal number. */
const ABSOLUTE_ERROR = 1e-280;

/** At most the exact result of the one operation that gave `value`. */
export function down(value: number): number {
  return value - (Math.abs(value) * RELATIVE_ERROR + ABSOLUTE_ERROR);
}

/** At least the exact result of the one operation that gave `value`. */
export function up(value: number): number {
  return value + (Math.abs(value) * RELATIVE_ERROR + ABSOLUTE_ERROR);
}

/**
 * At least the error of adding up `count` rounded products whose absolute values add up to
 * `magnitude`, and of then adding this very term to the sum.
 */
export function sumError(count: number, magnitude: number): number {
  return (count + 2) * Number.EPSILON * magnitude + ABSOLUTE_ERROR;
}

/** Scaling by the result is exact. */
export function powerOfTwoNear(value: number): number {
  return value > 1e-100 && value < 1e100 ? 2 ** Math.round(Math.log2(value)) : 1;
}
