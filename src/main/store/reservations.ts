import type { Reservation } from '../../domain/book/planning/reservations.ts';
import { type Db, sql } from './sql.ts';

const DRAWS = `SELECT sheet_id AS sheet, source_id AS vesselId, sum(drawn) AS volume,
    NULL AS orderId, NULL AS filledBy
  FROM sheet_progress WHERE pending AND kind = 'pump' GROUP BY sheet_id, source_id`;

const TO_FILL = `SELECT DISTINCT sheet_id, vessel_id, NULL, order_id, NULL
  FROM sheet_progress WHERE pending`;

/** A finished wine is held while its order is blended, or has another vessel to be filled. */
const FILLED = `SELECT sheet_id, vessel_id, NULL, order_id, max(operation_id)
  FROM sheet_progress
  WHERE order_id IN (SELECT id FROM wine_order WHERE status = 'blended'
    UNION SELECT order_id FROM sheet_progress WHERE pending)
  GROUP BY sheet_id, vessel_id, order_id
  HAVING max(kind = 'mix' AND done_on IS NOT NULL)`;

export function readReservations(db: Db): Reservation[] {
  return sql<Reservation>(db, [DRAWS, TO_FILL, FILLED].join(' UNION ALL ')).all();
}
