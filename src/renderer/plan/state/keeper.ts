import type { KeptTransfers } from '../../../domain/scenario/kept-transfers.ts';
import type { Steering } from '../../../domain/scenario/steering.ts';

/** Where a workbench's work is kept: in the book, or beside a file. */
export interface Keeper {
  keepSteering(steering: Steering): void;
  keepPlan(transfers: KeptTransfers): void;
}
