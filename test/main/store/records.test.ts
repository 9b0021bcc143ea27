import { describe, expect, it } from 'vitest';
import { describeWithOptions } from '../../../src/domain/failures/import-questions.ts';
import { applyImport, previewImport } from '../../../src/main/import/importer.ts';
import { holding, L, march, opening, operation, result, transfer } from '../../support/book.ts';
import { requestOf } from '../../support/importing.ts';
import { startSession } from './session.ts';

const wine = (variety, price, colour = 'red') => ({
  name: variety,
  colour,
  price,
  composition: [{ variety, share: 1 }],
});

/** On 20 March. T1 has 3,000 L of Merlot and T2 as much Tannat; T3 and T4 are empty. */
function cellar() {
  const session = startSession();
  const { call, books } = session;
  ['T1', 'T2', 'T3', 'T4'].forEach(session.addTank);
  const add = (draft, more = {}) => call('operations.add', { operation: draft, ...more });
  add(opening(1, 3000, wine('Merlot', 2)));
  add(opening(2, 3000, wine('Tannat', 3.5)));
  const held = (code) => holding(books.own().cellar(), code);
  const request = (kind, text, choices, today = march(20)) => ({
    ...requestOf(kind, text, choices),
    today,
  });
  return {
    ...session,
    add,
    held,
    litres: (code) => held(code).volume / L,
    measure: (vessel, day, value, after) =>
      call('analyses.save', { results: [result(vessel, day, 'alcohol', value, null, after)] }),
    alcohol: (code) => {
      const reading = held(code).lot.readings.get('alcohol');
      return reading && [Number(reading.value.toFixed(6)), reading.basis];
    },
    order: () =>
      books
        .own()
        .cellar()
        .entries.map((entry) => entry.operation.id),
    bring: (...file) => applyImport(books.own(), request(...file)),
    preview: (...file) => previewImport(books.own(), request(...file)),
  };
}

function sampledAndBlended() {
  const book = cellar();
  book.measure(1, 10, 15);
  book.measure(2, 10, 11);
  return { ...book, blend: book.add(transfer(10, { 2: 3000 }, 1)) };
}

describe('a result', () => {
  it('of the morning is of an ingredient, and one entered after the blend is of the blend', () => {
    const { alcohol, measure, call, blend } = sampledAndBlended();
    expect(alcohol('T1')).toEqual([13, 'predicted']);
    measure(1, 10, 15);
    expect(alcohol('T1')).toEqual([13, 'predicted']);
    measure(1, 10, 14, null);
    expect(alcohol('T1')).toEqual([12.5, 'predicted']);
    measure(1, 10, 12.6);
    expect(alcohol('T1')).toEqual([12.6, 'measured']);
    const [row] = call('analyses.grid', { date: march(10) }).rows;
    expect(row.moments).toMatchObject([
      { after: null, volume: 3000 * L, ofTheDay: { alcohol: { value: 14 } } },
      { after: blend, filling: { sources: ['T2'] }, ofTheDay: { alcohol: { value: 12.6 } } },
    ]);
    const cleared = [{ vesselId: 1, date: march(10), analyteId: 'alcohol', after: blend }];
    call('analyses.save', { cleared });
    expect(alcohol('T1')).toEqual([12.5, 'predicted']);
  });

  it('goes with its wine when the tank is racked and refilled that day', () => {
    const { add, alcohol, measure } = cellar();
    measure(1, 10, 15);
    add(transfer(10, { 1: 3000 }, 3));
    add(transfer(10, { 2: 3000 }, 1));
    expect([alcohol('T3'), alcohol('T1')]).toEqual([[15, 'measured'], undefined]);
  });

  it('passes to a blend that is entered late, if the user says so', () => {
    const { add, alcohol, measure, call } = cellar();
    measure(1, 10, 13.1);
    const placement = { kind: 'transfer', date: march(10), vesselId: 1 };
    expect(call('operations.leadUp', placement).wasSampled).toBe(true);
    add(transfer(10, { 2: 3000 }, 1), { sampledAfter: true });
    expect(alcohol('T1')).toEqual([13.1, 'measured']);
  });

  it('of a vessel that was empty is of the whole blend that came that day', () => {
    const { add, alcohol, measure } = cellar();
    measure(3, 10, 13.1);
    for (const source of [1, 2]) add(transfer(10, { [source]: 1000 }, 3, { lotName: 'Cuvée' }));
    expect(alcohol('T3')).toEqual([13.1, 'measured']);
  });

  it('of a blend stays so when an earlier day turns out to have filled the vessel', () => {
    const { add, alcohol, measure } = cellar();
    measure(3, 10, 12);
    add(transfer(10, { 1: 1000 }, 3));
    measure(3, 10, 13);
    add(transfer(9, { 2: 1000 }, 3));
    expect(alcohol('T3')).toEqual([13, 'measured']);
  });

  it('stays with its blend through a cancellation and a wrong date that are undone', () => {
    const { alcohol, measure, call, blend } = sampledAndBlended();
    measure(1, 10, 13.2);
    call('operations.cancel', { id: blend });
    for (const day of [12, 10]) {
      call('operations.correct', { id: blend, operation: transfer(day, { 2: 3000 }, 1) });
    }
    expect(alcohol('T1')).toEqual([13.2, 'measured']);
  });

  it('passes to a blend that is entered in place of its cancelled one', () => {
    const { alcohol, measure, call, blend } = sampledAndBlended();
    measure(1, 10, 13.2);
    call('operations.cancel', { id: blend });
    const id = call('operations.add', { operation: transfer(10, { 2: 2900 }, 1) });
    expect(alcohol('T1')).toEqual([13.2, 'measured']);
    call('analyses.save', {
      cleared: [{ vesselId: 1, date: march(10), analyteId: 'alcohol', after: id }],
    });
    expect(alcohol('T1')).toEqual([expect.closeTo((15 * 3000 + 11 * 2900) / 5900), 'predicted']);
  });

  it('in a file is asked about, unless the book has it already', () => {
    const { alcohol, bring, preview } = sampledAndBlended();
    const file = (value) => `Tank,Date,Alcohol (% vol)\nT1,${march(10)},${value}`;
    expect(preview('analyses', file(15))).toMatchObject({ questions: [], changes: { items: [] } });
    const [question] = preview('analyses', file(14)).questions;
    expect(describeWithOptions(question, 'en', 'lab.csv')).toContain(
      '--sampled "T1 2026-03-10=before"',
    );
    bring('analyses', file(14), question.answers[0].choices);
    expect(alcohol('T1')).toEqual([12.5, 'predicted']);
    bring('analyses', file(12.7), { sampled: [{ when: 'after' }] });
    expect(alcohol('T1')).toEqual([12.7, 'measured']);
  });

  it('can still be seen once the wine is bottled', () => {
    const { add, measure, call } = cellar();
    measure(1, 10, 15);
    add(operation('bottling', 12, 1, { volume: 3000 * L }));
    expect(call('lots.page', { id: 1 }).series).toMatchObject([{ latest: { value: 15 } }]);
    expect(call('analyses.grid', { date: march(11) }).rows[0]).toMatchObject({
      lot: 'Merlot',
      volume: 3000 * L,
      latest: { alcohol: { value: 15 } },
    });
    expect(call('analyses.grid').rows[0]).toMatchObject({ lot: null, volume: 0 });
  });
});

describe('a change of details', () => {
  const relabel = (day, vesselId, lot) => operation('relabel', day, vesselId, { lot });

  it('that repeats the whole description says only what differs', () => {
    const { add, call, held } = cellar();
    add(operation('receipt', 2, 2, { volume: 1500 * L, lot: wine('Tannat', 3.5) }));
    const id = add(transfer(5, { 1: 3000, 2: 2000 }, 3));
    add(relabel(6, 3, { ...call('vessels.page', { id: 3 }).lot, name: 'Cuvée' }));
    call('operations.correct', { id, operation: transfer(5, { 1: 3000, 2: 4500 }, 3) });
    expect(held('T3').lot).toMatchObject({
      name: 'Cuvée',
      price: 2.9,
      composition: [
        { variety: 'Tannat', share: 0.6 },
        { variety: 'Merlot', share: 0.4 },
      ],
    });
  });

  it('that is entered late neither undoes another nor is undone by it', () => {
    const { add, call, held } = cellar();
    add(relabel(10, 1, { name: 'Hill' }));
    const then = call('operations.leadUp', { kind: 'relabel', date: march(5), vesselId: 1 });
    expect(then.lots[1].name).toBe('Merlot');
    add(relabel(5, 1, { price: 2.2, colour: null }));
    expect(held('T1').lot).toMatchObject({ name: 'Hill', price: 2.2, colour: null });
  });

  it('leaves the earlier lines of the register as they were', () => {
    const { add, call } = cellar();
    add(transfer(5, { 1: 1000, 2: 500 }, 3, { lotName: 'Trial' }));
    add(operation('dispatch', 6, 3, { volume: 100 * L }));
    const register = () => call('register.read', { from: march(1), to: march(9) });
    const before = register();
    add(relabel(10, 1, { name: 'Hill' }));
    add(relabel(10, 3, { name: 'Cuvée', colour: 'rose' }));
    expect(register()).toEqual(before);
  });

  it('from a stock file leaves a blend’s cost and composition to the ledger', () => {
    const { add, call, held, bring } = cellar();
    const id = add(transfer(5, { 1: 1000, 2: 1000 }, 3));
    bring('stock', 'Tank,Capacity (L),Volume (L),Lot\nT3,10000,2000,Cuvée');
    call('operations.correct', { id, operation: transfer(5, { 1: 1500, 2: 500 }, 3) });
    expect(held('T3').lot).toMatchObject({ name: 'Cuvée', price: 2.375 });
  });
});

describe('opening stock in a vessel with a past', () => {
  it('is refused where it would join a blend, unless it is dated before', () => {
    const { add, refusal, held } = cellar();
    add(transfer(5, { 1: 1000 }, 3));
    const late = { ...opening(3, 1000, wine('Tannat', 3)), date: march(20) };
    expect(refusal('operations.add', { operation: late }).code).toBe('ledger.lateOpening');
    add({ ...late, date: march(4) });
    expect(held('T3').lot.price).toBe(2.5);
  });

  it('counts from its own date, and balances in the register', () => {
    const { add, held, call } = cellar();
    add(transfer(5, { 1: 1000 }, 3));
    add(transfer(6, { 3: 1000 }, 4));
    add({ ...opening(3, 500, wine('Tannat', 3)), date: march(20) });
    expect(held('T4').lot.composition).toEqual([{ variety: 'Merlot', share: 1 }]);
    const { total } = call('register.read', { from: march(1), to: march(31) });
    expect(total).toMatchObject({ opening: 6000 * L, received: 500 * L, closing: 6500 * L });
  });
});

describe('within a day', () => {
  const at = (time, from, to) => transfer(20, { [from]: 1000 }, to, { time });

  it('timed work follows the stock file, and the untimed work that it needs', () => {
    const { add, bring, litres } = cellar();
    bring('stock', 'Tank,Capacity (L),Volume (L)\nT1,10000,8950');
    add(transfer(20, { 1: 5000 }, 3, { time: '09:00' }));
    expect([litres('T1'), litres('T3')]).toEqual([3950, 5000]);
    add(at(null, 2, 4));
    add(at('10:00', 4, 1));
    expect([litres('T1'), litres('T4')]).toEqual([4950, 0]);
  });

  it('an earlier time passes a later one, and what was built on that', () => {
    const { add, order } = cellar();
    const late = add(at('14:00', 1, 3));
    const onLate = add(operation('loss', 20, 3, { volume: L }));
    const needed = add(at(null, 2, 4));
    const early = add(at('09:00', 4, 2));
    expect(order()).toEqual([1, 2, needed, early, late, onLate]);
  });

  it('the user can move an operation, and it stays there through other corrections', () => {
    const { add, call, order, refusal, held } = cellar();
    const [first, second] = [add(at('08:00', 1, 3)), add(at('09:00', 2, 1))];
    const correct = (more, before) =>
      call('operations.correct', {
        id: second,
        operation: { ...at('09:00', 2, 1), ...more },
        before,
      });
    correct({}, first);
    correct({ note: 'Checked' });
    expect(order()).toEqual([1, 2, second, first]);
    expect(held('T3').lot.price).toBe(2.375);
    const elsewhere = { operation: transfer(19, { 1: 10 }, 4), before: first };
    expect(refusal('operations.add', elsewhere).code).toBe('ledger.otherDay');
  });
});

describe('a date after today', () => {
  const nextYear = { ...operation('loss', 20, 1, { volume: 500 * L }), date: '2027-03-20' };

  it('is a plan, which counts only once it is recorded as done', () => {
    const { add, call, clock, litres } = cellar();
    const id = add(nextYear);
    expect(call('operations.list').lines[0]).toMatchObject({ planned: true, movements: [] });
    clock.now = new Date('2027-04-01T12:00:00Z');
    expect([litres('T1'), call('operations.ahead')]).toEqual([3000, { planned: 1, misdated: 0 }]);
    call('operations.correct', { id, operation: nextYear });
    expect([litres('T1'), call('operations.ahead').planned]).toEqual([2500, 0]);
  });

  it('from an import with the clock ahead is mended by the next, with its results', () => {
    const { bring, books, call, litres, alcohol } = cellar();
    const stock = (lot, volume) => `Tank,Capacity (L),Volume (L),Lot\nT1,10000,${volume},${lot}`;
    bring('stock', stock('Syrah', 4000), {}, '2028-01-05');
    call('analyses.save', { results: [{ ...result(1, 1, 'alcohol', 14), date: '2028-01-06' }] });
    expect(call('operations.ahead').misdated).toBe(2);
    const { notes } = bring('stock', stock('Syrah', 3900));
    expect(JSON.stringify(notes)).toContain('redated');
    const dates = books
      .own()
      .cellar()
      .entries.map((entry) => entry.operation.date);
    expect(dates.slice(2)).toEqual([march(20), march(20), march(20)]);
    expect([litres('T1'), alcohol('T1')]).toEqual([3900, [14, 'measured']]);
  });

  it('goes before the work that was entered after it, once it is dated today', () => {
    const { add, bring, call, litres } = cellar();
    add(operation('loss', 20, 1, { volume: 100 * L }));
    bring('stock', 'Tank,Capacity (L),Volume (L)\nT1,10000,2000', {}, '2028-01-05');
    add(operation('loss', 20, 1, { volume: 500 * L }));
    call('operations.dateToday');
    expect(litres('T1')).toBe(1500);
  });

  it('in a book with many such days is the clock’s fault, and nothing is dated again', () => {
    const { add, bring, books, litres } = cellar();
    for (const day of [5, 6, 7, 8]) add(operation('loss', day, 1, { volume: L }));
    bring('stock', 'Tank,Capacity (L),Volume (L)\nT1,10000,2000', {}, '2001-01-01');
    const dates = books
      .own()
      .cellar()
      .entries.map((entry) => entry.operation.date);
    expect([litres('T1'), dates.slice(2)]).toEqual([2000, [5, 6, 7, 8, 8].map(march)]);
  });
});
