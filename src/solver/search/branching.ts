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
/** The trial of splits ends after this many that were no better than the best. */
const MOST_MISSES = 6;

interface TriedHalf {
  readonly evaluation: Evaluation;
  readonly gain: number;
}

/**
 * Reliability branching: splits are ranked by pseudocosts, and tried for real while they are little
 * known or promise more than the best so far has given. Under a largest-error objective most splits
 * give nothing at most nodes, so pseudocosts alone are blind.
 */
export class Brancher {
  private readonly program: Program;
  private readonly evaluator: Evaluator;
  private readonly pseudocosts = new Pseudocosts();
  private readonly isHasty: boolean;

  constructor(program: Program, evaluator: Evaluator, isHasty: boolean) {
    this.isHasty = isHasty;
    this.program = program;
    this.evaluator = evaluator;
  }

  /** The evaluated halves of the node; `undefined` if its relaxed point breaks nothing. */
  *branch(node: SearchNode): Computation<Evaluation[] | undefined> {
    const { pseudocosts } = this;
    const ranked = candidatesAt(this.program, node)
      .map((split) => ({
        split,
        promise: meritOf(
          pseudocosts.expectedGain(split, 'lower'),
          pseudocosts.expectedGain(split, 'upper'),
        ),
      }))
      .sort((a, b) => b.promise - a.promise);

    let best: { halves: Evaluation[]; merit: number } | undefined;
    let misses = 0;
    for (const { split, promise } of ranked) {
      if (best && promise <= best.merit && pseudocosts.timesTried(split) >= RELIABLE) continue;
      const lower = yield* this.try(node, split, 'lower');
      const upper = yield* this.try(node, split, 'upper');
      const halves = [lower.evaluation, upper.evaluation];
      if (this.isHasty || halves.some(({ kind }) => kind !== 'open')) return halves;
      const merit = meritOf(lower.gain, upper.gain);
      if (!best || merit > best.merit) best = { halves, merit };
      else if (++misses >= MOST_MISSES) break;
    }
    return best?.halves;
  }

  private *try(node: SearchNode, split: Split, half: Half): Computation<TriedHalf> {
    const evaluation = yield* this.evaluator.evaluate(halfOf(node, split, half));
    const gain = Math.min(evaluation.estimate ?? Infinity, node.cutoff) - node.estimate;
    this.pseudocosts.record(split, half, gain);
    return { evaluation, gain };
  }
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
