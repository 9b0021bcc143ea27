import type { Millilitres } from '../../units.ts';

/** A vessel in which a sheet has finished an order's wine. */
export interface FilledVessel {
  readonly vesselId: number;
  /** The operation of a step that brought the wine, or found it in place. */
  readonly filledBy: number | null;
  readonly filledOn: string | null;
}

/**
 * What an issued sheet has promised of one vessel. `filledBy` is set once an order's wine is
 * finished in it; that wine is then held while the order is blended, or has other steps to come.
 */
export interface Reservation extends FilledVessel {
  readonly sheet: number;
  /** Still to be drawn; `null` for the whole vessel, which a blend goes into. */
  readonly volume: Millilitres | null;
  /** The order whose wine goes into it. */
  readonly orderId: number | null;
}
