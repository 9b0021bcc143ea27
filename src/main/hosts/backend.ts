import { Refusal, type Failure } from '../../domain/failures/failure.ts';
import { createDispatch, type Dispatch } from '../handlers/dispatch.ts';
import type { Caller } from '../handlers/handler.ts';
import type { Services } from '../handlers/services.ts';
import {
  createHandlers,
  type AnswerOf,
  type ArgumentOf,
  type HandlerName,
} from '../handlers/table.ts';
import { OpenBooks } from '../store/open-books.ts';
import type { SpawnSolver } from '../supervisor/link.ts';
import { Supervisor } from '../supervisor/supervisor.ts';
import { readLicences } from './bundles.ts';
import { loggingFailures, loggingFaults } from './logging.ts';

export interface BookPlace {
  readonly path: string;
  /** Whether the book is created when it is first used, if it is absent. */
  readonly create: boolean;
  /** For a host with a screen: where it notes the warnings that the user has answered. */
  readonly dataFolder?: string;
}

/** All that differs from one host to another. */
export interface Host extends Pick<Services, 'saveFile' | 'log' | 'selfTest' | 'desktop'> {
  readonly spawnSolver: SpawnSolver;
  readonly book: BookPlace;
}

export interface Backend {
  readonly dispatch: Dispatch;
  /** Calls a handler through the same gate as the screen, and throws its failure. */
  call<Name extends HandlerName>(
    name: Name,
    argument: ArgumentOf<Name>,
    caller?: Partial<Caller>,
  ): Promise<AnswerOf<Name>>;
  /** Starts the solver ahead of the first search. */
  warmUp(): void;
  /** Gives the reason if the book's last changes are left with no backup. */
  close(): Failure | undefined;
}

export function openBackend({ spawnSolver, book, ...host }: Host): Backend {
  const { log } = host;
  const supervisor = (): Supervisor => new Supervisor(loggingFaults(spawnSolver, log));
  const solvers = {
    solver: supervisor(),
    questionSolver: supervisor(),
    whatIfSolver: supervisor(),
  };
  const books = new OpenBooks(book.path, { create: book.create, dataFolder: book.dataFolder });
  const handlers = createHandlers({ ...host, ...solvers, books, readLicences });

  const dispatch = loggingFailures(createDispatch(handlers, log.write), log);

  return {
    dispatch,
    call: async (name, argument, caller) => {
      const { emit = () => undefined, signal = new AbortController().signal } = caller ?? {};
      const result = await dispatch({ name, argument }, { emit, signal });
      if (!result.ok) throw new Refusal(result.failure);
      return result.value as AnswerOf<typeof name>;
    },
    warmUp: () => solvers.solver.warmUp(),
    close: () => {
      for (const solver of Object.values(solvers)) solver.close();
      return books.close();
    },
  };
}
