import { z } from 'zod';
import { Refusal } from '../../domain/failures/failure.ts';
import { fenceSchema } from '../../domain/plan/limits/fence.ts';
import { limitAt } from '../../domain/plan/limits/limit.ts';
import { solveOptionsSchema, transferSchema } from '../../domain/plan/plan.ts';
import { questionSchema } from '../../domain/plan/questions.ts';
import { parseProblem, problemSchema } from '../../domain/problem/parse.ts';
import { PROBLEM_LIMITS, type Problem } from '../../domain/problem/schema.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import { feature, handler } from './handler.ts';

/** Chosen by the caller, so that it can stop a search and tell a stale one's progress apart. */
const searchId = z.string().min(1).max(100);

/** A wine has a few: its ceilings and its claims. */
const MOST_FENCES = 20 * PROBLEM_LIMITS.targets;

const searchSchema = z.strictObject({
  searchId,
  problem: problemSchema,
  options: solveOptionsSchema.prefault({}),
  /** The last plan's transfers. They need not be valid any more. */
  start: z.array(transferSchema).max(PROBLEM_LIMITS.coefficients).optional(),
  fences: z.array(fenceSchema).max(MOST_FENCES).optional(),
});

export const planHandlers = feature(({ solver, questionSolver, whatIfSolver }) => {
  const searches = new Map<string, AbortController>();
  async function stoppable<Outcome>(
    id: string,
    callerLeft: AbortSignal,
    search: (signal: AbortSignal) => Promise<Outcome>,
  ): Promise<Outcome> {
    const stopper = new AbortController();
    searches.set(id, stopper);
    try {
      return await search(AbortSignal.any([callerLeft, stopper.signal]));
    } finally {
      if (searches.get(id) === stopper) searches.delete(id);
    }
  }

  return {
    'plan.solve': handler(searchSchema, ({ searchId, ...task }, { emit, signal }) =>
      stoppable(searchId, signal, (signal) =>
        solver.solve({
          ...task,
          signal,
          onProgress: (plan) => emit({ event: 'plan.progress', payload: { searchId, plan } }),
        }),
      ),
    ),

    /** Plans a supposed problem, and leaves the search and the questions running. */
    'plan.try': handler(searchSchema, ({ searchId, ...task }, { signal }) =>
      stoppable(searchId, signal, (signal) =>
        whatIfSolver.solve({ ...task, signal, onProgress: () => undefined }),
      ),
    ),

    /** One question at a time: a new one stops the one before, which answers with what it has. */
    'plan.ask': handler(
      searchSchema.extend({ question: questionSchema }),
      ({ searchId, ...task }, { emit, signal }) => {
        if (task.question.kind === 'reach') checkLimit(task.problem, task.question.path);
        return stoppable(searchId, signal, (signal) =>
          questionSolver.ask({
            ...task,
            signal,
            onProgress: (answer) => emit({ event: 'plan.answer', payload: { searchId, answer } }),
          }),
        );
      },
    ),

    'plan.stop': handler(z.strictObject({ searchId }), ({ searchId }) => {
      searches.get(searchId)?.abort();
    }),
  };
});

/** A limit on an analyte that a wine does not name yet needs a value in each of its sources. */
function checkLimit(problem: Problem, path: string): void {
  const limit = limitAt(problem, path);
  if (!limit) throw new Refusal({ code: 'plan.noSuchLimit', params: { path } });
  parseProblem(withLimit(problem, path, limit.value), problem.name ?? path);
}
