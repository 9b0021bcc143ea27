import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import { note, recordId } from '../../../domain/book/fields.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { isFound, solveOptionsSchema } from '../../../domain/plan/plan.ts';
import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import { problemId } from '../../../domain/scenario/basis.ts';
import {
  destinationsSchema,
  leaveOff,
  type Origin,
  originSchema,
  transfersSchema,
} from '../../../domain/sheet/brief.ts';
import { COPIES } from '../../../domain/sheet/content.ts';
import { fileNameOf } from '../../../domain/sheet/file-name.ts';
import { draftOf } from '../../../domain/sheet/draft.ts';
import { contentOf, groundsOf } from '../../../domain/sheet/freeze.ts';
import { type Ground, groundOf, receiverOf } from '../../../domain/sheet/ground.ts';
import { prepareWork, type Wish } from '../../../domain/sheet/prepare.ts';
import { Progress } from '../../../domain/sheet/progress.ts';
import { remainderOf } from '../../../domain/sheet/remainder.ts';
import type { Solve } from '../../../domain/sheet/replan.ts';
import { releasedFrom } from '../../../domain/sheet/sites.ts';
import { isSound, workFor } from '../../../domain/sheet/work.ts';
import type { Bookshelf } from '../../store/bookshelf.ts';
import { withOrdersFollowing } from '../../store/order-progress.ts';
import { addRevision, addSheet, cancelSheet, readSheet } from '../../store/sheets.ts';
import { type Db, missing } from '../../store/sql.ts';
import type { Solver } from '../../supervisor/supervisor.ts';
import { today } from '../../today.ts';
import { feature, handler } from '../handler.ts';
import type { SaveFile } from '../saving.ts';

const choiceSchema = z.strictObject({
  origin: originSchema,
  destinations: destinationsSchema.default([]),
  /** Wines that are to have no steps on this sheet. */
  leftOff: z.array(problemId).max(PROBLEM_LIMITS.targets).default([]),
});
type Choice = z.output<typeof choiceSchema>;

/** For one search, and for all those of one draft. */
const SECONDS = { search: 5, draft: 20 };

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
        startOf(db, book.cellar(), today(books.now()), choice),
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
          const { ground } = startOf(db, cellar, date, choice);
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
          withOrdersFollowing(db, () => addRevision(db, content, groundsOf(cellar, ground, work)));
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
        const { renderSheet } = await import('../../sheets/issued-sheet.ts');
        return saveFile({
          name: fileNameOf(content, copy),
          bytes: await renderSheet(content, copy),
        });
      },
    ),
  };
});

function startOf(
  db: Db,
  cellar: Cellar,
  day: string,
  choice: Choice,
): { ground: Ground; wish: Wish } {
  const { origin, destinations, leftOff } = choice;
  const released = releasedFrom(cellar, origin.kind === 'revision' ? origin.sheet : null);
  const { brief, wish } =
    origin.kind === 'plan'
      ? { brief: origin.brief, wish: { ...origin, destinations: [], toReplan: [] } }
      : remainderOf(released, day, progressOf(db, cellar, origin));
  const kept = leaveOff(brief, leftOff);
  const closed = cellar.orders.find(
    ({ id, status }) => kept.orderIds.includes(id) && status !== 'open',
  );
  if (closed && origin.kind === 'plan') {
    throw new Refusal({ code: 'sheet.orderClosed', params: { order: closed.reference } });
  }
  const ground = groundOf(released, day, kept);
  const unchanged = wish.destinations.filter(
    ({ blend }) => !destinations.some((one) => one.blend === blend),
  );
  return {
    ground,
    wish: {
      toReplan: wish.toReplan,
      transfers: wish.transfers.filter(({ to }) => receiverOf(ground.problem, to)),
      destinations: [...destinations, ...unchanged],
    },
  };
}

function progressOf(
  db: Db,
  cellar: Cellar,
  origin: Extract<Origin, { kind: 'revision' }>,
): Progress {
  const { latest, cancelledOn } = readSheet(db, origin.sheet);
  if (cancelledOn !== null || latest.content.revision !== origin.revision) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: origin.sheet } });
  }
  return new Progress(cellar, latest);
}

function solving(adviser: Needs['adviser'], stops: readonly AbortSignal[]): Solve {
  const signal = AbortSignal.any([...stops, AbortSignal.timeout(1000 * SECONDS.draft)]);
  const options = solveOptionsSchema.parse({ timeLimit: SECONDS.search });
  return async (problem, start) => {
    if (signal.aborted) return undefined;
    const refuted = new AbortController();
    const plan = await adviser.solve({
      problem,
      options,
      start,
      signal: AbortSignal.any([signal, refuted.signal]),
      // Once there is proved to be no plan, the search would go on to explain why.
      onProgress: ({ status }) => status === 'infeasible' && refuted.abort(),
    });
    return isFound(plan) ? plan.transfers : undefined;
  };
}
