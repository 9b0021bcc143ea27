import { z } from 'zod';
import { assess } from '../../domain/plan/assess.ts';
import { isFound, type Plan, planSchema } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { SolverReply } from '../../solver/protocol.ts';

const replySchema: z.ZodType<SolverReply> = z.union([
  z.object({ type: z.enum(['progress', 'result']), plan: planSchema }),
  z.object({ type: z.literal('error'), message: z.string() }),
]);

export function parseReply(message: unknown): SolverReply {
  return replySchema.safeParse(message).data ?? { type: 'error', message: 'malformed reply' };
}

/** Whether a plan may leave the back end: the checker accepts it, or it claims to be no plan. */
export function isSound(problem: Problem, plan: Plan): boolean {
  if (isFound(plan)) return assess(problem, plan.transfers).accepted;
  const claimsNoPlan = plan.status === 'infeasible' || plan.status === 'unknown';
  return claimsNoPlan && plan.objective === null && plan.transfers.length === 0;
}
