import fc from 'fast-check';
import { utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addBackup, backupPath, listBackups } from '../../../src/main/store/file/backups.ts';
import { addSheet } from '../../../src/main/store/sheets/sheets.ts';
import { L, march, opening, operation, scratchBookPath } from '../../support/book.ts';
import { startSession } from './session.ts';

const DAY = 86_400_000;
const WRONG_MOMENTS = ['2001-01-01T12:00:00Z', '2099-06-01T12:00:00Z'];

function sessionAt(moment, path) {
  const session = startSession(path);
  session.clock.now = new Date(moment);
  return session;
}

function setSystemClock(moment) {
  vi.useFakeTimers({ now: new Date(moment), toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
}

it('keeps the ten newest backups in their order, and one of each year, whatever the clock does', () => {
  const path = scratchBookPath();
  const anyDay = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true });
  const moments = fc.sample(fc.noBias(anyDay), { seed: 8, numRuns: 60 });
  for (const [index, moment] of moments.entries()) {
    addBackup(path, 'automatic', moment, (file) => writeFileSync(file, 'x'.repeat(index + 1)));
    const sizes = listBackups(path).map(({ bytes }) => bytes);
    const newest = Array.from({ length: Math.min(10, index + 1) }, (_, age) => index + 1 - age);
    expect(sizes.slice(0, 10)).toEqual(newest);
  }
  const years = (dates) => new Set(dates.map((date) => new Date(date).getUTCFullYear()));
  expect(listBackups(path).length).toBeLessThan(moments.length);
  expect(years(listBackups(path).map(({ madeAt }) => madeAt))).toEqual(years(moments));
});

describe.each(WRONG_MOMENTS)('a clock that jumps to %s', (wrong) => {
  it('does not hold backups up, then or once it is set right', () => {
    const session = startSession();
    const right = session.clock.now;
    for (const [index, moment] of [right, new Date(wrong), right].entries()) {
      session.clock.now = moment;
      session.addTank(`T${index}`);
      expect(session.books.backups()).toHaveLength(index + 1);
    }
  });

  it('changes neither the order of operations and their versions, nor the numbers of sheets', () => {
    const { call, addTank, books, clock } = startSession();
    const vesselId = addTank('T1');
    call('operations.add', { operation: opening(vesselId, 1000) });
    const gauge = (litres) => operation('gauge', 5, vesselId, { volume: litres * L });
    call('operations.add', { operation: gauge(900) });
    const first = books.own().change(addSheet);

    clock.now = new Date(wrong);
    setSystemClock(wrong);
    const id = call('operations.add', { operation: gauge(800) });
    call('operations.correct', { id, operation: gauge(700) });
    expect(books.own().cellar().holdings[0].volume).toBe(700 * L);
    expect(books.own().change(addSheet)).toBe(first + 1);
  });

  it('is questioned for the whole session, until it is set right', () => {
    const before = startSession();
    before.addTank('T1');
    before.books.close();
    const session = sessionAt(wrong, before.path);
    session.addTank('T2');
    expect(session.call('book.status').reminder).toEqual({
      kind: 'clock',
      today: expect.stringContaining(wrong.slice(0, 7)),
      lastUsedOn: expect.stringContaining(march(20).slice(0, 7)),
    });
    session.clock.now = before.clock.now;
    expect(session.call('book.status').reminder).toBeNull();
  });
});

describe('with time', () => {
  const latestCodes = ({ books, path }) =>
    startSession(backupPath(path, books.backups()[0])).codes();

  it('a change reaches a backup within the hour, although nothing follows it', () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const session = startSession();
    session.addTank('T1');
    session.addTank('T2');
    vi.advanceTimersByTime(3_600_000);
    expect(latestCodes(session)).toEqual(['T1', 'T2']);
    vi.advanceTimersByTime(DAY);
    expect(session.books.backups()).toHaveLength(2);
  });

  it('the backup that a crash prevented is made at the next start, and only then', () => {
    const crashed = startSession();
    crashed.addTank('T1');
    utimesSync(backupPath(crashed.path, crashed.books.backups()[0]), 0, 0);
    crashed.addTank('T2');
    const next = startSession(crashed.path);
    next.codes();
    expect(latestCodes(next)).toEqual(['T1', 'T2']);
    next.books.close();
    next.codes();
    expect(next.books.backups()).toHaveLength(2);
  });

  it('the user is reminded to save a copy, a month after the last', async () => {
    const { call, addTank, clock } = startSession();
    const reminderAfter = (days) => {
      clock.now = new Date(clock.now.getTime() + days * DAY);
      return call('book.status').reminder?.kind;
    };
    addTank('T1');
    expect([reminderAfter(29), reminderAfter(2)]).toEqual([undefined, 'copy']);
    await call('backups.saveCopy');
    expect(call('backups.list').lastCopy).toBe(clock.now.toISOString());
    expect([reminderAfter(29), reminderAfter(2)]).toEqual([undefined, 'copy']);
  });
});
