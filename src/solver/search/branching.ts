import type { Box, Program } from '../program/program.ts';
import type { Half, Pseudocosts } from './pseudocosts.ts';
import type { RelaxedPoint } from './relaxation.ts';
import { holeSplits, productSplits, type Split, stepSplits } from './violations.ts';

/** Products that are nearer than this wait until the steps are met. */
const COARSE = 1e-5;
const FINE = 1e-9;
/** Keeps a half that gains nothing from hiding what the other gains. */
const LEAST_GAIN = 1e-9;

/**
 * The split that promises to raise the bound most. Holes come before products, which come before
 * steps, and among the first two the groups that hold the bound up come before the others.
 */
export function splitForBound(
  program: Program,
  box: Box,
  { point, multipliers }: RelaxedPoint,
  pseudocosts: Pseudocosts,
): Split | undefined {
  const idle = new Set(
    program.groups.flatMap(({ row, variables }) => (multipliers?.[row] === 0 ? variables : [])),
  );
  const binding = (splits: Split[]): Split[] =>
    splits.filter(({ variable }) => !idle.has(variable));
  const holes = holeSplits(program, box, point);
  const products = productSplits(program, box, point, COARSE);
  const steps = stepSplits(program, point);
  const candidates =
    [binding(holes), binding(products), holes, binding(steps), products, steps].find(
      (splits) => splits.length > 0,
    ) ?? productSplits(program, box, point, FINE);
  const gain = (split: Split, half: Half): number =>
    Math.max(pseudocosts.expectedGain(split, half), LEAST_GAIN);
  return best(candidates, (split) => gain(split, 'lower') * gain(split, 'upper'));
}

/** The split that leads most directly to a point that keeps to every hole and step. */
export function splitForPlan(program: Program, box: Box, point: Float64Array): Split | undefined {
  const holes = holeSplits(program, box, point);
  const candidates = holes.length > 0 ? holes : stepSplits(program, point);
  return best(candidates, (split) => Math.max(split.toLower, split.toUpper));
}

export function nearerHalf(split: Split): Half {
  return split.toLower < split.toUpper ? 'lower' : 'upper';
}

function best(splits: readonly Split[], score: (split: Split) => number): Split | undefined {
  let chosen: Split | undefined;
  let highest = -Infinity;
  for (const split of splits) {
    const value = score(split);
    if (value > highest) [chosen, highest] = [split, value];
  }
  return chosen;
}
