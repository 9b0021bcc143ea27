import { createDispatch, type Dispatch, type ReportBug } from '../handlers/dispatch.ts';
import type { SaveFile } from '../handlers/saving.ts';
import { createHandlers } from '../handlers/table.ts';
import { Bookshelf } from '../store/bookshelf.ts';
import type { SpawnSolver } from '../supervisor/link.ts';
import { Supervisor } from '../supervisor/supervisor.ts';

export interface BookPlace {
  readonly path: string;
  /** Whether the book is created when it is first used, if it is absent. */
  readonly create: boolean;
}

/** All that differs from one host to another. */
export interface Host {
  readonly spawnSolver: SpawnSolver;
  readonly saveFile: SaveFile;
  readonly reportBug: ReportBug;
  readonly book: BookPlace;
}

export interface Backend {
  readonly dispatch: Dispatch;
  /** Starts the solver ahead of the first search. */
  warmUp(): void;
  close(): void;
}

export function openBackend({ spawnSolver, saveFile, reportBug, book }: Host): Backend {
  const solver = new Supervisor(spawnSolver);
  const adviser = new Supervisor(spawnSolver);
  const scout = new Supervisor(spawnSolver);
  const books = new Bookshelf(book.path, { create: book.create });
  return {
    dispatch: createDispatch(
      createHandlers({ solver, adviser, scout, saveFile, books }),
      reportBug,
    ),
    warmUp: () => solver.warmUp(),
    close: () => {
      solver.close();
      adviser.close();
      scout.close();
      books.close();
    },
  };
}
