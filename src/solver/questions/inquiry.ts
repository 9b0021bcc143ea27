import type { Fence } from '../../domain/plan/fence.ts';
import type { Transfer } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import { Optimisation } from '../blending/optimisation.ts';
import type { Searches } from '../search/searches.ts';
import type { Work } from '../work.ts';

/** What every question starts from. */
export interface Inquiry {
  readonly problem: Problem;
  readonly searches: Searches;
  readonly fences?: readonly Fence[];
  /** The best plan of the problem as it stands, if one was found. */
  readonly best: CheckedPlan | undefined;
  /** Whether `best` is proved, or else that there is none. */
  readonly isSettled: boolean;
}

/** Enough to prove most plans of an estate's cellar, and to keep a larger one moving. */
export const NODES_FOR_A_VARIANT = 600;

/** A good plan of a changed problem, with both steps, on a budget. */
export function* solveVariant(
  problem: Problem,
  searches: Searches,
  start: readonly Transfer[],
): Work<CheckedPlan | undefined> {
  if (searches.shouldStop()) return undefined;
  const search = new Optimisation(problem, searches, { start, mostNodes: NODES_FOR_A_VARIANT });
  yield* search.firstStep();
  yield* search.secondStep();
  return search.plan;
}
