import { debuglog } from 'node:util';
import type { StepReport } from '../../../domain/self-test.ts';
import type { SaveFile } from '../../files/user-file.ts';
import type { Log } from '../../log.ts';
import { bookPathIn } from '../../store/location.ts';
import { childProcessOf } from '../../supervisor/child-process.ts';
import { openBackend, type Backend, type BookPlace } from '../backend.ts';
import { SOLVER_SCRIPT } from '../bundles.ts';

/** A command keeps no log, and shows a stack trace only with `NODE_DEBUG=assemblage`. */
export const DEBUG_LOG: Log = { path: null, write: (entry) => debuglog('assemblage')('%O', entry) };

export const spawnSolver = childProcessOf(SOLVER_SCRIPT);

/** For a command that writes no file. */
export const saveNothing: SaveFile = () => Promise.resolve({ kind: 'cancelled' });

/** Runs a command's work on a back end, which is closed after it. The book opens only if used. */
export async function withBackend(
  saveFile: SaveFile,
  work: (backend: Backend) => Promise<void>,
  book: BookPlace = { path: bookPathIn(), create: false },
  log = DEBUG_LOG,
): Promise<void> {
  const selfTest = async (): Promise<StepReport[]> =>
    (await import('../self-test.ts')).runSelfTest({ spawnSolver, log });
  const backend = openBackend({ spawnSolver, saveFile, log, book, selfTest });
  try {
    await work(backend);
  } finally {
    backend.close();
  }
}

/** Runs a command that only reads a book: it saves no file, and never creates the book. */
export function readBook(path: string, work: (backend: Backend) => Promise<void>): Promise<void> {
  return withBackend(saveNothing, work, { path, create: false });
}
