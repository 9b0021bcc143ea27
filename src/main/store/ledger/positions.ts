import {
  BEGINNING,
  dayFor,
  orderOfDay,
  type DayItem,
  type Placement,
  type Positions,
} from '../../../domain/book/ledger/position.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { sql, type Db } from '../sql.ts';
import { IN_FORCE } from './operation-rows.ts';

export function readPositions(db: Db): Positions {
  const rows = sql<[number, string, number]>(
    db,
    'SELECT id, day, rank FROM operation WHERE day IS NOT NULL',
  );
  return new Map(
    rows
      .raw()
      .all()
      .map(([id, day, rank]) => [id, { day, rank }]),
  );
}

/** Gives an operation its position. Call it before its new version is written. */
export function placeOperation(db: Db, id: number, placement: Omit<Placement, 'id'>): void {
  const { vesselId = 0, date, time, before } = placement;
  const day = dayFor(placement, wasAtBeginning(db, id, vesselId), () => firstDay(db, id, vesselId));
  const setRank = sql(db, 'UPDATE operation SET day = ?, rank = ? WHERE id = ?');
  // An import adds thousands of operations to one day, and need not read the day for each.
  if (time === null && !before && isNewest(db, id)) {
    const last = sql<number | null>(db, 'SELECT max(rank) FROM operation WHERE day = ?');
    setRank.run(day, (last.pluck().get(day) ?? 0) + 1, id);
    return;
  }
  const items = readDay(db, day);
  if (before && !items.some((item) => item.id === before)) {
    throw new Refusal({ code: 'ledger.otherDay', params: { id: before, date } });
  }
  for (const [index, placed] of orderOfDay(items, { id, time, before }).entries()) {
    setRank.run(day, index + 1, placed);
  }
}

/** A day has come if work is recorded on it, whatever a clock that is behind may say. */
export function isYetToCome(db: Db, day: string, today: string): boolean {
  return day > today && readDay(db, day).every(({ vesselIds }) => vesselIds.length === 0);
}

function isNewest(db: Db, id: number): boolean {
  const later = 'SELECT 1 FROM operation NOT INDEXED WHERE id >= ? AND day IS NOT NULL';
  return sql<object>(db, later).get(id) === undefined;
}

function wasAtBeginning(db: Db, id: number, vesselId: number): boolean {
  const found = `SELECT 1 FROM operation JOIN operation_version ON operation_id = operation.id
    WHERE operation.id = ? AND day = ? AND vessel_id = ? AND ${IN_FORCE}`;
  return sql<object>(db, found).get(id, BEGINNING, vesselId) !== undefined;
}

/** A vessel's first operation always puts wine in it, so draws need no looking at. */
function firstDay(db: Db, id: number, vesselId: number): string | undefined {
  const first = `SELECT min(day) FROM operation_version
    CROSS JOIN operation ON operation.id = operation_id
    WHERE vessel_id = ? AND operation_id <> ? AND ${IN_FORCE}`;
  return sql<string | null>(db, first).pluck().get(vesselId, id) ?? undefined;
}

function readDay(db: Db, day: string): DayItem[] {
  return sql<[number, string | null, number | null, string]>(
    db,
    `SELECT operation.id, time, vessel_id,
       (SELECT json_group_array(vessel_id) FROM operation_draw WHERE version_id = version.id)
     FROM operation
     LEFT JOIN operation_version AS version ON operation_id = operation.id AND ${IN_FORCE}
     WHERE day = ? ORDER BY rank`,
  )
    .raw()
    .all(day)
    .map(([id, time, own, sources]) => {
      const vesselIds = own === null ? [] : [own, ...(JSON.parse(sources) as number[])];
      return { id, time, vesselIds };
    });
}
