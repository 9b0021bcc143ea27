import { missing } from '../../../domain/book/missing.ts';
import type { StepRecord } from '../../../domain/cellar-work/recording/step-record.ts';
import type { Sheet, Tick } from '../../../domain/cellar-work/sheet/sheet.ts';
import { readVersions } from '../ledger/operation-rows.ts';
import {
  addOperation,
  cancelOperation,
  correctOperation,
  reserveOperation,
} from '../ledger/operations.ts';
import { placeOperation } from '../ledger/positions.ts';
import { insertRow, sql, type Db } from '../sql.ts';
import { readRevisions } from './revisions.ts';

export interface SheetRow {
  readonly number: number;
  readonly revision: number;
  /** Of the latest revision. */
  readonly date: string;
  readonly cancelledOn: string | null;
  /** Steps, of all its revisions. */
  readonly done: number;
  readonly left: number;
  readonly skipped: number;
  readonly orders: readonly string[];
  readonly vessels: readonly string[];
}

export interface StepKey {
  readonly sheet: number;
  readonly revision: number;
  readonly step: number;
}

/** The newest first. */
export function listSheets(db: Db): SheetRow[] {
  type Row = Omit<SheetRow, 'orders' | 'vessels'> & Record<'orders' | 'vessels', string>;
  return sql<Row>(
    db,
    `SELECT sheet_id AS number, max(step.revision) AS revision, cancelled_on AS cancelledOn,
       (SELECT content ->> 'date' FROM sheet_revision WHERE sheet_id = sheet.id
        ORDER BY revision DESC) AS date,
       count(done_on) AS done, sum(pending) AS "left", count(skipped_on) AS skipped,
       json_group_array(DISTINCT reference) FILTER (WHERE reference IS NOT NULL) AS orders,
       json_group_array(DISTINCT code) FILTER (WHERE step.kind = 'mix'
         AND (in_force OR done_on IS NOT NULL)) AS vessels
     FROM sheet JOIN sheet_progress AS step ON sheet_id = sheet.id
     JOIN vessel ON vessel.id = vessel_id LEFT JOIN wine_order ON wine_order.id = order_id
     GROUP BY sheet_id ORDER BY sheet_id DESC`,
  )
    .all()
    .map((row) => ({
      ...row,
      orders: JSON.parse(row.orders) as string[],
      vessels: JSON.parse(row.vessels) as string[],
    }));
}

export function readSheet(db: Db, number: number): Sheet {
  const { cancelledOn } =
    sql<Pick<Sheet, 'cancelledOn'>>(
      db,
      'SELECT cancelled_on AS cancelledOn FROM sheet WHERE id = ?',
    ).get(number) ?? missing('sheet', number);
  const revisions = readRevisions(db, number).map((issued) => ({
    ...issued,
    ticks: sql<Tick>(
      db,
      `SELECT number, operation_id AS operationId, checked_on AS checkedOn, skipped_on AS skippedOn
       FROM sheet_step WHERE sheet_id = ? AND revision = ?`,
    ).all(number, issued.content.revision),
  }));
  return { number, cancelledOn, revisions, latest: revisions.at(-1) ?? missing('sheet', number) };
}

/** Gives its number. */
export function addSheet(db: Db): number {
  return insertRow(db, 'sheet', { id: null });
}

/** What has been recorded of it stays in the ledger. */
export function cancelSheet(db: Db, number: number, day: string): void {
  const { changes } = sql(
    db,
    'UPDATE sheet SET cancelled_on = coalesce(cancelled_on, ?) WHERE id = ?',
  ).run(day, number);
  if (changes === 0) missing('sheet', number);
}

const STEP = 'sheet_id = :sheet AND revision = :revision AND number = :step';

/**
 * Sets what a step has become. It only ever has one operation, of which each change is a new
 * version. One that needs none reserves one, so that a correction to it takes effect before the
 * steps that followed that day.
 */
export function setStep(db: Db, { sheet, revision, step }: StepKey, record: StepRecord): void {
  const key = { sheet, revision, step };
  const { operation, checkedOn = null, skippedOn = null, before } = record;
  const tick = sql<Tick>(db, `SELECT operation_id AS operationId FROM sheet_step WHERE ${STEP}`);
  const id = tick.get(key)?.operationId ?? reserveOperation(db);
  const latest = readVersions(db, id).at(-1);
  if (operation) {
    if (latest) correctOperation(db, id, operation, { before });
    else addOperation(db, operation, id, { before });
  } else if (latest && !latest.cancelled) {
    cancelOperation(db, id);
  }
  if (!operation && checkedOn) {
    placeOperation(db, id, { kind: 'gauge', date: checkedOn, time: null, before });
  }
  sql(
    db,
    `UPDATE sheet_step SET operation_id = :id, checked_on = :checkedOn, skipped_on = :skippedOn
     WHERE ${STEP}`,
  ).run({ ...key, id, checkedOn, skippedOn });
}
