import { z } from 'zod';
import { solveOptionsSchema } from '../../domain/plan/plan.ts';
import { problemSchema } from '../../domain/problem/parse.ts';
import type { Solver } from '../supervisor/supervisor.ts';
import { feature, handler } from './handler.ts';

/** Chosen by the caller, so that it can stop a search and tell a stale one's progress apart. */
const searchId = z.string().min(1).max(100);

export const planHandlers = feature(({ solver }: { solver: Solver }) => {
  const searches = new Map<string, AbortController>();
  return {
    'plan.solve': handler(
      z.strictObject({
        searchId,
        problem: problemSchema,
        options: solveOptionsSchema.prefault({}),
      }),
      async ({ searchId, problem, options }, { emit, signal }) => {
        const stopper = new AbortController();
        searches.set(searchId, stopper);
        try {
          return await solver.solve({
            problem,
            options,
            signal: AbortSignal.any([signal, stopper.signal]),
            onProgress: (plan) => emit({ event: 'plan.progress', payload: { searchId, plan } }),
          });
        } finally {
          if (searches.get(searchId) === stopper) searches.delete(searchId);
        }
      },
    ),
    'plan.stop': handler(z.strictObject({ searchId }), ({ searchId }) => {
      searches.get(searchId)?.abort();
    }),
  };
});
