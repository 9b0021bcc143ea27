import { debuglog } from 'node:util';
import { Refusal } from '../../../domain/failures/failure.ts';
import type { ReportBug } from '../../handlers/dispatch.ts';
import type { Caller } from '../../handlers/handler.ts';
import type { SaveFile } from '../../handlers/saving.ts';
import type { AnswerOf, ArgumentOf, HandlerName } from '../../handlers/table.ts';
import { bookPathIn } from '../../store/location.ts';
import { childProcessOf } from '../../supervisor/child-process.ts';
import { type Backend, type BookPlace, openBackend } from '../backend.ts';
import { SOLVER_SCRIPT } from '../bundles.ts';

/** A stack trace is shown only with `NODE_DEBUG=assemblage`. */
export const reportBug: ReportBug = (error) => debuglog('assemblage')('%O', error);

/** For a command that writes no file. */
export const saveNothing: SaveFile = () => Promise.resolve({ kind: 'cancelled' });

/** Runs a command's work on a back end, which is closed after it. The book opens only if used. */
export async function withBackend(
  saveFile: SaveFile,
  work: (backend: Backend) => Promise<void>,
  book: BookPlace = { path: bookPathIn(), create: false },
): Promise<void> {
  const spawnSolver = childProcessOf(SOLVER_SCRIPT);
  const backend = openBackend({ spawnSolver, saveFile, reportBug, book });
  try {
    await work(backend);
  } finally {
    backend.close();
  }
}

const PATIENT_CALLER: Caller = { emit: () => undefined, signal: new AbortController().signal };

/** Calls a handler through the same gate as the screen, and throws its failure. */
export async function call<Name extends HandlerName>(
  backend: Backend,
  name: Name,
  argument: ArgumentOf<Name>,
  caller = PATIENT_CALLER,
): Promise<AnswerOf<Name>> {
  const result = await backend.dispatch({ name, argument }, caller);
  if (!result.ok) throw new Refusal(result.failure);
  return result.value as AnswerOf<Name>;
}
