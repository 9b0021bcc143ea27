import type { SaveFile } from '../files/user-file.ts';
import type { OpenBooks } from '../store/open-books.ts';
import { analysisHandlers } from './book/analyses.ts';
import { backupHandlers } from './book/backups.ts';
import { cellarHandlers } from './book/cellar.ts';
import { operationHandlers } from './book/operations.ts';
import { orderHandlers } from './book/orders.ts';
import { scenarioHandlers } from './book/scenarios.ts';
import { settingsHandlers } from './book/settings.ts';
import { statusHandlers } from './book/status.ts';
import { tracingHandlers } from './book/tracing.ts';
import { feature } from './handler.ts';

/** Volumes are millilitres, prices are per litre, and levels are in canonical units. */
export const bookHandlers = feature(
  ({ books, saveFile }: { books: OpenBooks; saveFile: SaveFile }) => ({
    ...statusHandlers(books),
    ...cellarHandlers(books),
    ...operationHandlers(books),
    ...analysisHandlers(books),
    ...orderHandlers(books),
    ...scenarioHandlers(books),
    ...settingsHandlers(books),
    ...tracingHandlers(books, saveFile),
    ...backupHandlers(books, saveFile),
  }),
);
