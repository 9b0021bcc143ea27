import { intervalSum } from '../arithmetic/interval.ts';
import type { Computation } from '../computation.ts';
import { costAt, type Program } from '../program/program.ts';
import type { SearchRunner } from '../search/runner.ts';
import { safeLowerBound } from '../search/safe-bound.ts';
import type { Blocks } from './blocks.ts';
import { PriceSetter } from './price-setter.ts';

const ROUNDS_OF_PRICES = 5;
const NODES_FOR_A_BOUND = 600;
const justUnder = (cost: number): number => cost - 1e-5 * Math.abs(cost);

/** Proved: a point costs at least `rest` and, for each block, its cost in `programs`. */
export interface Pricing {
  readonly prices: Float64Array;
  readonly rest: number;
  readonly programs: readonly Program[];
  /** Proved, for each of `programs`. */
  readonly bounds: readonly number[];
  readonly bound: number;
}

/** With a price on the ties in place of their limits, the blocks' own bounds add up to a Lagrangian one. */
export function* bestPricing(
  split: Blocks,
  runner: SearchRunner,
): Computation<Pricing | undefined> {
  const setter = new PriceSetter(split, runner);
  let best: Pricing | undefined;
  for (let round = 0; round < ROUNDS_OF_PRICES && !runner.shouldStop(); round++) {
    const prices: Float64Array | undefined = best ? setter.near(best.prices) : setter.first();
    if (!prices) break;
    const pricing: Pricing = yield* priced(split, prices, setter, runner);
    if (!Number.isFinite(pricing.bound)) break;
    if (best && pricing.bound <= best.bound) setter.narrow();
    else best = pricing;
  }
  return best;
}

function* priced(
  { program, blocks, ties }: Blocks,
  prices: Float64Array,
  setter: PriceSetter,
  runner: SearchRunner,
): Computation<Pricing> {
  // Over a box that is only the origin, the safe bound is the prices' own term.
  const origin = new Float64Array(program.cost.length);
  const box = { lower: origin, upper: origin };
  const { bound: rest, reducedCosts } = safeLowerBound(program.cost, ties, box, prices);
  const programs = blocks.map(({ program, variables }) => ({
    ...program,
    cost: Float64Array.from(variables, (variable) => reducedCosts[variable]),
  }));

  const bounds: number[] = [];
  for (const [index, block] of programs.entries()) {
    const incumbent = {
      cutoff: Math.min(...setter.pointsOf(index).map((point) => justUnder(costAt(block, point)))),
      offer(point: Float64Array): void {
        setter.learn(index, point);
        this.cutoff = Math.min(this.cutoff, justUnder(costAt(block, point)));
      },
    };
    const search = runner.prepare(block, incumbent, { budget: NODES_FOR_A_BOUND });
    yield* search.run();
    bounds.push(search.bound());
  }
  return { prices, rest, programs, bounds, bound: intervalSum([rest, ...bounds]).low };
}
