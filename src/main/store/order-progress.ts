import type { OrderStatus } from '../../domain/book/order.ts';
import { setOrderStatus } from './orders.ts';
import { type Db, sql } from './sql.ts';

const STATUS_AT = {
  toBlend: 'open',
  blended: 'blended',
  leaving: 'blended',
  gone: 'dispatched',
} as const satisfies Record<string, OrderStatus>;

type Point = keyof typeof STATUS_AT;

/** An order has gone once the least that it asks for has, but for the heels of its vessels. */
const POINTS = `WITH work AS (
    SELECT order_id, max(pending) AS unfinished, sum(heel) AS heels
    FROM sheet_progress JOIN vessel ON vessel.id = vessel_id
    WHERE sheet_progress.kind = 'mix' AND (pending OR done_on IS NOT NULL) GROUP BY order_id
  ), sent AS (
    SELECT order_id, sum(volume) AS volume FROM operation_version
    WHERE kind IN ('dispatch', 'bottling') AND NOT superseded AND NOT cancelled GROUP BY order_id
  )
  SELECT id, CASE
      WHEN unfinished THEN 'toBlend'
      WHEN sent.volume IS NULL THEN 'blended'
      WHEN sent.volume + heels < coalesce(min_volume, desired_volume, max_volume) THEN 'leaving'
      ELSE 'gone'
    END
  FROM wine_order JOIN work ON work.order_id = id LEFT JOIN sent ON sent.order_id = id
  WHERE status <> 'cancelled'`;

function readPoints(db: Db): Map<number, Point> {
  return new Map(sql<[number, Point]>(db, POINTS).raw().all());
}

/**
 * Makes an edit, and moves each order of a sheet on, or back, if the edit has changed how far its
 * wine has come. A status that the user has set by hand stays until then.
 */
export function withOrdersFollowing<Value>(db: Db, edit: () => Value): Value {
  const before = readPoints(db);
  const value = edit();
  const after = readPoints(db);
  for (const id of new Set([...before.keys(), ...after.keys()])) {
    const point = after.get(id) ?? 'toBlend';
    if (point !== (before.get(id) ?? 'toBlend')) setOrderStatus(db, id, STATUS_AT[point]);
  }
  return value;
}
