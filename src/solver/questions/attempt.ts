import type { Transfer } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import { ANY_PLAN, type Goal } from '../blending/goal.ts';
import type { Computation } from '../computation.ts';
import { Optimisation, type OptimisationSettings } from '../optimisation/optimisation.ts';
import { findBestPlan, polishPlan } from '../optimisation/strategy.ts';
import type { SearchRunner } from '../search/runner.ts';

/** A plan, a proof that there is none, or neither. */
type AttemptResult =
  | { readonly plan: CheckedPlan; readonly provedNone?: false }
  | { readonly plan?: undefined; readonly provedNone: boolean };

export type Attempt = (problem: Problem) => Computation<AttemptResult>;

/** Enough to prove most plans of an estate's cellar, and to keep a larger one moving. */
const NODES_FOR_A_GOOD_PLAN = 600;
/** One hard attempt must not use up the time of all the others. */
const NODES_FOR_AN_ATTEMPT = 5000;

/** Searches one of a question's many problems on a budget, unless the time is up. */
export function* searchBriefly(
  problem: Problem,
  runner: SearchRunner,
  { mostNodes = NODES_FOR_A_GOOD_PLAN, ...settings }: OptimisationSettings,
): Computation<Optimisation | undefined> {
  if (runner.shouldStop()) return undefined;
  const optimisation = new Optimisation(problem, runner, { ...settings, mostNodes });
  yield* findBestPlan(optimisation);
  return optimisation;
}

/** A good plan of a changed problem, polished. */
export function* solveChanged(
  problem: Problem,
  runner: SearchRunner,
  start: readonly Transfer[],
): Computation<CheckedPlan | undefined> {
  const found = yield* searchBriefly(problem, runner, { start });
  if (found) yield* polishPlan(found);
  return found?.plan;
}

/** Tries problems for any plan that the goal takes. */
export function attemptsAt(runner: SearchRunner, goal: Goal = ANY_PLAN): Attempt {
  return function* (problem) {
    const found = yield* searchBriefly(problem, runner, { goal, mostNodes: NODES_FOR_AN_ATTEMPT });
    return found?.plan ? { plan: found.plan } : { provedNone: found?.isSettled() ?? false };
  };
}
