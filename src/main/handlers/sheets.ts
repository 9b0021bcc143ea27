import type { SaveFile } from '../files/user-file.ts';
import type { OpenBooks } from '../store/open-books.ts';
import type { Solver } from '../supervisor/supervisor.ts';
import { feature } from './handler.ts';
import { barePlanHandlers } from './sheets/bare-plan.ts';
import { issuingHandlers } from './sheets/issuing.ts';
import { recordingHandlers } from './sheets/recording.ts';

export const sheetHandlers = feature(
  (services: { books: OpenBooks; adviser: Solver; saveFile: SaveFile }) => ({
    ...barePlanHandlers(services),
    ...issuingHandlers(services),
    ...recordingHandlers(services),
  }),
);
