import { replayLedger } from '../../../domain/book/ledger/ledger.ts';
import { whereaboutsOf } from '../../../domain/book/orders/whereabouts.ts';
import { filledFor } from '../../../domain/book/promised.ts';
import { statusAfter, type OrderWork } from '../../../domain/cellar-work/recording/order-status.ts';
import { isSame } from '../../../domain/collections.ts';
import { readLedgerRecords } from '../book-records.ts';
import { IN_FORCE, kindIs } from '../ledger/operation-rows.ts';
import { readOrders, setOrderStatus } from '../records/orders.ts';
import { readReservations } from '../records/reservations.ts';
import { readSettings } from '../records/settings.ts';
import { sql, type Db } from '../sql.ts';
import { withDrainsFollowing } from './drains.ts';

const WORK = `WITH step AS (
    SELECT step.*, coalesce(done_on, skipped_on) IS NOT NULL AS settled,
      coalesce(version.volume, (SELECT sum(volume) FROM operation_draw WHERE version_id = version.id))
        AS recorded
    FROM sheet_progress AS step LEFT JOIN operation_version AS version
      ON version.operation_id = step.operation_id AND ${IN_FORCE}
  ), by_vessel AS (
    SELECT order_id, sum(pending) AS pending, sum(settled) AS settled, total(recorded) AS recorded,
      sum(kind = 'pump' AND skipped_on IS NOT NULL) + (NOT max(kind = 'mix' AND (settled OR pending)))
        AS dropped
    FROM step GROUP BY order_id, vessel_id
  ), loads AS (
    SELECT order_id, sum(volume) AS sent FROM operation_version
    WHERE ${kindIs(({ volume }) => volume === 'shipped')} AND ${IN_FORCE} GROUP BY order_id
  )
  SELECT id, total(pending) AS pending, total(settled) AS settled, total(recorded) AS recorded,
    total(dropped) AS dropped, coalesce(sent, 0) AS sent
  FROM wine_order LEFT JOIN by_vessel ON by_vessel.order_id = id LEFT JOIN loads ON loads.order_id = id
  WHERE status <> 'cancelled' GROUP BY id`;

function readWork(db: Db): Map<number, OrderWork> {
  const rows = sql<OrderWork & { id: number }>(db, WORK).all();
  return new Map(rows.map(({ id, ...work }) => [id, work]));
}

/**
 * Makes an edit, and moves each order on, or back, whose steps or loads the edit has changed.
 * A status that the user has set by hand stays until then.
 */
export function withOrdersFollowing<Value>(db: Db, edit: () => Value): Value {
  const former = readWork(db);
  const value = withDrainsFollowing(db, edit);
  const changed = new Map([...readWork(db)].filter(([id, work]) => !isSame(work, former.get(id))));
  if (changed.size === 0) return value;

  const records = readLedgerRecords(db);
  const entries = replayLedger(records, readSettings(db).volumeUnit);
  const reservations = readReservations(db);
  for (const order of readOrders(db)) {
    const [before, after] = [former.get(order.id), changed.get(order.id)];
    if (!before || !after) continue;
    const wine = whereaboutsOf(
      { ...records, entries },
      order.id,
      filledFor(reservations, order.id),
    );
    setOrderStatus(db, order.id, statusAfter(order, before, after, wine));
  }
  return value;
}
