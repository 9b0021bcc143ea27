import type { Cellar } from '../../../domain/book/cellar.ts';
import type { Order } from '../../../domain/book/orders/order.ts';
import { sheetOfOrder } from '../../../domain/book/promised.ts';
import { changesUnder } from '../../../domain/cellar-work/recording/changes.ts';
import { SheetStanding } from '../../../domain/cellar-work/recording/standing.ts';
import type { OrderVerdict } from '../../../domain/cellar-work/sheet/order-verdict.ts';
import { cached } from '../../../domain/collections.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { readSheet, type SheetRow } from '../../store/sheets/sheets.ts';
import type { Db } from '../../store/sql.ts';

/** A cellar lasts until the next write, and so does all that is worked out from it. */
const standings = new WeakMap<Cellar, Map<number, SheetStanding | null>>();

/** `null` for a sheet that cannot be read, so that it hides none of the others. */
function standingOf(db: Db, cellar: Cellar, sheet: number): SheetStanding | null {
  return cached(
    cached(standings, cellar, () => new Map<number, SheetStanding | null>()),
    sheet,
    () => {
      try {
        return new SheetStanding(cellar, readSheet(db, sheet));
      } catch (error) {
        if (error instanceof Refusal) return null;
        throw error;
      }
    },
  );
}

/** `null` unless a sheet is making the order's wine, or has made it. */
export function verdictOfOrder(db: Db, cellar: Cellar, order: Order): OrderVerdict | null {
  const sheet = sheetOfOrder(cellar.reservations, order.id);
  return sheet === undefined ? null : (standingOf(db, cellar, sheet)?.verdictOf(order) ?? null);
}

interface SheetNews {
  /** A wine departs from its order, or the steps that are left no longer fit the cellar. */
  readonly isFlagged: boolean;
  readonly verdicts: readonly (OrderVerdict & { readonly reference: string })[];
}

export function sheetNews(db: Db, cellar: Cellar, { number, left }: SheetRow): SheetNews {
  const standing = standingOf(db, cellar, number);
  if (!standing) return { isFlagged: true, verdicts: [] };
  const verdicts = standing.orders.flatMap((order) => {
    const verdict = standing.verdictOf(order);
    return verdict ? { ...verdict, reference: order.reference } : [];
  });
  const { latest } = standing;
  const isHindered =
    left > 0 && changesUnder(latest).length + latest.simulation.obstacles.length > 0;
  return { isFlagged: isHindered || verdicts.some((one) => one.departures.length > 0), verdicts };
}
