import type { Backend } from '../backend.ts';
import { saveNothing, withBackend } from './backend.ts';

/** Runs a command that only reads a book: it saves no file, and never creates the book. */
export function readBook(path: string, work: (backend: Backend) => Promise<void>): Promise<void> {
  return withBackend(saveNothing, work, { path, create: false });
}
