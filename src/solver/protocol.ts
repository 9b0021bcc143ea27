import type { Fence } from '../domain/plan/limits/fence.ts';
import type { Plan, SolveOptions, Transfer } from '../domain/plan/plan.ts';
import type { Answer, Question } from '../domain/plan/questions.ts';
import type { Problem } from '../domain/problem/schema.ts';

/**
 * By default V8 soon optimises much of HiGHS in the background, which on two cores slows a short
 * search more than it helps. With this, only the hottest code is optimised.
 */
export const V8_FLAG = '--wasm-tiering-budget=200000000';

export interface Task {
  readonly problem: Problem;
  readonly options: SolveOptions;
  /** A plan to start from. It need not be valid. */
  readonly start?: readonly Transfer[];
  /** How far the limits may be eased in what is offered. */
  readonly fences?: readonly Fence[];
  /** Without one, the task is to find the best plan. */
  readonly question?: Question;
}

export type PlanOrAnswer = Plan | Answer;

/** What the solver's process is asked. It works on one task at a time. */
export type SolverCommand = ({ readonly type: 'solve' } & Task) | { readonly type: 'stop' };

/**
 * What it answers: `progress` at each better outcome, and several times a second in between, which
 * also shows that it is alive; then `result` or `error`, after which it takes another task.
 */
export type SolverReply<Sent extends PlanOrAnswer = PlanOrAnswer> =
  | { readonly type: 'progress'; readonly outcome: Sent; readonly seconds: number }
  /** `fault` is what went wrong without stopping the task, such as an engine that did not load. */
  | { readonly type: 'result'; readonly outcome: Sent; readonly fault?: string }
  | { readonly type: 'error'; readonly message: string };
