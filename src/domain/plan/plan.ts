import { z } from 'zod';
import type { Problem } from '../problem/schema.ts';

export const transferSchema = z.object({ from: z.string(), to: z.string(), volume: z.number() });
export type Transfer = z.output<typeof transferSchema>;

/** The plan of docs/problem-format.md. */
export const planSchema = z.object({
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']),
  objective: z.number().nullable(),
  bound: z.number().nullable(),
  seconds: z.number(),
  nodes: z.number(),
  transfers: z.array(transferSchema),
});
export type Plan = z.output<typeof planSchema>;

/** Whether there is a plan to carry out. It may have no transfers: making nothing can pay best. */
export function isFound(plan: Plan): plan is Plan & { objective: number } {
  return plan.objective !== null && (plan.status === 'optimal' || plan.status === 'feasible');
}

/** The widest gap between objective and bound at which a plan is `optimal`. */
export function optimalityGap(goal: Problem['objective'], objective: number): number {
  return goal === 'cost' ? 1e-4 * Math.max(1, Math.abs(objective)) : 1e-4;
}

export const LP_ENGINES = ['highs', 'js'] as const;
export const DEFAULT_TIME_LIMIT = 60;

export const solveOptionsSchema = z.object({
  /** In seconds. */
  timeLimit: z.number().positive().max(1e6).default(DEFAULT_TIME_LIMIT),
  engine: z.enum(LP_ENGINES).default('highs'),
});
export type SolveOptions = z.output<typeof solveOptionsSchema>;
