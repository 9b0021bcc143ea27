import { assess } from '../../src/domain/plan/assess.ts';
import type { Plan } from '../../src/domain/plan/plan.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';

/** A problem from the fields of a file, by default at least cost. */
export const problemOf = (fields) =>
  parseProblem({ format: 1, objective: 'cost', ...fields }, 'test.json');

/** Transfers from `[from, to, volume]` triples. */
export const transfersOf = (...triples) =>
  triples.map(([from, to, volume]) => ({ from, to, volume }));

/** A plan that claims its transfers to be the best. */
export function provedPlan(problem, transfers): Plan {
  const { objective } = assess(problem, transfers);
  return { status: 'optimal', objective, bound: objective, seconds: 0, nodes: 1, transfers };
}
