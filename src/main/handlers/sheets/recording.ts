import { z } from 'zod';
import { replayCellar, type Cellar } from '../../../domain/book/cellar.ts';
import { day, listOf, millilitres, recordId } from '../../../domain/book/fields.ts';
import { pageOf, stateOf } from '../../../domain/cellar-work/recording/page.ts';
import { Progress } from '../../../domain/cellar-work/recording/progress.ts';
import { resultsAhead } from '../../../domain/cellar-work/recording/stage-wine.ts';
import {
  checkNotAhead,
  checkTurn,
  placeStep,
  recordOf,
  type StepEntry,
} from '../../../domain/cellar-work/recording/step-record.ts';
import type { PlacedStep } from '../../../domain/cellar-work/sheet/steps.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { readRecords } from '../../store/book-records.ts';
import { moveResult } from '../../store/records/results.ts';
import { withOrdersFollowing } from '../../store/sheets/order-progress.ts';
import { listSheets, readSheet, setStep, type StepKey } from '../../store/sheets/sheets.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';
import { sheetNews } from './verdicts.ts';

const stepKey = { sheet: recordId, revision: recordId, step: recordId };
const entrySchema = z.strictObject({
  date: day,
  volume: millilitres.optional(),
  isMeasured: z.boolean().optional(),
});

export const recordingHandlers = feature(({ books }) => {
  const read = <Value>(query: (db: Db, cellar: Cellar) => Value): Value =>
    books.current().read((db) => query(db, books.current().cellar()));
  const write = (edit: (db: Db, cellar: Cellar) => void): void =>
    books.current().change((db) => edit(db, books.current().cellar()));

  function enter(
    db: Db,
    cellar: Cellar,
    key: StepKey,
    entry: StepEntry | null,
    isCorrection: boolean,
  ): void {
    const { progress, placed } = findStep(db, cellar, key, !isCorrection);
    if (progress.isDone(placed.step) !== isCorrection) {
      const code = isCorrection ? 'sheet.stepNotRecorded' : 'sheet.stepRecorded';
      throw new Refusal({ code, params: { step: key.step } });
    }
    if (entry) checkNotAhead(entry.date, books.today());
    checkTurn(progress, placed, entry && entry.date);
    const record = entry ? recordOf(progress, placed, entry) : { operation: null };
    withOrdersFollowing(db, () => setStep(db, key, record));
  }

  return {
    'sheets.list': handler(z.undefined(), () =>
      read((db, cellar) =>
        listSheets(db).map((row) => ({
          ...row,
          state: stateOf(row.cancelledOn !== null, row.done, row.left),
          ...sheetNews(db, cellar, row),
        })),
      ),
    ),

    'sheets.page': handler(z.strictObject({ sheet: recordId }), ({ sheet }) =>
      read((db, cellar) => pageOf(cellar, readSheet(db, sheet))),
    ),

    /** What the book has in a step's vessel just before it, if it is done on `date`. */
    'sheets.level': handler(z.strictObject({ ...stepKey, date: day }), ({ date, ...key }) =>
      read((db, cellar) => {
        const { progress, placed } = findStep(db, cellar, key, false);
        return progress.levelOn(placed.stage, placed.step, date);
      }),
    ),

    /** Refused if the step is recorded already, so that a second press cannot pump twice. */
    'sheets.record': handler(
      z.strictObject({ ...stepKey, entry: entrySchema }),
      ({ entry, ...key }) => write((db, cellar) => enter(db, cellar, key, entry, false)),
    ),

    /** All the steps or none. */
    'sheets.recordAsPlanned': handler(
      z.strictObject({ sheet: recordId, revision: recordId, steps: listOf(recordId), date: day }),
      ({ steps, date, ...key }) =>
        books.current().change((db) => {
          // Each step must find the cellar as the one before has left it.
          for (const step of steps)
            enter(db, replayCellar(readRecords(db)), { ...key, step }, { date }, false);
        }),
    ),

    /** With no entry, the step is taken back. */
    'sheets.correct': handler(
      z.strictObject({ ...stepKey, entry: entrySchema.nullable() }),
      ({ entry, ...key }) => write((db, cellar) => enter(db, cellar, key, entry, true)),
    ),

    /** Says that the sample from the day of the last pumping into a step's vessel is of the blend. */
    'sheets.claimSample': handler(z.strictObject(stepKey), (key) =>
      write((db, cellar) => {
        const { progress, placed } = findStep(db, cellar, key, false);
        const after = progress.lastPumping(placed.stage)?.operation.id ?? null;
        for (const result of resultsAhead(progress, placed.stage)) {
          moveResult(db, result, { date: result.date, after });
        }
      }),
    ),

    /** With `isSkipped` false, the step is to do again. */
    'sheets.skip': handler(
      z.strictObject({ ...stepKey, isSkipped: z.boolean().default(true) }),
      ({ isSkipped, ...key }) =>
        write((db, cellar) => {
          const { progress, placed } = findStep(db, cellar, key, true);
          if (progress.isDone(placed.step)) {
            throw new Refusal({ code: 'sheet.stepRecorded', params: { step: key.step } });
          }
          if (progress.isSkipped(placed.step) === isSkipped) return;
          if (!isSkipped) checkTurn(progress, placed, null);
          const skippedOn = isSkipped ? books.today() : undefined;
          withOrdersFollowing(db, () => setStep(db, key, { operation: null, skippedOn }));
        }),
    ),
  };
});

function findStep(
  db: Db,
  cellar: Cellar,
  key: StepKey,
  mustBeInForce: boolean,
): { progress: Progress; placed: PlacedStep } {
  const { revisions, latest, cancelledOn } = readSheet(db, key.sheet);
  const revision = revisions[key.revision - 1];
  if (!revision || (mustBeInForce && (revision !== latest || cancelledOn !== null))) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: key.sheet } });
  }
  return {
    progress: new Progress(cellar, revision),
    placed: placeStep(revision.content, key.step),
  };
}
