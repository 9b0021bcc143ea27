import fc from 'fast-check';
import { copyFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { decode, encode } from '../../../src/domain/wire.ts';
import { createDispatch } from '../../../src/main/handlers/dispatch.ts';
import { createHandlers } from '../../../src/main/handlers/table.ts';
import { OpenBooks } from '../../../src/main/store/open-books.ts';
import { argumentsOf } from '../../support/arguments.ts';
import { FORMAT_5_BOOK, scratchBookPath } from '../../support/book.ts';
import { expectClear, fuzzing } from '../../support/fuzzing.ts';
import { bestPlan, hoseLoss } from '../../support/hosts.ts';
import { input } from '../../support/importing.ts';
import { solveAny } from '../../support/work.ts';

const NO_PLAN = { ...bestPlan, status: 'unknown', objective: null, transfers: [] };
/** What the screens ask for first. No call may leave a book in which they fail. */
const PAGES = [
  'cellar.overview',
  'analyses.grid',
  'orders.list',
  'scenarios.list',
  'sheets.list',
  'lots.list',
  'settings.page',
];

function startBackend() {
  const path = scratchBookPath();
  copyFileSync(FORMAT_5_BOOK, path);
  const books = new OpenBooks(path, { create: false, now: () => new Date('2026-12-01T10:00Z') });
  onTestFinished(() => books.close());
  const solver = { solve: async () => NO_PLAN, ask: async () => undefined };
  const saveFile = async () => ({ kind: 'cancelled' });
  const log = { path: null, write: () => undefined };
  const handlers = createHandlers({
    books,
    saveFile,
    log,
    solver,
    questionSolver: solver,
    whatIfSolver: solver,
  });
  const dispatch = createDispatch(handlers, (bug) => {
    throw bug;
  });
  // A caller that has left is answered at once, even by a handler that would wait for it to.
  const caller = { emit: () => undefined, signal: AbortSignal.abort() };
  const call = (name, argument) => dispatch(decode(encode({ name, argument })), caller);
  return { handlers, call };
}

let known;

async function knownValues(call) {
  const { problem, orderIds, vesselIds } = (await call('orders.problem')).value;
  const transfers = await solveAny(problem);
  return {
    problem: fc.constant(hoseLoss),
    plan: fc.constant(bestPlan),
    brief: fc.constant({ problem, orderIds, vesselIds }),
    transfers: fc.constantFrom(transfers, transfers.slice(1), bestPlan.transfers),
    bytes: fc.oneof(
      fc.uint8Array(),
      fc.constantFrom(input('cellar-stock.csv'), Buffer.from(JSON.stringify(hoseLoss))),
    ),
  };
}

const withArguments = Object.entries(createHandlers({})).filter(
  ([, { argument }]) => argument.type !== 'undefined',
);
const byFeature = Map.groupBy(withArguments, ([name]) => name.split('.')[0]);

it.each([...byFeature.keys()])(
  'the handlers of %s answer any argument, or refuse it clearly',
  async (feature) => {
    const { call } = startBackend();
    known ??= await knownValues(call);
    for (const [name, { argument }] of byFeature.get(feature)) {
      const property = fc.asyncProperty(
        fc.constant(name),
        argumentsOf(argument, known),
        async (...request) => {
          const { ok, failure } = await call(...request);
          if (!ok) expectClear(failure);
        },
      );
      // The book keeps what each call wrote, so a failure cannot be shrunk.
      await fc.assert(property, { ...fuzzing(41, 6), endOnFailure: true });
    }
    for (const page of PAGES) expect((await call(page)).failure).toBeUndefined();
  },
);
