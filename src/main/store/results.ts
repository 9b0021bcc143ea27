import type { AnalysisResult, ResultKey } from '../../domain/book/result.ts';
import { useAnalyte } from './analytes.ts';
import { type Db, sql } from './sql.ts';
import { vesselCode } from './vessels.ts';

type Row = [number, string, string, number, AnalysisResult['qualifier']];

export function readResults(db: Db): AnalysisResult[] {
  // Rows as arrays come out of the driver much faster than rows as objects.
  return sql<Row>(
    db,
    `SELECT vessel_id, date, analyte_id, value, qualifier FROM result
     ORDER BY vessel_id, date, analyte_id`,
  )
    .raw()
    .all()
    .map(([vesselId, date, analyteId, value, qualifier]) => ({
      vesselId,
      date,
      analyteId,
      value,
      qualifier,
    }));
}

/** Adds a result, or replaces the one of the same vessel, day and analyte. */
export function saveResult(db: Db, result: AnalysisResult): void {
  vesselCode(db, result.vesselId);
  useAnalyte(db, result.analyteId);
  sql(
    db,
    `INSERT INTO result (vessel_id, date, analyte_id, value, qualifier)
     VALUES (:vesselId, :date, :analyteId, :value, :qualifier)
     ON CONFLICT DO UPDATE SET value = :value, qualifier = :qualifier`,
  ).run(result);
}

export function deleteResult(db: Db, key: ResultKey): void {
  sql(
    db,
    'DELETE FROM result WHERE vessel_id = :vesselId AND date = :date AND analyte_id = :analyteId',
  ).run(key);
}
