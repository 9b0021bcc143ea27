import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import {
  day,
  listOf,
  millilitres,
  positiveMillilitres,
  recordId,
} from '../../../domain/book/fields.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { pageOf, stateOf } from '../../../domain/sheet/page.ts';
import { Progress } from '../../../domain/sheet/progress.ts';
import { checkTurn, type Entry, operationFor, placeStep } from '../../../domain/sheet/recording.ts';
import type { Bookshelf } from '../../store/bookshelf.ts';
import { addOperation } from '../../store/operations.ts';
import { withOrdersFollowing } from '../../store/order-progress.ts';
import { orderReference, setOrderStatus } from '../../store/orders.ts';
import { listSheets, readSheet, setStep, type StepKey } from '../../store/sheets.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';

const stepKey = { sheet: recordId, revision: recordId, step: recordId };
const entrySchema = z.strictObject({ date: day, volume: millilitres });

const dispatchSchema = z.strictObject({
  sheet: recordId,
  orderId: recordId,
  date: day,
  draws: listOf(z.strictObject({ vesselId: recordId, volume: positiveMillilitres })).min(1),
});

export const recordingHandlers = feature(({ books }: { books: Bookshelf }) => {
  const read = <Value>(query: (db: Db, cellar: Cellar) => Value): Value =>
    books.current().read((db) => query(db, books.current().cellar()));
  const write = (edit: (db: Db, cellar: Cellar) => void): void =>
    books.current().change((db) => edit(db, books.current().cellar()));

  return {
    'sheets.list': handler(z.undefined(), () =>
      read((db, cellar) =>
        listSheets(db).map((row) => ({
          ...row,
          state: stateOf(row.cancelledOn !== null, row.done, row.left),
          isFlagged: row.left > 0 && isFlagged(db, cellar, row.number),
        })),
      ),
    ),

    'sheets.page': handler(z.strictObject({ sheet: recordId }), ({ sheet }) =>
      read((db, cellar) => pageOf(cellar, readSheet(db, sheet))),
    ),

    /** Refused if the step is recorded already, so that a second press cannot pump twice. */
    'sheets.record': handler(
      z.strictObject({ ...stepKey, entry: entrySchema }),
      ({ entry, ...key }) => write((db, cellar) => recordStep(db, cellar, key, entry, false)),
    ),

    /** With no entry, the step is taken back. */
    'sheets.correct': handler(
      z.strictObject({ ...stepKey, entry: entrySchema.nullable() }),
      ({ entry, ...key }) => write((db, cellar) => recordStep(db, cellar, key, entry, true)),
    ),

    'sheets.dispatch': handler(dispatchSchema, ({ sheet, orderId, date, draws }) =>
      write((db, cellar) => {
        const order = pageOf(cellar, readSheet(db, sheet)).orders.find(({ id }) => id === orderId);
        const waiting = order?.status === 'blended' ? order.waiting : [];
        for (const { vesselId, volume } of draws) {
          if (!waiting.some((vessel) => vessel.vesselId === vesselId)) {
            const params = { order: orderReference(db, orderId) };
            throw new Refusal({ code: 'sheet.notWaiting', params });
          }
          addOperation(db, {
            kind: 'dispatch',
            date,
            time: null,
            note: '',
            vesselId,
            volume,
            orderId,
          });
        }
        setOrderStatus(db, orderId, 'dispatched');
      }),
    ),
  };
});

function recordStep(
  db: Db,
  cellar: Cellar,
  key: StepKey,
  entry: Entry | null,
  isCorrection: boolean,
): void {
  const { earlier, latest, cancelledOn } = readSheet(db, key.sheet);
  const revision = [...earlier, latest][key.revision - 1];
  if (!revision || (!isCorrection && (revision !== latest || cancelledOn !== null))) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: key.sheet } });
  }
  const progress = new Progress(cellar, revision);
  const placed = placeStep(revision.content, key.step);
  if (progress.isDone(placed.step) !== isCorrection) {
    const code = isCorrection ? 'sheet.stepNotRecorded' : 'sheet.stepRecorded';
    throw new Refusal({ code, params: { step: key.step } });
  }
  checkTurn(progress, placed, entry && entry.date);
  const deed =
    entry && (operationFor(cellar, progress, placed, entry) ?? { checkedOn: entry.date });
  withOrdersFollowing(db, () => setStep(db, key, deed));
}

/** One that cannot be read is flagged too, so that it hides none of the others. */
function isFlagged(db: Db, cellar: Cellar, number: number): boolean {
  try {
    const { changes, obstacles, stages } = pageOf(cellar, readSheet(db, number));
    return (
      changes.length + obstacles.length > 0 || stages.some(({ result }) => result?.breaches.length)
    );
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
