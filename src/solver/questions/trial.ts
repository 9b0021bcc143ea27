import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import { ANY_PLAN, type Goal } from '../blending/goal.ts';
import { Optimisation } from '../blending/optimisation.ts';
import type { Searches } from '../search/searches.ts';
import type { Work } from '../work.ts';

/** A plan, a proof that there is none, or neither. */
type Trial =
  | { readonly plan: CheckedPlan; readonly provedNone?: false }
  | { readonly plan?: undefined; readonly provedNone: boolean };

export type Attempt = (problem: Problem) => Work<Trial>;

/** One hard trial must not use up the time of all the others. */
const NODES_FOR_A_TRIAL = 5000;

/** Tries problems for any plan that the goal takes. */
export function attemptsAt(searches: Searches, goal: Goal = ANY_PLAN): Attempt {
  return function* (problem) {
    if (searches.shouldStop()) return { provedNone: false };
    const search = new Optimisation(problem, searches, { goal, mostNodes: NODES_FOR_A_TRIAL });
    yield* search.firstStep();
    return search.plan ? { plan: search.plan } : { provedNone: search.isSettled() };
  };
}
