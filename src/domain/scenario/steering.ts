import { z } from 'zod';
import { isSame } from '../collections.ts';
import { adjustmentSchema, MOST_ADJUSTMENTS } from './adjustment.ts';
import { keptTransfersSchema } from './kept-transfers.ts';
import { notebookSchema } from './notebook.ts';

const PLAN_ORIGINS = ['tradeOff', 'alternative', 'trial'] as const;
export type PlanOrigin = (typeof PLAN_ORIGINS)[number];

/**
 * All that the user has decided on the workbench, as it is stored and undone. A field that is added
 * with a default needs no new version; a change of meaning does.
 */
export const steeringSchema = z.strictObject({
  version: z.literal(1).default(1),
  adjustments: z.array(adjustmentSchema).max(MOST_ADJUSTMENTS).default([]),
  /** A plan to show in place of the solver's, for as long as the checker accepts it. */
  picked: z
    .strictObject({ origin: z.enum(PLAN_ORIGINS), transfers: keptTransfersSchema })
    .nullable()
    .default(null),
  notebook: notebookSchema.prefault({}),
});
export type Steering = z.output<typeof steeringSchema>;

export const UNSTEERED: Steering = steeringSchema.parse({});

export function isUnsteered(steering: Steering): boolean {
  return isSame(steering, UNSTEERED);
}
