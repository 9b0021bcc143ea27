import { z } from 'zod';
import { note, recordId } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { transfersSchema } from '../../../domain/sheet/brief.ts';
import { COPIES } from '../../../domain/sheet/content.ts';
import { fileNameOf } from '../../../domain/sheet/file-name.ts';
import { draftOf } from '../../../domain/sheet/draft.ts';
import { contentOf, groundsOf } from '../../../domain/sheet/freeze.ts';
import { prepareWork } from '../../../domain/sheet/prepare.ts';
import { isSound, workFor } from '../../../domain/sheet/work.ts';
import type { Bookshelf } from '../../store/bookshelf.ts';
import { withOrdersFollowing } from '../../store/order-progress.ts';
import { addRevision } from '../../store/revisions.ts';
import { addSheet, cancelSheet, readSheet } from '../../store/sheets.ts';
import type { Solver } from '../../supervisor/supervisor.ts';
import { today } from '../../today.ts';
import { feature, handler } from '../handler.ts';
import type { SaveFile } from '../saving.ts';
import { choiceSchema, startingPoint } from './choice.ts';
import { solving } from './replanning.ts';

interface Needs {
  readonly books: Bookshelf;
  readonly adviser: Pick<Solver, 'solve'>;
  readonly saveFile: SaveFile;
}

export const issuingHandlers = feature(({ books, adviser, saveFile }: Needs) => {
  let drafting: AbortController | undefined;

  return {
    /** Proposes the destinations that are not given, and plans again if they call for it. */
    'sheets.draft': handler(choiceSchema, async (choice, { signal }) => {
      const book = books.current();
      const { ground, wish } = book.read((db) =>
        startingPoint(db, book.cellar(), today(books.now()), choice),
      );
      // An earlier draft that went on searching would stop this one's searches.
      drafting?.abort();
      drafting = new AbortController();
      const solve = solving(adviser, [signal, drafting.signal]);
      return draftOf(ground, wish.transfers, await prepareWork(ground, wish, solve));
    }),

    /** Takes a draft's destinations and transfers, and simulates them against the book once more. */
    'sheets.issue': handler(
      choiceSchema.extend({ transfers: transfersSchema, language: z.enum(LANGUAGES), note }),
      ({ transfers, language, note, ...choice }) => {
        const book = books.current();
        return book.change((db) => {
          const [cellar, date] = [book.cellar(), today(books.now())];
          const { ground } = startingPoint(db, cellar, date, choice);
          const work = workFor(ground, choice.destinations, transfers);
          if (!isSound(work) || work.stages.length === 0)
            throw new Refusal({ code: 'sheet.unsound' });
          const { origin } = choice;
          const [number, revision] =
            origin.kind === 'plan' ? [addSheet(db), 1] : [origin.sheet, origin.revision + 1];
          const content = contentOf(cellar, ground, work, {
            number,
            revision,
            date,
            language,
            note,
          });
          const grounds = groundsOf(cellar, ground, work);
          withOrdersFollowing(db, () => addRevision(db, { content, grounds }));
          return number;
        });
      },
    ),

    'sheets.cancel': handler(z.strictObject({ sheet: recordId }), ({ sheet }) =>
      books.current().change((db) => cancelSheet(db, sheet, today(books.now()))),
    ),

    'sheets.save': handler(
      z.strictObject({ sheet: recordId, revision: recordId, copy: z.enum(COPIES) }),
      async ({ sheet, revision, copy }) => {
        const { earlier, latest } = books.current().read((db) => readSheet(db, sheet));
        const { content } =
          [...earlier, latest][revision - 1] ?? missing('sheet', `${sheet}.${revision}`);
        // The PDF library is slow to load, and most commands never need it.
        const { renderIssuedSheet } = await import('../../sheets/issued-sheet.ts');
        return saveFile({
          name: fileNameOf(content, copy),
          bytes: await renderIssuedSheet(content, copy),
        });
      },
    ),
  };
});
