import { sumOf } from '../collections.ts';
import { minus, type Millilitres } from '../units.ts';
import type { Cellar, Holding } from './cellar.ts';
import type { Reservation } from './orders/reservation.ts';
import { whereaboutsOf } from './orders/whereabouts.ts';

/** What the sheets leave of a vessel. */
export interface Promised {
  readonly reserved: Millilitres;
  /** A sheet is to fill it, or has filled it for an order that has not left yet. */
  readonly isTaken: boolean;
  readonly sheets: readonly number[];
}

/** No sheet counts on it, so it can be filled. */
export const isFree = ({ isTaken, sheets }: Promised): boolean => !isTaken && sheets.length === 0;

/** One for each vessel that holds an order's finished wine. */
export function finishedWines(cellar: Cellar): Reservation[] {
  const { reservations, orders } = cellar;
  const toDo = reservations.filter(({ filledBy }) => filledBy === null);
  return orders
    .filter(({ id, status }) => status === 'blended' || toDo.some(({ orderId }) => orderId === id))
    .flatMap(({ id }) => {
      const filled = filledFor(reservations, id);
      const [first] = filled;
      if (!first) return [];
      const { held } = whereaboutsOf(cellar, id, filled);
      return held.map(({ vessel }) => ({ ...first, vesselId: vessel.id }));
    });
}

export function promisesOf(cellar: Cellar): (holding: Holding) => Promised {
  const toDo = cellar.reservations.filter(({ filledBy }) => filledBy === null);
  const standing = [...toDo, ...finishedWines(cellar)];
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

/** The sheet that makes an order's wine, or has made it. A later sheet makes the whole wine anew. */
export function sheetOfOrder(
  reservations: readonly Reservation[],
  orderId: number,
): number | undefined {
  const sheets = reservations.filter((held) => held.orderId === orderId).map(({ sheet }) => sheet);
  return sheets.length > 0 ? Math.max(...sheets) : undefined;
}

/** The vessels in which that sheet has finished it. */
export function filledFor(reservations: readonly Reservation[], orderId: number): Reservation[] {
  const sheet = sheetOfOrder(reservations, orderId);
  return reservations.filter(
    (held) => held.orderId === orderId && held.sheet === sheet && held.filledBy !== null,
  );
}

/** The holdings as a new plan may count on them. A lot that is wholly promised is not there. */
export function unpromised(cellar: Cellar): Holding[] {
  const promisedOf = promisesOf(cellar);
  return cellar.holdings.map((holding) => {
    const volume = minus(holding.volume, promisedOf(holding).reserved);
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
