import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import { ANY_PLAN, type Goal } from '../blending/goal.ts';
import type { Computation } from '../computation.ts';
import { Optimisation } from '../optimisation/optimisation.ts';
import { findBestPlan } from '../optimisation/strategy.ts';
import type { SearchRunner } from '../search/runner.ts';

/** A plan, a proof that there is none, or neither. */
type AttemptResult =
  | { readonly plan: CheckedPlan; readonly provedNone?: false }
  | { readonly plan?: undefined; readonly provedNone: boolean };

export type Attempt = (problem: Problem) => Computation<AttemptResult>;

/** One hard attempt must not use up the time of all the others. */
const NODES_FOR_AN_ATTEMPT = 5000;

/** Tries problems for any plan that the goal takes. */
export function attemptsAt(runner: SearchRunner, goal: Goal = ANY_PLAN): Attempt {
  return function* (problem) {
    if (runner.shouldStop()) return { provedNone: false };
    const optimisation = new Optimisation(problem, runner, {
      goal,
      mostNodes: NODES_FOR_AN_ATTEMPT,
    });
    yield* findBestPlan(optimisation);
    return optimisation.plan
      ? { plan: optimisation.plan }
      : { provedNone: optimisation.isSettled() };
  };
}
