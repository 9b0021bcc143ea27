import { z } from 'zod';
import type { Transfer } from '../plan/plan.ts';
import type { Planning } from '../planning/planning.ts';
import { referenceSchema, referencesOf } from './references.ts';

const MOST_TRANSFERS = 100_000;

/** Transfers that survive a change of name of their tanks and wines. */
export const keptTransfersSchema = z
  .array(z.strictObject({ from: referenceSchema, to: referenceSchema, volume: z.number() }))
  .max(MOST_TRANSFERS);
export type KeptTransfers = z.output<typeof keptTransfersSchema>;

export function keepTransfers(planning: Planning, transfers: readonly Transfer[]): KeptTransfers {
  const { wines, tanks } = referencesOf(planning);
  return transfers.map(({ from, to, volume }) => ({
    from: tanks.referenceTo(from),
    to: wines.referenceTo(to),
    volume,
  }));
}

/** An end that has gone gets an id that no problem has, so the checker refuses its transfer. */
export function recallTransfers(planning: Planning, transfers: KeptTransfers): Transfer[] {
  const { wines, tanks } = referencesOf(planning);
  return transfers.map(({ from, to, volume }) => ({
    from: tanks.idOf(from) ?? '',
    to: wines.idOf(to) ?? '',
    volume,
  }));
}
