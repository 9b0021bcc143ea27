import type { Solve } from '../../../domain/cellar-work/preparing/replan.ts';
import { isFound, solveOptionsSchema } from '../../../domain/plan/plan.ts';
import type { Solver } from '../../supervisor/supervisor.ts';

/** For one search, and for all those of one draft. */
const SECONDS = { search: 5, draft: 20 };

/** The searches of one draft, which share a time limit. */
export function solving(
  questionSolver: Pick<Solver, 'solve'>,
  stops: readonly AbortSignal[],
): Solve {
  const signal = AbortSignal.any([...stops, AbortSignal.timeout(1000 * SECONDS.draft)]);
  const options = solveOptionsSchema.parse({ timeLimit: SECONDS.search });
  return async (problem, start) => {
    if (signal.aborted) return undefined;
    const refuted = new AbortController();
    const plan = await questionSolver.solve({
      problem,
      options,
      start,
      signal: AbortSignal.any([signal, refuted.signal]),
      // Once there is proved to be no plan, the search would go on to explain why.
      onProgress: ({ status }) => status === 'infeasible' && refuted.abort(),
    });
    return isFound(plan) ? plan.transfers : undefined;
  };
}
