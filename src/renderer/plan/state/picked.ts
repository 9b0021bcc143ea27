import { assess } from '../../../domain/plan/assess.ts';
import type { Transfer } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import type { PlanOutcome } from './plan-search.svelte.ts';

/** Transfers as a plan that claims only to meet the limits; `undefined` if they do not. */
export function checkedOutcome(problem: Problem, transfers: Transfer[]): PlanOutcome | undefined {
  const assessment = assess(problem, transfers);
  if (!assessment.accepted) return undefined;
  const { objective } = assessment;
  return {
    problem,
    assessment,
    plan: { status: 'feasible', objective, bound: null, seconds: 0, nodes: 0, transfers },
  };
}
