import { saveResult } from '../../src/main/store/records/results.ts';
import { startSession } from '../main/store/session.ts';
import { holding, L, march, opening, operation, order, result, tank } from './book.ts';
import { transfersOf } from './plans.ts';
import { briefOf, into } from './work.ts';

export const [M1, S2, W1, W2, W3, X6] = [1, 2, 3, 4, 5, 6];

const LOTS = [
  [M1, 'Merlot', 2025, 1, 12],
  [S2, 'Syrah', 2025, 2, 14],
  [X6, 'Merlot', 2024, 4, 13],
] as const;

/**
 * Sheet 1 makes the order A, a Merlot 2025 of 4,500 to 6,000 L: 500 L of Syrah from S2 (step 1) and
 * 4,500 L of Merlot from M1 (step 2) into W1, then mixes it (step 3). Today is 25 March.
 */
export function issuedSheet({
  destination = into('A', [W1]),
  ordered = {},
  before = [],
  recipe = transfersOf(['M1', 'A', 4500], ['S2', 'A', 500]),
} = {}) {
  const session = startSession();
  const { books, call, clock } = session;
  clock.now = new Date('2026-03-25T10:00:00Z');
  const cellar = () => books.own().cellar();
  const add = (draft) => call('operations.add', { operation: draft });
  const measure = (...fields) => books.own().change((db) => saveResult(db, result(...fields)));
  const saveOrder = (more, id?) =>
    call('orders.save', {
      id,
      order: order({
        reference: 'A',
        status: cellar().orders[0]?.status,
        colour: 'red',
        volume: { min: 4500 * L, desired: 5000 * L, max: 6000 * L },
        claims: { varieties: ['Merlot'], vintage: 2025 },
        profile: { specs: [{ analyteId: 'alcohol', min: 12, max: 13 }] },
        ...ordered,
        ...more,
      }),
    });

  const sizes = { M1: 8000, S2: 8000, W1: 7000, W2: 2700, W3: 2700, X6: 8000 };
  for (const [code, litres] of Object.entries(sizes)) {
    call('vessels.save', { vessel: tank(code, litres, { heel: 10 * L }) });
  }
  for (const [id, variety, vintage, price, alcohol] of LOTS) {
    const composition = [{ variety, vintage, share: 1 }];
    add(opening(id, 6000, { name: variety, colour: 'red', price, composition }));
    measure(id, 1, 'alcohol', alcohol);
    measure(id, 1, 'total-so2', 80);
    measure(id, 1, 'volatile-acidity', 0.4);
  }
  before.forEach(add);
  saveOrder();
  const origin = { kind: 'plan', brief: briefOf(cellar()), transfers: recipe };
  call('sheets.issue', { origin, destinations: [destination], transfers: recipe, language: 'en' });

  const page = () => call('sheets.page', { sheet: 1 });
  const key = (step) => ({ sheet: 1, revision: 1, step });
  const entry = (day, litres, more) => ({
    date: march(day),
    ...(litres !== undefined && { volume: litres * L }),
    ...more,
  });
  const record = (step, day, litres?, more?) =>
    call('sheets.record', { ...key(step), entry: entry(day, litres, more) });
  const lines = () => page().stages.flatMap((stage) => stage.lines);
  return {
    ...session,
    cellar,
    add,
    measure,
    page,
    key,
    lines,
    record,
    changeOrder: (more) => saveOrder(more, 1),
    correct: (step, day, litres?, more?) =>
      call('sheets.correct', { ...key(step), entry: entry(day, litres, more) }),
    skip: (step, isSkipped = true) => call('sheets.skip', { ...key(step), isSkipped }),
    /** The steps that are left, up to `last`, as planned on the 22nd. */
    finish(last = Infinity) {
      for (const { step, doneOn, isSkipped } of lines()) {
        if (!doneOn && !isSkipped && step.number <= last) record(step.number, 22);
      }
    },
    dispatch: (litres, more = {}, vesselId = W1) =>
      call('sheets.dispatch', {
        sheet: 1,
        orderId: 1,
        date: march(23),
        draws: [{ vesselId, volume: litres * L }],
        ...more,
      }),
    lose: (day, vesselId, litres) => add(operation('loss', day, vesselId, { volume: litres * L })),
    litresIn: (code) => holding(cellar(), code).volume / L,
    kinds: () => cellar().entries.map((one) => one.operation.kind),
    status: () => cellar().orders[0].status,
    reserved: (id) => call('vessels.page', { id }).promised.reserved / L,
  };
}
