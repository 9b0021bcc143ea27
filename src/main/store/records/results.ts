import type { AnalysisResult, ResultDraft } from '../../../domain/book/analyses/result.ts';
import type { Samples } from '../../../domain/book/analyses/samples.ts';
import type { StoredLevel } from '../../../domain/units.ts';
import { sql, type Db } from '../sql.ts';
import { useAnalyte } from './analytes.ts';
import { vesselCode } from './vessels.ts';

type Row = [number, string, string, number, StoredLevel, AnalysisResult['qualifier']];

export function readResults(db: Db): AnalysisResult[] {
  // Rows as arrays come out of the driver much faster than rows as objects.
  return sql<Row>(
    db,
    `SELECT vessel_id, date, analyte_id, after_id, value, qualifier FROM result
     ORDER BY vessel_id, date, analyte_id, after_id`,
  )
    .raw()
    .all()
    .map(([vesselId, date, analyteId, after, value, qualifier]) => ({
      vesselId,
      date,
      analyteId,
      after: after || null,
      value,
      qualifier,
    }));
}

const rowOf = (result: AnalysisResult): object => ({ ...result, after: result.after ?? 0 });

/** Adds a result, or replaces the one in the same place. */
export function saveResult(db: Db, result: AnalysisResult): void {
  vesselCode(db, result.vesselId);
  useAnalyte(db, result.analyteId);
  sql(
    db,
    `INSERT INTO result (vessel_id, date, analyte_id, after_id, value, qualifier)
     VALUES (:vesselId, :date, :analyteId, :after, :value, :qualifier)
     ON CONFLICT DO UPDATE SET value = :value, qualifier = :qualifier`,
  ).run(rowOf(result));
}

export function deleteResult(db: Db, result: AnalysisResult): void {
  sql(
    db,
    `DELETE FROM result WHERE vessel_id = :vesselId AND date = :date AND analyte_id = :analyteId
       AND after_id = :after`,
  ).run(rowOf(result));
}

/** Gives a wine a result, in place of any that it has for that analyte and day. */
export function enterResult(db: Db, samples: Samples, draft: ResultDraft): void {
  const result = samples.placed(draft);
  for (const replaced of samples.named(result)) deleteResult(db, replaced);
  saveResult(db, result);
}

export function moveResult(
  db: Db,
  result: AnalysisResult,
  place: Pick<AnalysisResult, 'date' | 'after'>,
): void {
  deleteResult(db, result);
  saveResult(db, { ...result, ...place });
}
