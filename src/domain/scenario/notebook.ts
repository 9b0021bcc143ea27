import { z } from 'zod';
import { PROBLEM_LIMITS } from '../problem/schema.ts';
import type { History } from './history.ts';
import { keptTransfersSchema } from './kept-transfers.ts';
import { referenceSchema } from './references.ts';

export const MOST_VARIANTS = 60;
export const LONGEST_NOTES = 2000;

const { bases, preblends, targets, litres } = PROBLEM_LIMITS;
const amount = z.number().min(0).max(litres);

/** In millilitres. Each divides a whole number of them, so the doses can add up to any sample. */
export const GRADUATIONS = [0.01, 0.1, 0.5, 1] as const;
export const SAMPLE_SIZES = { min: 10, max: 20_000 } as const;

/** How samples are measured at the bench, in millilitres. */
export const glasswareSchema = z.strictObject({
  sample: z.int().min(SAMPLE_SIZES.min).max(SAMPLE_SIZES.max).default(100),
  graduation: z.literal(GRADUATIONS).default(0.1),
});
export type Glassware = z.output<typeof glasswareSchema>;

const variantSchema = z.strictObject({
  /** It gives the letter on the glass, so it never changes. */
  number: z.int().min(0),
  origin: z.enum(['plan', 'alternative', 'trial']),
  /** The one wine that it was made for, or `null` for them all. */
  wine: referenceSchema.nullable(),
  /** The tanks that an alternative was made to do without. */
  without: z.array(referenceSchema).max(bases),
  transfers: keptTransfersSchema,
  notes: z.string().max(LONGEST_NOTES),
});
export type Variant = z.output<typeof variantSchema>;

const keptDraftSchema = z.strictObject({
  blend: referenceSchema,
  by: z.enum(['volume', 'share']),
  typed: z.array(z.tuple([referenceSchema, amount])).max(bases + preblends),
  volume: amount.nullable(),
  followsPlan: z.boolean(),
});

/** What a scenario keeps of its tastings. None of it changes the problem. */
export const notebookSchema = z.strictObject({
  variants: z.array(variantSchema).max(MOST_VARIANTS).default([]),
  /** A variant's number. */
  preferred: z.int().nullable().default(null),
  glassware: glasswareSchema.prefault({}),
  trial: z
    .array(keptDraftSchema)
    .max(targets + preblends)
    .default([]),
});
export type Notebook = z.output<typeof notebookSchema>;

/** Writes it in every step, so that no undo or redo takes a note back. */
export function withNotebook<Step extends { notebook: Notebook }>(
  { past, present, future }: History<Step>,
  notebook: Notebook,
): History<Step> {
  const noted = (step: Step): Step => ({ ...step, notebook });
  return { past: past.map(noted), present: noted(present), future: future.map(noted) };
}
