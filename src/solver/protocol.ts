import type { Plan, SolveOptions } from '../domain/plan/plan.ts';
import type { Problem } from '../domain/problem/schema.ts';

/** What the solver's process is asked. It runs one search at a time. */
export type SolverRequest =
  | { readonly type: 'solve'; readonly problem: Problem; readonly options: SolveOptions }
  | { readonly type: 'stop' };

/**
 * What it answers: `progress` at each better plan, and several times a second in between, which
 * also shows that it is alive; then `result` or `error`, after which it takes another search.
 */
export type SolverReply =
  | { readonly type: 'progress'; readonly plan: Plan }
  | { readonly type: 'result'; readonly plan: Plan }
  | { readonly type: 'error'; readonly message: string };
