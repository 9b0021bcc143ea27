import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import { note, recordId } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import { draftOf } from '../../../domain/cellar-work/issuing/draft.ts';
import { freeze } from '../../../domain/cellar-work/issuing/freeze.ts';
import { prepareWork } from '../../../domain/cellar-work/preparing/prepare.ts';
import {
  startFromPlan,
  type StartingPoint,
} from '../../../domain/cellar-work/preparing/starting-point.ts';
import { startFromSheet } from '../../../domain/cellar-work/revising/revise.ts';
import { COPIES } from '../../../domain/cellar-work/sheet/content.ts';
import {
  destinationsSchema,
  planOrRevisionSchema,
  transfersSchema,
} from '../../../domain/cellar-work/sheet/planning.ts';
import { withdrawalOf } from '../../../domain/cellar-work/sheet/sheet.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { PROBLEM_LIMITS, problemId } from '../../../domain/problem/schema.ts';
import { withOrdersFollowing } from '../../store/sheets/order-progress.ts';
import { addRevision } from '../../store/sheets/revisions.ts';
import { addSheet, cancelSheet, readSheet } from '../../store/sheets/sheets.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';
import { solving } from './replanning.ts';

const choiceSchema = z.strictObject({
  origin: planOrRevisionSchema,
  destinations: destinationsSchema.default([]),
  leftOff: z.array(problemId).max(PROBLEM_LIMITS.targets).default([]),
});

const issueSchema = choiceSchema.extend({
  transfers: transfersSchema,
  language: z.enum(LANGUAGES),
  /** Left out, a revision keeps the former one's. */
  note: note.unwrap().optional(),
  /** The `key` of each departure that the user has seen and said yes to. */
  accepted: z.array(z.string()).max(PROBLEM_LIMITS.coefficients).default([]),
});

export const issuingHandlers = feature(({ books, questionSolver, saveFile }) => {
  let drafting: AbortController | undefined;

  return {
    /** Proposes the destinations that are not given, and plans again if they call for it. */
    'sheets.draft': handler(choiceSchema, async (choice, { signal }) => {
      const book = books.current();
      const start = book.read((db) => startingPoint(db, book.cellar(), books.today(), choice));
      // An earlier draft that went on searching would stop this one's searches.
      drafting?.abort();
      drafting = new AbortController();
      const solve = solving(questionSolver, [signal, drafting.signal]);
      return draftOf(start, await prepareWork(start, solve));
    }),

    /** Takes a draft's destinations and transfers, and gives the sheet's number. */
    'sheets.issue': handler(issueSchema, (request) => {
      const book = books.current();
      return book.change((db) => {
        const date = books.today();
        const start = startingPoint(db, book.cellar(), date, request);
        const { origin, transfers, accepted, language, note = start.former?.note ?? '' } = request;
        const [number, revision] =
          origin.kind === 'plan' ? [addSheet(db), 1] : [origin.sheet, origin.revision + 1];
        const heading = { number, revision, date, language, note };
        const issued = freeze(start, transfers, new Set(accepted), heading);
        withOrdersFollowing(db, () => addRevision(db, issued));
        return number;
      });
    }),

    'sheets.cancel': handler(z.strictObject({ sheet: recordId }), ({ sheet }) =>
      books
        .current()
        .change((db) => withOrdersFollowing(db, () => cancelSheet(db, sheet, books.today()))),
    ),

    'sheets.save': handler(
      z.strictObject({ sheet: recordId, revision: recordId, copy: z.enum(COPIES) }),
      async ({ sheet, revision, copy }) => {
        const stored = books.current().read((db) => readSheet(db, sheet));
        const { content } =
          stored.revisions[revision - 1] ?? missing('sheet', `${sheet}.${revision}`);
        // The PDF library is slow to load, and most commands never need it.
        const { renderIssuedSheet } = await import('../../pdf/transfer/issued-sheet.ts');
        return saveFile(await renderIssuedSheet(content, copy, withdrawalOf(stored, revision)));
      },
    ),
  };
});

function startingPoint(
  db: Db,
  cellar: Cellar,
  day: string,
  { origin, ...choices }: z.output<typeof choiceSchema>,
): StartingPoint {
  if (origin.kind === 'plan') return startFromPlan(cellar, day, origin, choices);
  const sheet = readSheet(db, origin.sheet);
  if (sheet.cancelledOn !== null || sheet.latest.content.revision !== origin.revision) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: origin.sheet } });
  }
  return startFromSheet(cellar, day, sheet, choices);
}
