import { z } from 'zod';
import { recordId } from '../../../domain/book/fields.ts';
import { vesselSchema } from '../../../domain/book/ledger/vessel.ts';
import { contentsOf } from '../../../domain/book/views/contents.ts';
import { overviewOf } from '../../../domain/book/views/overview.ts';
import { stockOf } from '../../../domain/book/views/stock.ts';
import { vesselPageOf } from '../../../domain/book/views/vessel-page.ts';
import { readAmendedVersions } from '../../store/ledger/operation-rows.ts';
import { deleteVessel, saveVessel } from '../../store/records/vessels.ts';
import { feature, handler } from '../handler.ts';

export const cellarHandlers = feature(({ books }) => ({
  'cellar.overview': handler(z.undefined(), () => overviewOf(books.current().cellar())),

  'cellar.contents': handler(z.undefined(), () => contentsOf(books.current().cellar())),

  'cellar.stock': handler(z.undefined(), () => stockOf(books.current().cellar())),

  'vessels.page': handler(z.strictObject({ id: recordId }), ({ id }) => {
    const book = books.current();
    return book.read((db) =>
      vesselPageOf(book.cellar(), readAmendedVersions(db), id, books.today()),
    );
  }),

  'vessels.save': handler(
    z.strictObject({ id: recordId.optional(), vessel: vesselSchema }),
    ({ id, vessel }) => books.current().change((db) => saveVessel(db, vessel, id)),
  ),

  'vessels.delete': handler(z.strictObject({ id: recordId }), ({ id }) =>
    books.current().change((db) => deleteVessel(db, id)),
  ),
}));
