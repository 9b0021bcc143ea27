import { sumOf } from '../../collections.ts';
import type { Cellar, Holding } from '../cellar.ts';

/** What an issued sheet has promised of one vessel. */
export interface Reservation {
  readonly sheet: number;
  readonly vesselId: number;
  /** Millilitres still to be drawn; `null` for the whole vessel, which a blend goes into. */
  readonly volume: number | null;
  /** The order whose wine goes into it. */
  readonly orderId: number | null;
  /** Once that wine is in the vessel: its last operation. Emptying the vessel after it ends this. */
  readonly filledBy: number | null;
}

/** What the sheets leave of a vessel, in millilitres. */
export interface Promised {
  readonly reserved: number;
  /** A sheet is to fill it, or has filled it for an order that has not left yet. */
  readonly isTaken: boolean;
  readonly sheets: readonly number[];
}

export function promisesOf({ reservations, entries }: Cellar): (holding: Holding) => Promised {
  const emptiedBy = new Map<number, number>();
  for (const { operation, movements } of reservations.length > 0 ? entries : []) {
    for (const { vesselId, after } of movements) {
      if (after === 0) emptiedBy.set(vesselId, operation.id);
    }
  }
  const standing = reservations.filter(
    ({ vesselId, filledBy }) => filledBy === null || (emptiedBy.get(vesselId) ?? 0) <= filledBy,
  );
  const byVessel = Map.groupBy(standing, ({ vesselId }) => vesselId);
  return ({ vessel, volume }) => {
    const own = byVessel.get(vessel.id) ?? [];
    const isTaken = own.some((reservation) => reservation.volume === null);
    const drawn = sumOf(own, (reservation) => reservation.volume ?? 0);
    return {
      reserved: isTaken ? volume : Math.min(volume, drawn),
      isTaken,
      sheets: [...new Set(own.map(({ sheet }) => sheet))],
    };
  };
}

/** The holdings as a new plan may count on them. A lot that is wholly promised is not there. */
export function unpromised(cellar: Cellar): Holding[] {
  const promisedOf = promisesOf(cellar);
  return cellar.holdings.map((holding) => {
    const volume = holding.volume - promisedOf(holding).reserved;
    return { ...holding, volume, lot: volume > 0 ? holding.lot : null };
  });
}

/** The number of the sheet that is to make an order's wine, if there is one. */
export function sheetMaking({ reservations }: Cellar, orderId: number): number | undefined {
  return reservations.find((held) => held.orderId === orderId && held.filledBy === null)?.sheet;
}

/** The ids of the orders that are open and on no sheet. */
export function ordersToPlan(cellar: Cellar): number[] {
  return cellar.orders
    .filter(({ id, status }) => status === 'open' && sheetMaking(cellar, id) === undefined)
    .map(({ id }) => id);
}
