import { z } from 'zod';
import type { Problem } from '../problem/schema.ts';
import { inUnit, type Litres } from '../units.ts';

export const transferSchema = z.object({
  from: z.string(),
  to: z.string(),
  volume: inUnit<Litres>(z.number()),
});
export type Transfer = z.output<typeof transferSchema>;

/** A limit of the problem, by its JSON Pointer, with the value that it has there. */
const namedLimitSchema = z.object({ path: z.string(), value: z.number() });

export const relaxationSchema = namedLimitSchema.extend({ relaxTo: z.number() });
export type Relaxation = z.output<typeof relaxationSchema>;

const culpritSchema = namedLimitSchema.extend({
  /** Moving this limit alone to this value gives a plan. */
  relaxTo: z.number().optional(),
  /** Proved: lifting this limit alone gives none. With neither field, it is not known. */
  cannotMendAlone: z.literal(true).optional(),
});
export type Culprit = z.output<typeof culpritSchema>;

/** Why there is no plan. What was not established in time is absent. */
const explanationSchema = z.object({
  /** Limits that cannot hold together, of which none can be spared. */
  conflict: z.array(culpritSchema).optional(),
  /** In place of `conflict`: they cannot hold together, but some might be spared. */
  suspects: z.array(culpritSchema).optional(),
  /** Where no one limit mends the problem: changes that give a plan when all are made. */
  remedy: z.array(relaxationSchema).optional(),
  /** A transfer that every plan would need, and that is always under the pump minimum. */
  smallDose: z
    .object({ from: z.string(), to: z.string(), least: z.number(), most: z.number() })
    .optional(),
});
export type Explanation = z.output<typeof explanationSchema>;

/** The plan of docs/developers/problem-format.md. */
export const planSchema = z.object({
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']),
  objective: z.number().nullable(),
  bound: z.number().nullable(),
  seconds: z.number(),
  nodes: z.number(),
  transfers: z.array(transferSchema),
  ...explanationSchema.shape,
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
