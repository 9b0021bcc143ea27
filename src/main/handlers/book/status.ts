import { once } from 'node:events';
import { z } from 'zod';
import type { Reminder } from '../../../domain/book/reminders.ts';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../../domain/book/settings.ts';
import { Refusal, type Failure } from '../../../domain/failures/failure.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { isBlank } from '../../store/book-records.ts';
import type { OpenBooks } from '../../store/open-books.ts';
import { readSettings, saveSettings } from '../../store/records/settings.ts';
import { feature, handler } from '../handler.ts';

export interface BookStatus {
  /** At `firstStart`, offer the demo, an import or an empty book; when `unavailable`, a restore. */
  readonly state: 'firstStart' | 'ready' | 'demo' | 'unavailable';
  /** Of the user's own book. */
  readonly path: string;
  readonly settings: Settings;
  /** Why the book is unavailable, or read-only, or else why its last automatic backup failed. */
  readonly failure: Failure | null;
  readonly reminder: Reminder | null;
}

/** How often to look for a write by another process. */
const WATCH_INTERVAL_MS = 2000;

export const statusHandlers = feature(({ books }) => ({
  'book.status': handler(z.undefined(), () => statusOf(books)),

  /** Ends the first start, with these settings unless the book already has some. */
  'book.start': handler(settingsSchema.prefault({}), (settings) => {
    books.own().change((db) => saveSettings(db, readSettings(db, settings)));
    books.closeDemo();
    return statusOf(books);
  }),

  /** The way out of a lost or unreadable book when no backup will do. Nothing is deleted. */
  'book.startAfresh': handler(z.undefined(), () => books.startAfresh()),

  /** Ends, for good on this computer, the warning of a book in a shared place. */
  'book.acceptSharing': handler(z.undefined(), () => books.sharingWarning()?.noteHeard()),

  'book.openDemo': handler(z.strictObject({ language: z.enum(LANGUAGES) }), ({ language }) => {
    books.openDemo(language);
    return statusOf(books);
  }),

  'book.closeDemo': handler(z.undefined(), () => {
    books.closeDemo();
    return statusOf(books);
  }),

  /** Emits `book.changed` for as long as the caller stays, and answers only when it leaves. */
  'book.watch': handler(z.undefined(), async (_, { emit, signal }) => {
    if (signal.aborted) return;
    let stamp = books.fileStamp();
    const announce = (): void => {
      stamp = books.fileStamp();
      emit({ event: 'book.changed', payload: { demo: books.showsDemo } });
    };
    books.onChange(announce, signal);
    const timer = setInterval(() => {
      if (books.fileStamp() !== stamp) announce();
    }, WATCH_INTERVAL_MS).unref();
    await once(signal, 'abort');
    clearInterval(timer);
  }),
}));

function statusOf(books: OpenBooks): BookStatus {
  const { path } = books;
  try {
    const book = books.current();
    const failure = book.readOnlyFailure() ?? book.backups.failure ?? null;
    return book.read((db) => ({
      state: books.showsDemo ? 'demo' : isBlank(db) ? 'firstStart' : 'ready',
      path,
      settings: readSettings(db),
      failure,
      reminder: books.showsDemo ? null : books.reminder(),
    }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      state: 'unavailable',
      path,
      settings: DEFAULT_SETTINGS,
      failure: error.failure,
      reminder: null,
    };
  }
}
