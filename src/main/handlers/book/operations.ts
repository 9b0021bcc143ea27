import { z } from 'zod';
import { note, recordId } from '../../../domain/book/fields.ts';
import { operationSchema, positionSchema } from '../../../domain/book/operation.ts';
import { directoryOf } from '../../../domain/book/views/directory.ts';
import { historyOf } from '../../../domain/book/views/history.ts';
import { volumesBefore } from '../../../domain/book/views/volumes-before.ts';
import type { Bookshelf } from '../../store/bookshelf.ts';
import { readAmendedVersions } from '../../store/operation-rows.ts';
import { addOperation, cancelOperation, correctOperation } from '../../store/operations.ts';
import { withOrdersFollowing } from '../../store/order-progress.ts';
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
function write<Value>(books: Bookshelf, edit: (db: Db) => Value): Value {
  return books.current().change((db) => withOrdersFollowing(db, () => edit(db)));
}

export const operationHandlers = feature((books: Bookshelf) => ({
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

  'operations.volumesBefore': handler(positionSchema, (position) =>
    volumesBefore(books.current().cellar().entries, position),
  ),

  'operations.add': handler(z.strictObject({ operation: operationSchema }), ({ operation }) =>
    write(books, (db) => addOperation(db, operation)),
  ),

  'operations.correct': handler(
    amendmentSchema.extend({ operation: operationSchema }),
    ({ id, operation, ...amendment }) =>
      write(books, (db) => correctOperation(db, id, operation, amendment)),
  ),

  'operations.cancel': handler(amendmentSchema, ({ id, ...amendment }) =>
    write(books, (db) => cancelOperation(db, id, amendment)),
  ),
}));
