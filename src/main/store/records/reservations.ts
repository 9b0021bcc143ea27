import type { Reservation } from '../../../domain/book/orders/reservation.ts';
import { sql, type Db } from '../sql.ts';

const DRAWS = `SELECT sheet_id AS sheet, source_id AS vesselId, sum(drawn) AS volume,
    NULL AS orderId, NULL AS filledBy, NULL AS filledOn
  FROM sheet_progress WHERE pending AND kind = 'pump' GROUP BY sheet_id, source_id`;

const TO_FILL = `SELECT DISTINCT sheet_id, vessel_id, NULL, order_id, NULL, NULL
  FROM sheet_progress WHERE pending`;

const IS_IN = `(kind = 'pump' AND done_on IS NOT NULL
  OR kind = 'inPlace' AND coalesce(done_on, skipped_on) IS NOT NULL)`;

/** A vessel is filled once some of its wine is in it, its mixing is settled, and no step is left. */
const FILLED = `SELECT sheet_id, vessel_id, NULL, order_id,
    coalesce(max(operation_id) FILTER (WHERE kind = 'pump' AND done_on IS NOT NULL),
      max(operation_id) FILTER (WHERE ${IS_IN})),
    coalesce(max(done_on) FILTER (WHERE ${IS_IN}), min(coalesce(done_on, skipped_on)))
  FROM sheet_progress WHERE order_id IS NOT NULL
  GROUP BY sheet_id, vessel_id, order_id
  HAVING max(${IS_IN}) AND NOT max(pending)
    AND max(kind = 'mix' AND coalesce(done_on, skipped_on) IS NOT NULL)`;

export function readReservations(db: Db): Reservation[] {
  return sql<Reservation>(db, [DRAWS, TO_FILL, FILLED].join(' UNION ALL ')).all();
}
