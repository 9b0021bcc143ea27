import { z } from 'zod';
import { PROBLEM_LIMITS } from '../problem/schema.ts';
import { type Basis, referenceSchema, registersOf } from '../scenario/basis.ts';
import type { History } from '../scenario/history.ts';
import { keptTransfersSchema } from '../scenario/kept-transfers.ts';
import { glasswareSchema } from './bench.ts';
import type { Draft, Trial } from './trial.ts';

export const MOST_VARIANTS = 60;
export const LONGEST_NOTES = 2000;

const { bases, preblends, targets, litres } = PROBLEM_LIMITS;
const amount = z.number().min(0).max(litres);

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

export function keepTrial(basis: Basis, trial: Trial): Notebook['trial'] {
  const { wines, tanks } = registersOf(basis);
  return [...trial].map(([blend, draft]) => ({
    ...draft,
    blend: wines.referenceTo(blend),
    typed: [...draft.typed].map(([from, figure]) => [tanks.referenceTo(from), figure]),
  }));
}

/** Without the wines and tanks that have gone. */
export function recallTrial(basis: Basis, kept: Notebook['trial']): Trial {
  const { wines, tanks } = registersOf(basis);
  const trial = new Map<string, Draft>();
  for (const { blend, typed, ...draft } of kept) {
    const figures = typed.flatMap(([tank, figure]) => {
      const from = tanks.idOf(tank);
      return from === undefined ? [] : [[from, figure] as const];
    });
    const id = wines.idOf(blend);
    if (id !== undefined) trial.set(id, { ...draft, typed: new Map(figures) });
  }
  return trial;
}
