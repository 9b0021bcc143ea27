import type { Computation } from '../computation.ts';
import type { Program } from '../program/program.ts';
import type { ChooseHeuristics } from '../search/heuristic.ts';
import { viewOf, type Incumbent } from '../search/incumbent.ts';
import type { SearchRunner } from '../search/runner.ts';
import type { Search } from '../search/search.ts';
import { blockContractor } from './block-contractor.ts';
import { splitInto } from './blocks.ts';
import { bestPricing } from './pricing.ts';

/** The first target is this part of the way from the bound to the best plan. */
const FIRST_DEPTH = 0.25;
const GROWTH = 2;

/**
 * A search for programs whose cost is a sum over blocks, where one tree would multiply the blocks'
 * trees. Contraction works best under a low cutoff, so it aims at a target just above the
 * Lagrangian bound, and raises the target for as long as it proves that nothing lies under it.
 */
export class Decomposition {
  private readonly incumbent: Incumbent;
  private readonly runner: SearchRunner;
  private proved = -Infinity;
  private search: Search | undefined;

  constructor(incumbent: Incumbent, runner: SearchRunner) {
    this.incumbent = incumbent;
    this.runner = runner;
  }

  /** Proved at any moment, as a search's is. */
  bound(): number {
    const highest = Math.max(this.proved, this.search?.bound() ?? -Infinity);
    return Math.min(highest, this.incumbent.cutoff);
  }

  /** The incumbent must have a plan. `known` is the bound that is already proved. */
  *run(
    program: Program,
    groups: readonly (readonly number[])[],
    known: number,
    heuristics: ChooseHeuristics,
  ): Computation<void> {
    const { incumbent, runner } = this;
    const split = splitInto(groups, program);
    const pricing = yield* bestPricing(split, runner);
    const floor = Math.max(known, pricing?.bound ?? -Infinity);
    this.proved = floor;

    let target = floor;
    let depth = pricing ? FIRST_DEPTH * (incumbent.cutoff - floor) : Infinity;
    while (target < incumbent.cutoff && this.proved < incumbent.cutoff && !runner.shouldStop()) {
      target =
        floor + depth * Math.sqrt(GROWTH) < incumbent.cutoff ? floor + depth : incumbent.cutoff;
      depth *= GROWTH;
      const contractor = pricing && (yield* blockContractor(split, pricing, target, runner));
      this.search = runner.prepare(program, viewOf(incumbent, { target }), { contractor });
      yield* this.search.run(heuristics);
      this.proved = this.bound();
    }
  }
}
