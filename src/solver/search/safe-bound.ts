import { down, sumError, up } from '../arithmetic/rounding.ts';
import type { Box, LinearRow, Program } from '../program/program.ts';

export interface SafeBound {
  /** No point of the box that meets the rows costs less. */
  readonly bound: number;
  /** At most the exact reduced costs from which `bound` follows. */
  readonly reducedCosts: Float64Array;
}

/** For each reduced cost, the size of its terms. Kept between calls only to spare allocating it. */
let magnitudes = new Float64Array();

/**
 * The bound of Neumaier and Shcherbina: weak duality with every rounding error accounted for.
 * It holds for any multipliers at all; good ones only make it tight.
 */
export function safeLowerBound(
  cost: Float64Array,
  rows: readonly LinearRow[],
  box: Box,
  multipliers: Float64Array,
): SafeBound {
  const reducedCosts = cost.slice();
  if (magnitudes.length < cost.length) magnitudes = new Float64Array(cost.length);
  for (let variable = 0; variable < cost.length; variable++)
    magnitudes[variable] = Math.abs(cost[variable]);
  let total = 0;
  let magnitude = 0;

  for (let index = 0; index < rows.length; index++) {
    const multiplier = multipliers[index];
    if (multiplier === 0) continue;
    const { variables, values, lower, upper } = rows[index];
    const term = multiplier * (multiplier > 0 ? lower : upper);
    // A multiplier of the wrong sign, or that is no number, is taken as 0.
    if (!Number.isFinite(term)) continue;
    total += term;
    magnitude += Math.abs(term);
    for (let position = 0; position < variables.length; position++) {
      const share = multiplier * values[position];
      reducedCosts[variables[position]] -= share;
      magnitudes[variables[position]] += Math.abs(share);
    }
  }

  for (let variable = 0; variable < cost.length; variable++) {
    const reduced = reducedCosts[variable] - sumError(rows.length + 1, magnitudes[variable]);
    reducedCosts[variable] = reduced;
    // No variable is negative, so a reduced cost that is too low is on the safe side.
    const term = reduced * (reduced > 0 ? box.lower[variable] : box.upper[variable]);
    total += term;
    magnitude += Math.abs(term);
  }

  const bound = total - sumError(rows.length + cost.length, magnitude);
  return { bound: Number.isFinite(bound) ? bound : -Infinity, reducedCosts };
}

/** The bound that needs no LP: no point of the program's box costs less. */
export function leastCostInBox({ cost, box }: Program): number {
  return safeLowerBound(cost, [], box, new Float64Array()).bound;
}

/** Whether a dual ray shows, by Farkas's lemma, that no point of the box meets the rows. */
export function provesInfeasible(rows: readonly LinearRow[], box: Box, ray: Float64Array): boolean {
  return safeLowerBound(new Float64Array(box.lower.length), rows, box, ray).bound > 0;
}

/** Cuts from the box that gave the bound what its reduced costs show to cost over the cutoff. */
export function reduceByCost(box: Box, { bound, reducedCosts }: SafeBound, cutoff: number): void {
  const room = up(cutoff - bound);
  if (!Number.isFinite(room) || room < 0) return;
  const { lower, upper } = box;
  for (let variable = 0; variable < reducedCosts.length; variable++) {
    const reduced = reducedCosts[variable];
    if (Math.abs(reduced) * (upper[variable] - lower[variable]) <= room) continue;
    const reach = up(room / Math.abs(reduced));
    if (reduced > 0) upper[variable] = Math.min(upper[variable], up(lower[variable] + reach));
    else lower[variable] = Math.max(lower[variable], down(upper[variable] - reach));
  }
}
