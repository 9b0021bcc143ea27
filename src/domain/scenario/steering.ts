import { z } from 'zod';
import type { Transfer } from '../plan/plan.ts';
import { adjustmentSchema, MOST_ADJUSTMENTS } from './adjustment.ts';
import { type Basis, referenceSchema, registersOf } from './basis.ts';

const MOST_TRANSFERS = 100_000;

/** Transfers that survive a change of name of their tanks and wines. */
export const keptTransfersSchema = z
  .array(z.strictObject({ from: referenceSchema, to: referenceSchema, volume: z.number() }))
  .max(MOST_TRANSFERS);
export type KeptTransfers = z.output<typeof keptTransfersSchema>;

export const PLAN_ORIGINS = ['tradeOff', 'alternative', 'trial'] as const;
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
});
export type Steering = z.output<typeof steeringSchema>;

export const UNSTEERED: Steering = steeringSchema.parse({});

export function isUnsteered(steering: Steering): boolean {
  return JSON.stringify(steering) === JSON.stringify(UNSTEERED);
}

export function keepTransfers(basis: Basis, transfers: readonly Transfer[]): KeptTransfers {
  const { wines, tanks } = registersOf(basis);
  return transfers.map(({ from, to, volume }) => ({
    from: tanks.referenceTo(from),
    to: wines.referenceTo(to),
    volume,
  }));
}

/** An end that has gone gets an id that no problem has, so the checker refuses its transfer. */
export function recallTransfers(basis: Basis, transfers: KeptTransfers): Transfer[] {
  const { wines, tanks } = registersOf(basis);
  return transfers.map(({ from, to, volume }) => ({
    from: tanks.idOf(from) ?? '',
    to: wines.idOf(to) ?? '',
    volume,
  }));
}
