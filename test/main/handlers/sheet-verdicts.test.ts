import { describe, expect, it } from 'vitest';
import { failureOf, L, march, opening, operation, transfer } from '../../support/book.ts';
import { issuedSheet, M1, S2, W1, W2, W3, X6 } from '../../support/issued-sheet.ts';
import { into } from '../../support/work.ts';

const verdictOf = ({ page }) => page().orders[0].verdict;
const judgeLoad = ({ call }, litres, more = {}, vesselId = W1) =>
  call('sheets.judgeLoad', {
    orderId: 1,
    date: march(25),
    draws: [{ vesselId, volume: litres * L }],
    ...more,
  });

it('finds nothing against a wine that was made as planned, before, after or gone', () => {
  const sheet = issuedSheet();
  const inOrder = { departures: [], unchecked: [] };
  expect(verdictOf(sheet)).toEqual({ volume: 5000 * L, ...inOrder });
  sheet.finish();
  expect(judgeLoad(sheet, 1000)).toMatchObject(inOrder);
  sheet.dispatch(4990);
  expect(verdictOf(sheet)).toEqual({ volume: 4990 * L, ...inOrder });
  expect(sheet.call('sheets.list')).toMatchObject([{ state: 'done', isFlagged: false }]);
});

describe.each([
  [
    'a final gauge under the order’s range',
    ({ correct }) => correct(3, 22, 4250),
    { source: 'order', kind: 'volume', value: 4250, limit: 4500, vessel: null },
  ],
  [
    'another vintage pumped in by hand',
    ({ add }) => add(transfer(23, { [X6]: 1000 }, W1)),
    { source: 'label', kind: 'share', value: expect.closeTo(5 / 6), limit: 0.85, vessel: 'W1' },
  ],
  [
    'a failed laboratory result',
    ({ measure }) => measure(W1, 23, 'total-so2', 170),
    { source: 'law', analyteId: 'total-so2', value: 170, limit: 150, measured: true },
  ],
  [
    'an order changed since',
    ({ changeOrder }) => changeOrder({ maxPrice: 1.05 }),
    { source: 'order', kind: 'price', value: 1.1, limit: 1.05 },
  ],
  [
    'a label rule changed since',
    ({ call, cellar }) =>
      call('labelRules.save', {
        preset: 'eu',
        rules: { ...cellar().labelRules.eu, varietyShare: 0.95 },
      }),
    { source: 'label', value: 0.9, limit: 0.95 },
  ],
  [
    'a corrected source',
    ({ call }) => {
      const composition = [
        { variety: 'Merlot', vintage: 2025, share: 0.9 },
        { variety: 'Malbec', vintage: 2025, share: 0.1 },
      ];
      const lot = { colour: 'red', price: 1, composition };
      call('operations.correct', { id: 1, operation: opening(M1, 6000, lot) });
    },
    { source: 'label', value: expect.closeTo(0.81), limit: 0.85 },
  ],
])('%s', (_, spoil, departure) => {
  it('shows on the page, in both lists, and at dispatch, which needs a yes', () => {
    const sheet = issuedSheet();
    const { call, page, dispatch } = sheet;
    sheet.finish();
    spoil(sheet);
    const departs = { departures: [departure] };
    const { value, limit } = departure;
    expect(verdictOf(sheet)).toMatchObject(departs);
    expect(page().stages[0].result.breaches).toMatchObject([{ blend: 'A', value, limit }]);
    expect(call('sheets.list')).toMatchObject([{ isFlagged: true, verdicts: [departs] }]);
    expect(call('orders.list').wines[1].verdict).toMatchObject(departs);
    expect(judgeLoad(sheet, 1000, { orderId: null })).toMatchObject({ orderId: 1, ...departs });

    const date = march(24);
    expect(failureOf(() => dispatch(1000, { date })).code).toBe('sheet.loadDeparts');
    expect(page().orders[0].sent).toBe(0);
    dispatch(1000, { date, acceptsDepartures: true });
    expect(page().orders[0]).toMatchObject({ status: 'blended', sent: 1000 * L });
  });
});

describe('before the work ends', () => {
  it('takes the vessel and the sources as the book has them', () => {
    const sheet = issuedSheet();
    sheet.record(1, 22);
    sheet.add(transfer(22, { [X6]: 1000 }, W1));
    sheet.measure(M1, 23, 'alcohol', 11);
    expect(verdictOf(sheet).departures).toMatchObject([
      { source: 'label', value: expect.closeTo(5 / 6) },
      { analyteId: 'alcohol', value: expect.closeTo((7000 + 13_000 + 49_500) / 6000) },
    ]);
    expect(sheet.page().stages[0].result.outcome).toMatchObject({
      volume: 6000,
      cost: expect.closeTo(1000 + 4000 + 4500),
      recipe: [{ from: 'S2' }, { from: 'M1' }, { from: 'X6', volume: 1000 }],
    });
  });

  it('says what cannot be checked, and asks no yes for it', () => {
    const sheet = issuedSheet();
    sheet.add(operation('receipt', 10, S2, { volume: 10 * L, lot: { colour: 'red' } }));
    const lacking = () => new Set(verdictOf(sheet).unchecked.map(({ analyteId }) => analyteId));
    expect(lacking()).toEqual(new Set(['alcohol', 'total-so2', 'volatile-acidity']));
    sheet.finish();
    sheet.measure(W1, 23, 'alcohol', 12.2);
    expect(lacking()).toEqual(new Set(['total-so2', 'volatile-acidity']));
    sheet.dispatch(100);
    expect(verdictOf(sheet).departures).toEqual([]);
  });
});

it('asks a yes for a claim that unknown wine has put in doubt', () => {
  const sheet = issuedSheet();
  sheet.finish();
  sheet.add(operation('receipt', 22, W1, { volume: 500 * L, lot: { colour: 'red' } }));
  expect(judgeLoad(sheet, 100)).toMatchObject({ departures: [], needsYes: true });
  expect(failureOf(() => sheet.dispatch(100)).code).toBe('sheet.loadDeparts');
});

it('lets the laboratory overrule a prediction, and shows the order’s limits of today', () => {
  const sheet = issuedSheet();
  sheet.finish();
  sheet.changeOrder({ profile: { specs: [{ analyteId: 'alcohol', min: 12.3, max: 13 }] } });
  expect(verdictOf(sheet).departures).toMatchObject([
    { value: expect.closeTo(12.2), measured: false },
  ]);
  sheet.measure(W1, 23, 'alcohol', 12.4);
  expect(verdictOf(sheet).departures).toEqual([]);
  expect(sheet.page().stages[0].result.levels[0]).toMatchObject({
    min: 12.3,
    predicted: 12.2,
    measured: { value: 12.4, date: march(23) },
  });
});

it('asks about a sample that was entered ahead of its day’s pumpings', () => {
  const before = [operation('gauge', 2, M1, { volume: 4500 * L })];
  const sheet = issuedSheet({ before, destination: into('A', [M1], M1) });
  const sampledAheadOn = () => sheet.page().stages[0].result.sampledAheadOn;
  sheet.measure(M1, 22, 'alcohol', 12.5);
  sheet.finish();
  expect(sampledAheadOn()).toBe(march(22));
  expect(sheet.page().stages[0].result.levels[0]).toMatchObject({ predicted: 12.65 });
  sheet.call('sheets.claimSample', sheet.key(3));
  expect(sampledAheadOn()).toBeNull();
  expect(sheet.page().stages[0].result.levels[0]).toMatchObject({
    predicted: 12.2,
    measured: { value: 12.5 },
  });
});

it('points out a sample that the dates of its steps leave with no wine', () => {
  const sheet = issuedSheet();
  const sampledEmptyOn = () => sheet.page().stages[0].result.sampledEmptyOn;
  sheet.clock.now = new Date('2026-03-28T10:00:00Z');
  sheet.measure(W1, 26, 'alcohol', 14);
  for (const step of [1, 2, 3]) sheet.record(step, 28);
  expect(sampledEmptyOn()).toBe(march(26));
  for (const step of [1, 2, 3]) sheet.correct(step, 25);
  expect(sampledEmptyOn()).toBeNull();
  expect(verdictOf(sheet).departures).toMatchObject([{ value: 14, measured: true }]);
});

describe('a wine that has left', () => {
  it('is judged as it was, whatever fills its vessel afterwards', () => {
    const sheet = issuedSheet();
    sheet.finish();
    sheet.dispatch(4990);
    sheet.add(transfer(24, { [X6]: 3000 }, W1));
    sheet.measure(W1, 25, 'alcohol', 15);
    expect(verdictOf(sheet).departures).toEqual([]);
    const { outcome, levels } = sheet.page().stages[0].result;
    expect([outcome.volume, outcome.costPerLitre, levels[0].measured]).toEqual([
      5000,
      1.1,
      undefined,
    ]);
  });

  it('takes the first result of the week after, if it left unmeasured', () => {
    const sheet = issuedSheet();
    sheet.finish();
    sheet.dispatch(4990);
    sheet.measure(W1, 31, 'alcohol', 15);
    expect(verdictOf(sheet).departures).toEqual([]);
    sheet.measure(W1, 24, 'alcohol', 14);
    sheet.measure(W1, 25, 'alcohol', 12.5);
    expect(verdictOf(sheet).departures).toMatchObject([
      { value: 14, measured: true, leftOn: march(23) },
    ]);
    expect(sheet.page().stages[0].result.levels[0].measured).toMatchObject({ value: 14 });
  });

  it('is judged at a late entry as it will be afterwards', () => {
    const sheet = issuedSheet();
    sheet.finish();
    sheet.measure(W1, 22, 'alcohol', 13.4);
    sheet.measure(W1, 24, 'alcohol', 12.6);
    expect(judgeLoad(sheet, 1000, { date: march(23) }).departures).toMatchObject([{ value: 13.4 }]);
  });

  it('keeps a bad load on record, which stands against no later one', () => {
    const sheet = issuedSheet();
    sheet.finish();
    sheet.measure(W1, 22, 'alcohol', 13.4);
    sheet.dispatch(2000, { acceptsDepartures: true });
    sheet.measure(W1, 24, 'alcohol', 12.6);
    expect(verdictOf(sheet).departures).toMatchObject([{ value: 13.4, leftOn: march(23) }]);
    expect(judgeLoad(sheet, 1000).departures).toEqual([]);
    expect(judgeLoad(sheet, 1000, { date: march(22) }).departures).toHaveLength(1);
  });

  it('is short if the order was closed early, and is not for its heel alone', () => {
    const early = issuedSheet();
    early.finish();
    early.dispatch(2000, { isLast: true });
    expect(verdictOf(early).departures).toMatchObject([{ kind: 'volume', value: 2000 }]);
    const exact = issuedSheet({ ordered: { volume: { min: 5000 * L, max: 6000 * L } } });
    exact.finish();
    exact.dispatch(4990);
    expect([exact.status(), verdictOf(exact).departures]).toEqual(['dispatched', []]);
  });

  it('is judged as it was made, if its order was closed by hand with no load', () => {
    const sheet = issuedSheet();
    sheet.finish();
    sheet.changeOrder({ status: 'dispatched' });
    sheet.add(operation('dispatch', 23, W1, { volume: 5000 * L }));
    expect(verdictOf(sheet)).toMatchObject({ volume: 5000 * L, departures: [] });
  });
});

it('judges a split wine in each vessel, and its volume as a whole', () => {
  const sheet = issuedSheet({ destination: into('A', [W2, W3]) });
  sheet.finish();
  expect(verdictOf(sheet)).toMatchObject({ volume: 5000 * L, departures: [] });
  sheet.measure(W3, 23, 'alcohol', 13.2);
  sheet.lose(23, W2, 600);
  expect(verdictOf(sheet).departures).toMatchObject([
    { analyteId: 'alcohol', vessel: 'W3' },
    { kind: 'volume', vessel: null, value: 4400 },
  ]);
  expect(sheet.page().stages.map(({ result }) => result.breaches.length)).toEqual([1, 2]);
  expect(judgeLoad(sheet, 100, {}, W2).departures).toMatchObject([{ kind: 'volume' }]);
});

it('counts a tank that is added by hand among the sources', () => {
  const sheet = issuedSheet({ ordered: { maxSources: 2 } });
  sheet.finish();
  sheet.add(transfer(23, { [M1]: 50 }, W1));
  expect(verdictOf(sheet).departures).toEqual([]);
  sheet.add(transfer(23, { [X6]: 50 }, W1));
  expect(verdictOf(sheet).departures).toMatchObject([{ kind: 'sources', value: 3 }]);
});

it('judges a load of any vessel against the order that it names, and none with no order', () => {
  const sheet = issuedSheet();
  expect(judgeLoad(sheet, 100, { orderId: null }, X6)).toBeNull();
  expect(judgeLoad(sheet, 6100, {}, X6).departures).toMatchObject([
    { source: 'label', value: 0 },
    { kind: 'volume', side: 'max' },
  ]);
});
