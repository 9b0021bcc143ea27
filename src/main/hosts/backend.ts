import type { Failure } from '../../domain/failures/failure.ts';
import type { StepReport } from '../../domain/self-test.ts';
import type { SaveFile } from '../files/saving.ts';
import type { Desktop } from '../handlers/application.ts';
import { createDispatch, type Dispatch } from '../handlers/dispatch.ts';
import { createHandlers } from '../handlers/table.ts';
import type { Log } from '../log.ts';
import { OpenBooks } from '../store/open-books.ts';
import type { SpawnSolver } from '../supervisor/link.ts';
import { Supervisor } from '../supervisor/supervisor.ts';
import { readLicences } from './bundles.ts';
import { loggingFailures, loggingFaults } from './logging.ts';

export interface BookPlace {
  readonly path: string;
  /** Whether the book is created when it is first used, if it is absent. */
  readonly create: boolean;
}

/** All that differs from one host to another. */
export interface Host {
  readonly spawnSolver: SpawnSolver;
  readonly saveFile: SaveFile;
  readonly log: Log;
  readonly book: BookPlace;
  readonly desktop?: Desktop;
}

export interface Backend {
  readonly dispatch: Dispatch;
  /** Starts the solver ahead of the first search. */
  warmUp(): void;
  /** Gives the reason if the book's last changes are left with no backup. */
  close(): Failure | undefined;
}

export function openBackend(host: Host): Backend {
  const { saveFile, log, book, desktop } = host;
  const spawnSolver = loggingFaults(host.spawnSolver, log);
  const solver = new Supervisor(spawnSolver);
  const adviser = new Supervisor(spawnSolver);
  const scout = new Supervisor(spawnSolver);
  const books = new OpenBooks(book.path, { create: book.create });
  const selfTest = async (): Promise<StepReport[]> =>
    (await import('./self-test.ts')).runSelfTest(host);
  const services = {
    solver,
    adviser,
    scout,
    saveFile,
    books,
    log,
    selfTest,
    readLicences,
    desktop,
  };
  return {
    dispatch: loggingFailures(createDispatch(createHandlers(services), log.write), log),
    warmUp: () => solver.warmUp(),
    close: () => {
      solver.close();
      adviser.close();
      scout.close();
      return books.close();
    },
  };
}
