import { expect } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { optimalityGap } from '../../src/domain/plan/plan.ts';

/** `best` is the least objective, or `Infinity` if there is no plan. */
export function expectProved(problem, plan, best: number, label?: string) {
  expect(plan.status, label).toBe(best === Infinity ? 'infeasible' : 'optimal');
  if (best === Infinity) return;
  expect(assess(problem, plan.transfers)).toMatchObject({
    accepted: true,
    objective: plan.objective,
  });
  expect(plan.bound, label).toBeLessThanOrEqual(best);
  expect(Math.abs(plan.objective - best), label).toBeLessThan(
    optimalityGap(problem.objective, best),
  );
}
