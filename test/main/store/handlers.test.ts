import { existsSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_LABEL_RULES } from '../../../src/domain/book/orders/label-rules.ts';
import { settingsSchema } from '../../../src/domain/book/settings.ts';
import { L, march, opening, operation, order, result, tank, transfer } from '../../support/book.ts';
import { startSession } from './session.ts';

const of = (variety) => ({ composition: [{ variety, share: 1 }] });

/** T1 and T2 open with 1,000 L each; operation 3 blends 800 L and 200 L of them into T3. */
function blended() {
  const session = startSession();
  for (const code of ['T1', 'T2', 'T3']) session.call('vessels.save', { vessel: tank(code) });
  for (const draft of [
    opening(1, 1000, of('Côt')),
    opening(2, 1000, of('Malbec')),
    transfer(9, { 1: 800, 2: 200 }, 3),
  ]) {
    session.call('operations.add', { operation: draft });
  }
  const litres = () => session.call('cellar.overview').vessels.map(({ volume }) => volume / L);
  const varieties = () =>
    session.call('vessels.page', { id: 3 }).lot.composition.map(({ variety }) => variety);
  return { ...session, litres, varieties };
}

describe('the first start', () => {
  it('lasts until the user chooses, and opens no file before it is asked about', () => {
    const { path, call } = startSession();
    expect(existsSync(path)).toBe(false);
    expect(call('book.status').state).toBe('firstStart');
    expect(call('book.start', { language: 'fr' })).toMatchObject({
      state: 'ready',
      settings: { language: 'fr' },
    });
  });

  it.each(['en', 'fr'])('offers a demo in %s that never reaches the real book', (language) => {
    const { call, codes } = startSession();
    expect(call('book.openDemo', { language }).state).toBe('demo');
    call('vessels.save', { vessel: tank('Mine') });
    expect(codes()).toHaveLength(24);
    expect(call('orders.problem').problem.targets).toHaveLength(4);
    expect(call('analyses.grid').strayResults).toBe(0);
    expect(call('book.closeDemo').state).toBe('firstStart');
    expect([codes(), call('backups.list').backups]).toEqual([[], []]);
  });
});

it('sums up each lot by trait, with its unknown rest', () => {
  const { call } = blended();
  const lot = { composition: [{ variety: 'Côt', vintage: 2025, share: 1 }] };
  call('operations.add', { operation: operation('receipt', 10, 3, { volume: 1000 * L, lot }) });
  const { vessels, totals } = call('cellar.overview');
  expect(totals).toEqual({ volume: 3000 * L, capacity: 30_000 * L });
  expect(vessels[2].lot).toMatchObject({
    varieties: [
      { value: 'Côt', share: 0.9 },
      { value: 'Malbec', share: 0.1 },
    ],
    vintages: [
      { value: '2025', share: 0.5 },
      { value: null, share: 0.5 },
    ],
    origins: [{ value: null, share: 1 }],
  });
});

describe('operations', () => {
  it('read back as they were written, whatever their kind and text', () => {
    const { call } = blended();
    const note = `'); DROP TABLE vessel; -- <b>`;
    const orderId = call('orders.save', { order: order() });
    const lot = {
      name: note,
      colour: 'rose',
      price: 0,
      composition: [{ vintage: 2024, origin: 'Gers', share: 0.3 }],
    };
    for (const draft of [
      operation('receipt', 10, 1, { volume: 5, lot, time: '08:05', note }),
      operation('relabel', 11, 1, { lot }),
      operation('transfer', 12, 2, {
        draws: [{ vesselId: 1, volume: 7, loss: 2 }],
        lotName: 'X',
        colour: 'red',
        orderId,
      }),
      operation('loss', 13, 1, { volume: 1 }),
      operation('dispatch', 14, 1, { volume: 1, orderId }),
      operation('bottling', 15, 1, { volume: 1 }),
      operation('gauge', 16, 1, { volume: 0 }),
    ]) {
      const id = call('operations.add', { operation: draft });
      expect(call('operations.list').lines[0].operation).toEqual({ ...draft, id });
    }
  });

  it('are corrected, cancelled and put back, and keep every version', () => {
    const { call, litres } = blended();
    call('operations.correct', { id: 3, operation: transfer(9, { 1: 500 }, 3), reason: 'Misread' });
    expect(litres()).toEqual([500, 1000, 500]);
    call('operations.cancel', { id: 3, version: 2 });
    expect(litres()).toEqual([1000, 1000, 0]);
    const [line] = call('vessels.page', { id: 2 }).history;
    expect(line).toMatchObject({ cancelled: true, version: 3, movements: [] });
    expect(line.versions.map(({ operation, reason }) => [operation.draws.length, reason])).toEqual([
      [2, ''],
      [1, 'Misread'],
      [1, ''],
    ]);
    call('operations.correct', { id: 3, operation: transfer(9, { 2: 100 }, 3) });
    expect(litres()).toEqual([1000, 900, 100]);
  });

  it('are named when a correction, a cancellation or a smaller capacity would break them', () => {
    const { call, refusal, litres } = blended();
    const naming = (code) => ({
      code,
      params: { operation: { id: 3, kind: 'transfer', date: march(9) } },
    });
    expect(refusal('operations.correct', { id: 1, operation: opening(1, 700) })).toMatchObject(
      naming('ledger.overdrawn'),
    );
    expect(refusal('operations.cancel', { id: 2 })).toMatchObject(naming('ledger.overdrawn'));
    expect(refusal('vessels.save', { id: 3, vessel: tank('T3', 999) })).toMatchObject(
      naming('ledger.overfilled'),
    );
    expect(litres()).toEqual([200, 800, 1000]);
    expect(call('operations.list').lines.map(({ version }) => version)).toEqual([1, 1, 1]);
  });
});

describe('edits', () => {
  const spec = (more) => ({ order: order({ profile: { specs: [{ analyteId: 'ph', ...more }] } }) });

  it.each([
    ['record.taken', 'vessels.save', { vessel: tank('t1') }],
    ['record.missing', 'vessels.save', { id: 99, vessel: tank('T9') }],
    ['vessel.heelOverCapacity', 'vessels.save', { vessel: tank('T9', 1, { heel: 2 * L }) }],
    ['record.inUse', 'vessels.delete', { id: 1 }],
    ['ledger.vesselTwice', 'operations.add', { operation: transfer(10, { 1: 1 }, 1) }],
    [
      'lot.sharesOverOne',
      'operations.add',
      {
        operation: operation('relabel', 10, 1, {
          lot: { composition: [{ share: 0.7 }, { share: 0.4 }] },
        }),
      },
    ],
    ['ledger.editedMeanwhile', 'operations.cancel', { id: 3, version: 2 }],
    ['order.noVolume', 'orders.save', { order: order({ volume: {} }) }],
    ['order.desiredOutside', 'orders.save', { order: order({ volume: { desired: 2, max: 1 } }) }],
    ['profile.crossed', 'orders.save', spec({ min: 4, max: 3 })],
    ['record.missing', 'orders.save', spec({ analyteId: 'absent' })],
    ['record.missing', 'orders.save', { order: order({ styleId: 5 }) }],
    [
      'profile.emptyShare',
      'styles.save',
      { style: { name: 'S', profile: { shares: [{ min: 0.5 }] } } },
    ],
    ['analyte.reserved', 'analytes.save', { analyte: { id: 'price', name: 'Price' } }],
    [
      'analyte.unitMismatch',
      'analytes.save',
      { analyte: { id: 'sugar', name: 'Sugar', shownUnit: 'meq/L' } },
    ],
    ['origin.circular', 'origins.save', { name: 'Gers', within: 'GERS' }],
  ])('are refused with %s by %s', (code, name, argument) => {
    expect(blended().refusal(name, argument)?.code).toBe(code);
  });

  it('of the analyses grid are saved together or not at all', () => {
    const { call, refusal } = blended();
    const results = [result(1, 2, 'ph', 3), result(2, 2, 'ph', 3.5)];
    expect(
      refusal('analyses.save', { results: [...results, result(1, 2, 'absent', 1)] })?.code,
    ).toBe('record.missing');
    expect(call('analyses.grid').dates).toEqual([]);
    call('analyses.save', { results });
    const { rows, columns } = call('analyses.grid', { date: march(2) });
    expect([columns, rows[0].ofTheDay.ph]).toEqual([['ph'], { ...results[0], after: null }]);
    expect(call('analyses.grid').rows[2].latest.ph).toMatchObject({
      value: 3.1,
      marks: ['predicted', 'estimated'],
    });
    call('analyses.save', { cleared: [{ vesselId: 2, analyteId: 'ph', date: march(2) }] });
    expect(call('vessels.page', { id: 3 }).series).toEqual([]);
  });

  it('of an analyte keep its unit once it has results', () => {
    const { call, refusal } = blended();
    const analyte = { id: '__proto__', name: 'Rotundone', unit: 'ng/L' };
    call('analytes.save', { analyte });
    call('analyses.save', { results: [result(1, 2, analyte.id, 16)] });
    expect(refusal('analytes.save', { analyte: { ...analyte, unit: 'µg/L' } })?.code).toBe(
      'analyte.unitInUse',
    );
    expect(refusal('analytes.delete', { id: analyte.id })?.code).toBe('record.inUse');
    call('analytes.save', { analyte: { ...analyte, shownUnit: 'µg/L' } });
    call('orders.save', { order: order() });
    expect(Object.entries(call('orders.problem').problem.bases[0].analysis)).toEqual([
      [analyte.id, 0.016],
    ]);
  });

  it('of orders and styles read back whole', () => {
    const { call, refusal } = startSession();
    const styleId = call('styles.save', { style: { name: 'Dry' } });
    const full = order({
      customer: 'Caveau',
      dueDate: march(30),
      status: 'blended',
      volume: { min: 1, desired: 2, max: 3 },
      maxPrice: 1.5,
      colour: 'red',
      otherColours: ['white'],
      maxSources: 3,
      styleId,
      profile: {
        specs: [{ analyteId: 'ph', min: 3, max: 4, desired: 3.5, weight: 2 }],
        hue: { max: 0.7 },
        shares: [{ variety: 'Viognier', vintage: 2025, origin: 'Rhône', max: 0.2 }],
      },
      claims: {
        preset: 'us',
        varieties: ['Syrah', 'Viognier'],
        vintage: 2025,
        origin: 'Rhône',
        appellation: true,
        alcohol: 13,
      },
    });
    const id = call('orders.save', { order: order() });
    call('orders.save', { id, order: full });
    expect(call('orders.list').orders).toEqual([{ ...full, id }]);
    expect(refusal('styles.delete', { id: styleId })?.code).toBe('record.inUse');
    call('orders.delete', { id });
    call('styles.delete', { id: styleId });
    expect(call('orders.list')).toMatchObject({ orders: [], styles: [] });
  });

  it('of settings and label rules read back, and a preset can be put back', () => {
    const { call } = startSession();
    const settings = settingsSchema.parse({ winery: 'Mas', volumeUnit: 'gal', labelPreset: 'au' });
    const rules = { ...DEFAULT_LABEL_RULES.us, redSo2: 250 };
    call('settings.save', { settings });
    call('labelRules.save', { preset: 'au', rules });
    expect(call('settings.page')).toMatchObject({ settings, labelRules: { au: rules } });
    call('labelRules.save', { preset: 'au', rules: null });
    expect(call('settings.page').labelRules).toEqual(DEFAULT_LABEL_RULES);
  });

  it('merge synonyms either way, and part them again', () => {
    const { call, varieties } = blended();
    call('varieties.save', { name: 'Côt', synonymOf: 'malbec' });
    expect(varieties()).toEqual(['Malbec']);
    call('varieties.save', { name: 'Malbec', synonymOf: 'Côt' });
    expect(varieties()).toEqual(['Côt']);
    call('varieties.save', { name: 'Malbec', synonymOf: null });
    expect(varieties()).toEqual(['Côt', 'Malbec']);
  });
});

it('tells a watcher of each change, by this process or another, until it leaves', async () => {
  const { path, call, refusal } = blended();
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const [leaving, emit] = [new AbortController(), vi.fn()];
  const watching = call('book.watch', undefined, { emit, signal: leaving.signal });
  call('vessels.save', { vessel: tank('T4') });
  refusal('vessels.save', { vessel: tank('T4') });
  expect(emit.mock.calls).toEqual([[{ event: 'book.changed', payload: { demo: false } }]]);
  startSession(path).call('vessels.save', { vessel: tank('T5') });
  vi.advanceTimersToNextTimer();
  expect(emit).toHaveBeenCalledTimes(2);
  leaving.abort();
  await watching;
  call('vessels.save', { vessel: tank('T6') });
  expect(emit).toHaveBeenCalledTimes(2);
});
