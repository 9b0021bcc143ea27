import { describe, expect, it } from 'vitest';
import {
  failureOf,
  holding,
  L,
  march,
  opening,
  operation,
  tank,
  transfer,
} from '../../support/book.ts';
import { issuedSheet, M1, S2, W1, X6 } from '../../support/issued-sheet.ts';
import { into } from '../../support/work.ts';

const codeOf = (work) => failureOf(work)?.code;

function pumpedThenLeaking() {
  const sheet = issuedSheet();
  sheet.finish(2);
  sheet.lose(23, W1, 200);
  return sheet;
}

describe('a level that is recorded late', () => {
  it.each([
    ['no volume', () => undefined],
    ['the page’s volume', (line) => line.volume / L],
    ['the printed volume', (line) => line.step.volume / L],
  ])('reads no gauge with %s', (_, volumeOf) => {
    const { record, lines, litresIn, kinds } = pumpedThenLeaking();
    record(3, 22, volumeOf(lines()[2]));
    expect(litresIn('W1')).toBe(4800);
    expect(kinds()).not.toContain('gauge');
    expect(lines()[2]).toMatchObject({ volume: 5000 * L, isAsBooked: true });
  });

  it('is offered as the book has it on that day', () => {
    const { call, key } = pumpedThenLeaking();
    const levels = [22, 23].map((day) => call('sheets.level', { ...key(3), date: march(day) }));
    expect(levels).toEqual([5000 * L, 4800 * L]);
  });

  it('is kept if somebody read it, even where it repeats another figure', () => {
    const { record, correct, litresIn } = pumpedThenLeaking();
    record(3, 22, 4800, { isMeasured: true });
    expect(litresIn('W1')).toBe(4600);
    correct(3, 22, 5000, { isMeasured: true });
    correct(1, 22, 450);
    expect(litresIn('W1')).toBe(4800);
    correct(3, 22);
    expect(litresIn('W1')).toBe(4750);
  });

  it('reads no gauge when only its day is corrected', () => {
    const { record, correct, litresIn, kinds } = pumpedThenLeaking();
    record(3, 24, 4800);
    correct(3, 22, 4800);
    expect([litresIn('W1'), kinds().includes('gauge')]).toEqual([4800, false]);
  });

  it('is the level before later work, for a wine blended in place', () => {
    const before = [operation('gauge', 2, M1, { volume: 4500 * L })];
    const { record, lose, lines, litresIn } = issuedSheet({
      before,
      destination: into('A', [M1], M1),
    });
    lose(23, M1, 100);
    record(1, 22, lines()[0].volume / L);
    record(2, 22);
    expect([litresIn('M1'), lines()[0].volume]).toEqual([4900, 4500 * L]);
  });

  it('goes before a load of its day that was entered first', () => {
    const { call, key, finish, add, record, litresIn } = issuedSheet();
    finish(2);
    add(operation('dispatch', 22, W1, { volume: 2000 * L, orderId: 1 }));
    expect(call('sheets.level', { ...key(3), date: march(22) })).toBe(5000 * L);
    record(3, 22, 4990);
    expect(litresIn('W1')).toBe(2990);
  });

  it('refuses a step, a correction and a load dated after today', () => {
    const { record, correct, finish, dispatch } = issuedSheet();
    expect(() => record(1, 26)).toThrow('26 Mar 2026 is after today, 25 Mar 2026');
    finish();
    expect(codeOf(() => correct(3, 26))).toBe('sheet.futureDate');
    expect(codeOf(() => dispatch(100, { date: march(26) }))).toBe('sheet.futureDate');
    expect(codeOf(() => dispatch(100, { date: march(21) }))).toBe('sheet.loadTooEarly');
  });
});

describe('a drain with no volume', () => {
  /** Step 1 drains the 10 L that a racking on the 5th has left in W1. */
  function withHeel() {
    const before = [opening(W1, 1000, { colour: 'red' }), transfer(5, { [W1]: 990 }, X6)];
    const sheet = issuedSheet({ before });
    const { id } = sheet.cellar().entries.at(-1).operation;
    const rack = (litres) =>
      sheet.call('operations.correct', { id, operation: transfer(5, { [W1]: litres }, X6) });
    return { ...sheet, rack };
  }

  it('still empties the vessel once the book is corrected', () => {
    const { finish, rack, lines, litresIn, cellar, kinds } = withHeel();
    finish();
    for (const racked of [980, 1000, 995]) {
      rack(racked);
      expect([lines()[0].volume / L, litresIn('W1')]).toEqual([1000 - racked, 5000]);
      expect(holding(cellar(), 'W1').lot.price).toBe(1.1);
    }
    expect(kinds()).not.toContain('gauge');
  });

  it('never writes off more than dregs', () => {
    const { record, rack, lines, litresIn, finish, lose } = withHeel();
    expect(() => record(1, 4)).toThrow('the book has 1,000\u00a0L in W1');
    record(1, 22);
    rack(500);
    expect([lines()[0].volume / L, litresIn('W1')]).toEqual([10, 490]);
    finish();
    lose(24, W1, 5400);
    rack(510);
    expect(litresIn('W1')).toBe(80);
  });

  it('stops following once it is measured, or cancelled in the history', () => {
    const { call, record, correct, rack, lines, litresIn, cellar } = withHeel();
    record(1, 22, 10, { isMeasured: true });
    rack(980);
    expect(litresIn('W1')).toBe(10);
    correct(1, 22);
    expect(litresIn('W1')).toBe(0);
    call('operations.cancel', { id: cellar().entries.at(-1).operation.id });
    expect([litresIn('W1'), lines()[0].doneOn]).toEqual([20, null]);
  });

  it('leaves the heel in the wine if it is skipped', () => {
    const { skip, page, finish, litresIn } = withHeel();
    skip(1);
    expect(page().obstacles).toEqual([]);
    expect(page().orders[0].verdict.volume).toBe(5010 * L);
    finish();
    expect(litresIn('W1')).toBe(5010);
  });
});

it('records several steps as planned, all of them or none', () => {
  const { call, lose, lines, litresIn, status } = issuedSheet();
  const recordAll = () =>
    call('sheets.recordAsPlanned', { sheet: 1, revision: 1, steps: [1, 2, 3], date: march(22) });
  const loss = lose(21, M1, 2000);
  expect(codeOf(recordAll)).toBe('ledger.overdrawn');
  expect([litresIn('W1'), lines()[0].doneOn]).toEqual([0, null]);
  call('operations.cancel', { id: loss });
  recordAll();
  expect([litresIn('W1'), lines()[2].volume, status()]).toEqual([5000, 5000 * L, 'blended']);
});

it.each([
  [
    'taken back',
    ({ call, record, key }) => {
      record(2, 22);
      call('sheets.correct', { ...key(2), entry: null });
    },
  ],
  [
    'skipped and put back',
    ({ skip }) => {
      skip(2);
      skip(2, false);
    },
  ],
  ['skipped on an earlier day', ({ skip }) => skip(2)],
])('puts a step that was %s after a reading that was entered meanwhile', (_, putOff) => {
  const sheet = issuedSheet();
  putOff(sheet);
  sheet.clock.now = new Date('2026-03-26T10:00:00Z');
  sheet.add(operation('gauge', 26, M1, { volume: 5990 * L }));
  sheet.record(2, 26);
  expect([sheet.litresIn('M1'), sheet.litresIn('W1')]).toEqual([1490, 4500]);
});

it('keeps the source and the loss that a pumping was given in the history', () => {
  const { call, record, correct, cellar, litresIn } = issuedSheet();
  record(1, 22);
  const { id, ...pumping } = cellar().entries.at(-1).operation;
  const draws = [{ vesselId: X6, volume: 500 * L, loss: 5 * L }];
  call('operations.correct', { id, operation: { ...pumping, draws } });
  correct(1, 21, 520);
  expect(['S2', 'X6', 'W1'].map(litresIn)).toEqual([6000, 5475, 520]);
});

describe('a skipped step', () => {
  it('frees its wine, holds no other step back, and can be put back', () => {
    const { call, skip, lines, reserved, finish, status, page } = issuedSheet();
    skip(1);
    expect([reserved(S2), lines()[2].waitsFor]).toEqual([0, [2]]);
    expect(page().stages[0].result.outcome).toMatchObject({ volume: 4500, costPerLitre: 1 });
    skip(1, false);
    expect(reserved(S2)).toBe(500);
    skip(1);
    finish();
    expect([status(), page().state]).toEqual(['blended', 'done']);
    expect(call('sheets.list')).toMatchObject([{ done: 2, left: 0, skipped: 1 }]);
    expect(codeOf(() => skip(1, false))).toBe('sheet.stepBuiltOn');
    expect(codeOf(() => skip(2))).toBe('sheet.stepRecorded');
  });

  it('keeps its place in the day if it was done after all', () => {
    const { skip, record, litresIn, lines } = issuedSheet();
    skip(1);
    record(2, 22);
    record(3, 22, 4990);
    record(1, 22);
    expect([litresIn('W1'), lines()[0].isSkipped]).toEqual([4990, false]);
  });

  it('finishes a wine that was not mixed, but not one that was never pumped', () => {
    const mixless = issuedSheet();
    mixless.finish(2);
    mixless.skip(3);
    expect([mixless.status(), mixless.reserved(W1)]).toEqual(['blended', 5000]);
    const idle = issuedSheet();
    for (const step of [1, 2, 3]) idle.skip(step);
    expect([idle.status(), idle.page().orders[0].verdict]).toEqual(['open', null]);
  });
});

it('flags a renamed vessel with both names, while a step needs it', () => {
  const { call, page, finish } = issuedSheet();
  call('vessels.save', { id: S2, vessel: tank('S9', 8000, { heel: 10 * L }) });
  expect(page().changes).toEqual([{ code: 'renamed', params: { vessel: 'S9', printed: 'S2' } }]);
  expect(call('sheets.list')[0].isFlagged).toBe(true);
  finish(1);
  expect(page().changes).toEqual([]);
});
