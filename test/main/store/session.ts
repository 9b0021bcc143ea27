import { onTestFinished } from 'vitest';
import { createHandlers } from '../../../src/main/handlers/table.ts';
import { OpenBooks } from '../../../src/main/store/open-books.ts';
import { failureOf, scratchBookPath, tank } from '../../support/book.ts';
import { solved } from '../../support/solving.ts';

/** The handlers of the book and its sheets on a scratch book, with a clock that the test can set. */
export function startSession(path = scratchBookPath()) {
  const clock = { now: new Date('2026-03-20T10:00:00Z') };
  const books = new OpenBooks(path, { create: true, lockWaitMs: 20, now: () => clock.now });
  onTestFinished(() => books.close());
  const services = {
    books,
    questionSolver: { solve: ({ problem }) => solved(problem) },
    saveFile: async (file) => ({ kind: 'download', file }),
  };
  const handlers = createHandlers(services);
  const call = (name, argument, caller = { signal: new AbortController().signal }) =>
    handlers[name].run(handlers[name].argument.parse(argument), caller);
  const refusal = (name, argument) => failureOf(() => call(name, argument));
  const codes = () => call('cellar.overview').vessels.map(({ vessel }) => vessel.code);
  const addTank = (code) => call('vessels.save', { vessel: tank(code) });
  return { path, clock, books, call, refusal, codes, addTank };
}
