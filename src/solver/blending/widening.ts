import { exactly } from '../arithmetic/interval.ts';

/** Proofs are for limits widened by this much, so that 0.7 + 0.2 + 0.1 counts as 100%. */
const WIDENING = 1e-9;

/** `scale` is what the widening is relative to, if not the limit itself. */
export function raised(limit: number, scale = Math.abs(limit)): number {
  return exactly(scale).times(WIDENING).plus(limit).high;
}

export function lowered(limit: number, scale = Math.abs(limit)): number {
  return -raised(-limit, scale);
}
