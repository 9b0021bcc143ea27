import type { Fence } from '../../domain/plan/limits/fence.ts';
import type { Transfer } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import type { Computation } from '../computation.ts';
import { Optimisation } from '../optimisation/optimisation.ts';
import { findBestPlan, polishPlan } from '../optimisation/strategy.ts';
import type { SearchRunner } from '../search/runner.ts';

/** What every question starts from. */
export interface QuestionContext {
  readonly problem: Problem;
  readonly runner: SearchRunner;
  readonly fences?: readonly Fence[];
  /** The best plan of the problem as it stands, if one was found. */
  readonly best: CheckedPlan | undefined;
  /** Whether `best` is proved, or else that there is none. */
  readonly isSettled: boolean;
}

/** Enough to prove most plans of an estate's cellar, and to keep a larger one moving. */
export const NODES_FOR_A_CHANGED_PROBLEM = 600;

/** A good plan of a changed problem, found on a budget and polished. */
export function* solveChanged(
  problem: Problem,
  runner: SearchRunner,
  start: readonly Transfer[],
): Computation<CheckedPlan | undefined> {
  if (runner.shouldStop()) return undefined;
  const optimisation = new Optimisation(problem, runner, {
    start,
    mostNodes: NODES_FOR_A_CHANGED_PROBLEM,
  });
  yield* findBestPlan(optimisation);
  yield* polishPlan(optimisation);
  return optimisation.plan;
}
