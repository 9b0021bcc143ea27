import type { Computation } from '../computation.ts';
import type { Program } from '../program/program.ts';
import type { Evaluation, Evaluator } from './evaluation.ts';
import { halfOf, type SearchNode } from './node.ts';
import { Pseudocosts } from './pseudocosts.ts';
import { holeSplits, productSplits, stepSplits, type Half, type Split } from './violations.ts';

/** Products that are nearer than this wait until the steps are met. */
const COARSE = 1e-5;
const FINE = 1e-9;
/** Keeps a half that gains nothing from hiding what the other gains. */
const LEAST_GAIN = 1e-6;
/** A variable's pseudocosts are believed after this many tries. */
const RELIABLE = 1;
/** No more splits are tried after this many that were no better than the best. */
const MOST_MISSES = 6;

interface TriedHalf {
  readonly evaluation: Evaluation;
  readonly gain: number;
}

/** The evaluated halves of a node; `undefined` if its relaxed point breaks nothing. */
export type Branch = (node: SearchNode) => Computation<Evaluation[] | undefined>;

/**
 * Splits are ranked by pseudocosts, and tried for real while they are little known or promise more
 * than the best so far has given. Under a largest-error objective most splits give nothing at most
 * nodes, so pseudocosts alone are blind.
 */
export function reliabilityBranching(
  program: Program,
  evaluator: Evaluator,
  isHasty = false,
): Branch {
  const pseudocosts = new Pseudocosts();
  const promiseOf = (split: Split): number =>
    meritOf(pseudocosts.expectedGain(split, 'lower'), pseudocosts.expectedGain(split, 'upper'));

  function* tryHalf(node: SearchNode, split: Split, half: Half): Computation<TriedHalf> {
    const evaluation = yield* evaluator.evaluate(halfOf(node, split, half));
    const gain = Math.min(evaluation.estimate ?? Infinity, node.cutoff) - node.estimate;
    pseudocosts.record(split, half, gain);
    return { evaluation, gain };
  }

  return function* (node) {
    const ranked = candidatesAt(program, node)
      .map((split) => ({ split, promise: promiseOf(split) }))
      .sort((a, b) => b.promise - a.promise);
    let best: { halves: Evaluation[]; merit: number } | undefined;
    let misses = 0;
    for (const { split, promise } of ranked) {
      if (best && promise <= best.merit && pseudocosts.timesTried(split) >= RELIABLE) continue;
      const lower = yield* tryHalf(node, split, 'lower');
      const upper = yield* tryHalf(node, split, 'upper');
      const halves = [lower.evaluation, upper.evaluation];
      if (isHasty || halves.some(({ kind }) => kind !== 'open')) return halves;
      const merit = meritOf(lower.gain, upper.gain);
      if (!best || merit > best.merit) best = { halves, merit };
      else if (++misses >= MOST_MISSES) break;
    }
    return best?.halves;
  };
}

function meritOf(lowerGain: number, upperGain: number): number {
  return Math.max(lowerGain, LEAST_GAIN) * Math.max(upperGain, LEAST_GAIN);
}

/** Steps come last: they move the bound least, and there are many. */
function candidatesAt(program: Program, { box, point }: SearchNode): Split[] {
  const coarse = [
    ...holeSplits(program, box, point),
    ...productSplits(program, box, point, COARSE),
  ];
  if (coarse.length > 0) return coarse;
  const steps = stepSplits(program, point);
  return steps.length > 0 ? steps : productSplits(program, box, point, FINE);
}
