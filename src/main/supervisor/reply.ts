import { z } from 'zod';
import { assess } from '../../domain/plan/assess.ts';
import { isFound, planSchema, type Plan } from '../../domain/plan/plan.ts';
import {
  answerSchema,
  emptyAnswerTo,
  type Answer,
  type Question,
} from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import type { PlanOrAnswer, SolverReply } from '../../solver/protocol.ts';

/** What the solver should send back for one kind of task. */
export interface ReplyCheck<Expected extends PlanOrAnswer> {
  readonly schema: z.ZodType<Expected>;
  /** Whether it may leave the back end: every plan in it passes the checker. */
  isSound(problem: Problem, outcome: Expected): boolean;
  /** What stands for a task that was ended from outside, given the last that was heard of it. */
  cutShort(latest: Expected | undefined, seconds: number): Expected;
}

export function parseReply<Expected extends PlanOrAnswer>(
  message: unknown,
  { schema }: ReplyCheck<Expected>,
): SolverReply<Expected> {
  const replySchema = z.union([
    z.object({ type: z.literal('progress'), outcome: schema, seconds: z.number() }),
    z.object({ type: z.literal('result'), outcome: schema }),
    z.object({ type: z.literal('error'), message: z.string() }),
  ]);
  return replySchema.safeParse(message).data ?? { type: 'error', message: 'malformed reply' };
}

const NO_PLAN = { status: 'unknown', objective: null, bound: null, nodes: 0 } as const;

export const A_PLAN: ReplyCheck<Plan> = {
  schema: planSchema,
  isSound(problem, plan) {
    if (isFound(plan)) return assess(problem, plan.transfers).accepted;
    const claimsNoPlan = plan.status === 'infeasible' || plan.status === 'unknown';
    return claimsNoPlan && plan.objective === null && plan.transfers.length === 0;
  },
  cutShort: (latest, seconds) => ({ ...(latest ?? { ...NO_PLAN, transfers: [] }), seconds }),
};

export function anAnswerTo(question: Question): ReplyCheck<Answer> {
  return {
    schema: answerSchema.refine(({ kind }) => kind === question.kind),
    isSound: holdsValidPlans,
    cutShort: (latest) => latest ?? emptyAnswerTo(question),
  };
}

function holdsValidPlans(problem: Problem, answer: Answer): boolean {
  if (answer.kind === 'reach') return true;
  if (answer.kind === 'bottlenecks') {
    return answer.bottlenecks.every(
      ({ path, relaxTo, transfers }) =>
        assess(withLimit(problem, path, relaxTo), transfers).accepted,
    );
  }
  const plans = answer.kind === 'tradeOff' ? answer.compromises : answer.alternatives;
  return plans.every(({ transfers }) => assess(problem, transfers).accepted);
}
