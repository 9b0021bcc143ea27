import { z } from 'zod';
import { LANGUAGES } from '../../domain/language/language.ts';
import type { StepReport } from '../../domain/self-test.ts';
import type { SaveFile } from '../files/user-file.ts';
import type { Log } from '../log.ts';
import type { OpenBooks } from '../store/open-books.ts';
import type { Solver } from '../supervisor/supervisor.ts';

const label = z.string().max(100);

export const menuSchema = z.strictObject({
  language: z.enum(LANGUAGES),
  screens: z.array(z.strictObject({ id: label, name: label })).max(20),
});
export type PageMenu = z.output<typeof menuSchema>;

/** What only a host with a window of its own can do. */
interface Desktop {
  showMenu(menu: PageMenu): void;
  /** Shows a file in the system's file manager. */
  reveal(path: string): void;
}

/** All that a handler may use. Each host provides it in its own way. */
export interface Services {
  readonly books: OpenBooks;
  readonly solver: Solver;
  /** A second process, so that a question does not stop the search for a plan. */
  readonly questionSolver: Solver;
  /** A third, for supposed problems. */
  readonly whatIfSolver: Solver;
  readonly saveFile: SaveFile;
  readonly log: Log;
  readonly selfTest: () => Promise<StepReport[]>;
  readonly readLicences: () => Promise<string>;
  readonly desktop?: Desktop;
}
