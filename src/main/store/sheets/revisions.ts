import { orderOfStage } from '../../../domain/cellar-work/sheet/sheet.ts';
import { stepsOf } from '../../../domain/cellar-work/sheet/steps.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { plus } from '../../../domain/units.ts';
import { insertRow, sql, type Db } from '../sql.ts';
import { fromStored, toStored, type IssuedRevision } from './convert-revision.ts';
import { anyVersion, latestVersion } from './stored/latest.ts';

/** Oldest first. Those of an earlier stored version are upgraded as they are read. */
export function readRevisions(db: Db, sheet: number): IssuedRevision[] {
  return sql<Record<keyof IssuedRevision, string>>(
    db,
    'SELECT content, grounds FROM sheet_revision WHERE sheet_id = ? ORDER BY revision',
  )
    .all(sheet)
    .map(({ content, grounds }) => {
      try {
        const stored: unknown = JSON.parse(`{"content":${content},"grounds":${grounds}}`);
        return fromStored(anyVersion.parse(stored));
      } catch (cause) {
        throw new Refusal({ code: 'sheet.unreadable', params: { sheet } }, { cause });
      }
    });
}

export function addRevision(db: Db, issued: IssuedRevision): void {
  const { number: sheet, revision, stages } = issued.content;
  const { content, grounds } = latestVersion.parse(toStored(issued));
  sql(
    db,
    'INSERT INTO sheet_revision (sheet_id, revision, content, grounds) VALUES (?, ?, ?, ?)',
  ).run(sheet, revision, JSON.stringify(content), JSON.stringify(grounds));
  for (const { stage, step } of stepsOf(stages)) {
    const pumping = step.kind === 'pump' ? step : undefined;
    insertRow(db, 'sheet_step', {
      sheetId: sheet,
      revision,
      number: step.number,
      kind: step.kind,
      vesselId: stage.vessel.id,
      sourceId: pumping?.from.id ?? null,
      drawn: pumping ? plus(pumping.volume, pumping.loss) : 0,
      orderId: orderOfStage(issued.content, stage),
    });
  }
}
