import { z } from 'zod';
import { relaxationSchema, transferSchema } from './plan.ts';

const transfers = z.array(transferSchema);

/** What can be asked of a problem besides its best plan. Each is answered by solving again. */
export const questionSchema = z.discriminatedUnion('kind', [
  /** How far can this limit be tightened? An analyte's limit need not be in the problem yet. */
  z.strictObject({ kind: z.literal('reach'), path: z.string() }),
  /** Which limits and tanks hold the plan back? */
  z.strictObject({ kind: z.literal('bottlenecks') }),
  /** What does closeness to the profiles cost? */
  z.strictObject({ kind: z.literal('tradeOff') }),
  /** Which good plans use other tanks, for this wine or for all? */
  z.strictObject({ kind: z.literal('alternatives'), target: z.string().optional() }),
]);
export type Question = z.output<typeof questionSchema>;
export type QuestionOf<Kind extends Question['kind']> = Extract<Question, { kind: Kind }> & {
  kind: Kind;
};

/** There is a plan with the limit at `value`. If `proved`, there is none with it any tighter. */
const extremeSchema = z.object({ value: z.number(), proved: z.boolean() });
export type Extreme = z.output<typeof extremeSchema>;

/** A plan of the problem once that one limit is eased, and its objective. */
const bottleneckSchema = relaxationSchema.extend({ objective: z.number(), transfers });
export type Bottleneck = z.output<typeof bottleneckSchema>;

/** If `proved`, no plan whose largest error is as small costs less. */
const compromiseSchema = z.object({
  error: z.number(),
  cost: z.number(),
  proved: z.boolean(),
  transfers,
});
export type Compromise = z.output<typeof compromiseSchema>;

/** `without` is the tanks that it was made to do without. */
const alternativeSchema = z.object({
  without: z.array(z.string()),
  objective: z.number(),
  transfers,
});
export type Alternative = z.output<typeof alternativeSchema>;

/** An answer grows as it is found. It is not `complete` if it was stopped or ran out of time. */
export const answerSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('reach'),
    complete: z.boolean(),
    /** With any plan at all. */
    feasible: extremeSchema.nullable(),
    /** Without raising the objective. */
    sameError: extremeSchema.nullable(),
  }),
  /** The greatest gain first. */
  z.object({
    kind: z.literal('bottlenecks'),
    complete: z.boolean(),
    bottlenecks: z.array(bottleneckSchema),
  }),
  /** From the closest plan to the cheapest. */
  z.object({
    kind: z.literal('tradeOff'),
    complete: z.boolean(),
    compromises: z.array(compromiseSchema),
  }),
  /** The best first. No two draw on the same tanks, and none on those of the starting plan. */
  z.object({
    kind: z.literal('alternatives'),
    complete: z.boolean(),
    alternatives: z.array(alternativeSchema),
  }),
]);
export type Answer = z.output<typeof answerSchema>;
export type AnswerTo<Kind extends Question['kind']> = Extract<Answer, { kind: Kind }>;

export function emptyAnswerTo({ kind }: Question): Answer {
  const complete = false;
  if (kind === 'reach') return { kind, complete, feasible: null, sameError: null };
  if (kind === 'bottlenecks') return { kind, complete, bottlenecks: [] };
  if (kind === 'tradeOff') return { kind, complete, compromises: [] };
  return { kind, complete, alternatives: [] };
}
