import { z } from 'zod';
import { Samples } from '../../../domain/book/analyses/samples.ts';
import type { Cellar } from '../../../domain/book/cellar.ts';
import { listOf, note, recordId } from '../../../domain/book/fields.ts';
import { changeBetween, changedLot } from '../../../domain/book/ledger/details.ts';
import {
  fills,
  operationSchema,
  type OperationDraft,
} from '../../../domain/book/ledger/operation.ts';
import {
  beforeSchema,
  placementSchema,
  type Placement,
} from '../../../domain/book/ledger/position.ts';
import { directoryOf } from '../../../domain/book/views/directory.ts';
import { historyOf } from '../../../domain/book/views/history.ts';
import { leadUpTo, sampledBefore, volumesBefore } from '../../../domain/book/views/lead-up.ts';
import { dateToday, misdatedEntries } from '../../store/ledger/misdated.ts';
import { countPlanned, readAmendedVersions } from '../../store/ledger/operation-rows.ts';
import { addOperation, cancelOperation, correctOperation } from '../../store/ledger/operations.ts';
import { isYetToCome } from '../../store/ledger/positions.ts';
import type { OpenBooks } from '../../store/open-books.ts';
import { moveResult } from '../../store/records/results.ts';
import { withOrdersFollowing } from '../../store/sheets/order-progress.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';

const pageSchema = z.strictObject({
  vesselId: recordId.optional(),
  offset: z.int().min(0).default(0),
  limit: z.int().min(1).default(200),
});

const amendmentSchema = z.strictObject({
  id: recordId,
  version: z.int().min(1).optional(),
  reason: note,
});

/** An operation may be a step of a sheet, or the dispatch of a sheet's wine. */
function write<Value>(books: OpenBooks, edit: (db: Db) => Value): Value {
  return books.current().change((db) => withOrdersFollowing(db, () => edit(db)));
}

/** A change of details that repeats what the wine was already says only the rest. */
function withoutRepeats(
  cellar: () => Cellar,
  operation: OperationDraft,
  where: Pick<Placement, 'id' | 'before'>,
): OperationDraft {
  if (!operation.cleared) return operation;
  const former = leadUpTo(cellar(), { ...operation, ...where }).lots[operation.vesselId];
  return { ...operation, ...(former && changeBetween(former, changedLot(former, operation))) };
}

export const operationHandlers = feature(({ books }) => ({
  'operations.list': handler(pageSchema.prefault({}), ({ vesselId, offset, limit }) => {
    const book = books.current();
    return book.read((db) => {
      const cellar = book.cellar();
      const lines = historyOf(cellar, readAmendedVersions(db), vesselId);
      return {
        lines: lines.slice(offset, offset + limit),
        total: lines.length,
        directory: directoryOf(cellar),
      };
    });
  }),

  'operations.directory': handler(z.undefined(), () => directoryOf(books.current().cellar())),

  'operations.volumesBefore': handler(placementSchema, (placement) =>
    volumesBefore(books.current().cellar(), placement),
  ),

  'operations.leadUp': handler(
    placementSchema.extend({ sourceIds: listOf(recordId).default([]) }),
    ({ sourceIds, ...placement }) => leadUpTo(books.current().cellar(), placement, sourceIds),
  ),

  /** One that is dated after today is kept as planned. */
  'operations.add': handler(
    z.strictObject({
      operation: operationSchema,
      before: beforeSchema,
      /** The sample that its vessel has for that day is of the wine that it makes. */
      sampledAfter: z.boolean().default(false),
    }),
    ({ operation, before, sampledAfter }) =>
      write(books, (db) => {
        const cellar = (): Cellar => books.current().cellar();
        const { date, vesselId } = operation;
        const isFilling = fills(operation, vesselId);
        // A blend that is cancelled and entered afresh is still the wine that was sampled.
        const sample = [
          ...(isFilling && sampledAfter ? sampledBefore(cellar(), { ...operation, before }) : []),
          ...(isFilling ? new Samples(cellar()).ofCancelledFillings(vesselId, date) : []),
        ];
        const draft = withoutRepeats(cellar, operation, { before });
        const planned = isYetToCome(db, date, books.today());
        const id = addOperation(db, draft, undefined, { before, planned });
        for (const result of sample) moveResult(db, result, { date, after: id });
        return id;
      }),
  ),

  'operations.correct': handler(
    amendmentSchema.extend({ operation: operationSchema, before: beforeSchema }),
    ({ id, operation, ...amendment }) =>
      write(books, (db) => {
        const where = { id, before: amendment.before };
        const draft = withoutRepeats(() => books.current().cellar(), operation, where);
        const planned = isYetToCome(db, operation.date, books.today());
        correctOperation(db, id, draft, { ...amendment, planned });
      }),
  ),

  /** How many wait to be recorded as done, and how many count although their day has not come. */
  'operations.ahead': handler(z.undefined(), () =>
    books.current().read((db) => ({
      planned: countPlanned(db),
      misdated: misdatedEntries(books.current().cellar(), books.today()).length,
    })),
  ),

  'operations.dateToday': handler(z.undefined(), () =>
    write(books, (db) => dateToday(db, books.current().cellar(), books.today())),
  ),

  'operations.cancel': handler(amendmentSchema, ({ id, ...amendment }) =>
    write(books, (db) => cancelOperation(db, id, amendment)),
  ),
}));
