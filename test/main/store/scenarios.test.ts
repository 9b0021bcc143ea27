import { copyFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { adjustmentAt } from '../../../src/domain/scenario/edit.ts';
import { listBackups } from '../../../src/main/store/file/backups.ts';
import { Book } from '../../../src/main/store/book.ts';
import { MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import {
  FORMAT_1_BOOK,
  L,
  opening,
  operation,
  order,
  scratchBookPath,
  tank,
} from '../../support/book.ts';
import { startSession } from './session.ts';

const ALL = {};

/** Tanks T1 and T2, the orders A and B, and a scenario that caps B at 900 L of T2. */
function steeredBook() {
  const session = startSession();
  const { call } = session;
  for (const code of ['T1', 'T2']) {
    call('operations.add', {
      operation: opening(call('vessels.save', { vessel: tank(code) }), 5000),
    });
  }
  for (const reference of ['A', 'B']) call('orders.save', { order: order({ reference }) });
  const id = call('scenarios.add', { name: `Spring'); DROP TABLE scenario; --`, choice: ALL });
  const page = () => call('scenarios.page', { id });
  const { planning } = page();
  const cap = adjustmentAt(planning, planning.problem, {
    path: '/targets/1/sources/T2/maxVolume',
    value: 900,
  });
  call('scenarios.steer', { id, steering: { adjustments: [cap] } });
  return { ...session, id, page, cap };
}

it('adds scenarios to a book of the format before, after a backup, and changes nothing else', () => {
  const path = scratchBookPath();
  copyFileSync(FORMAT_1_BOOK, path);
  const inFormat = (format) => {
    const book = Book.open(path, { migrations: MIGRATIONS.slice(0, format) });
    const rows = book.read((db) => {
      const tables = db
        .prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`)
        .pluck()
        .all();
      return Object.fromEntries(
        tables.map((name) => [name, db.prepare(`SELECT * FROM ${name}`).all()]),
      );
    });
    book.close();
    return rows;
  };
  const before = inFormat(2);
  const backups = listBackups(path).length;
  expect(inFormat(3)).toEqual({ ...before, scenario: [] });
  expect(listBackups(path)).toHaveLength(backups + 1);

  const { call } = startSession(path);
  const id = call('scenarios.add', { name: 'First', choice: ALL });
  expect(call('scenarios.page', { id }).planning.problem).toEqual(call('orders.problem').problem);
});

it('keeps a scenario across a restart, and never replays or changes the cellar for it', () => {
  const { books, call, id, cap, path, page } = steeredBook();
  const cellar = books.own().cellar();
  const transfers = [{ from: { name: 'T1', record: 1 }, to: { name: 'A', record: 1 }, volume: 5 }];
  call('scenarios.rememberPlan', { id, transfers });
  expect(books.own().cellar()).toBe(cellar);
  const { name } = page();
  books.close();
  expect(startSession(path).call('scenarios.page', { id })).toMatchObject({
    name,
    revision: 2,
    steering: { adjustments: [cap] },
    lastPlan: transfers,
    drift: [],
  });
});

it('duplicates under a free name, refuses a taken one, and deletes', () => {
  const { call, refusal, id, cap } = steeredBook();
  call('scenarios.edit', { id, name: 'Été', choice: ALL });
  const copy = call('scenarios.duplicate', { id: call('scenarios.duplicate', { id }) });
  expect(call('scenarios.page', { id: copy }).steering.adjustments).toEqual([cap]);
  expect(refusal('scenarios.edit', { id: copy, name: 'ete', choice: ALL }).code).toBe(
    'record.taken',
  );
  call('scenarios.delete', { id });
  expect(call('scenarios.list').map(({ name }) => name)).toEqual(['Été (3)', 'Été (2)']);
  expect(refusal('scenarios.steer', { id, steering: {} }).code).toBe('record.missing');
});

it('starts on an unadjusted scenario of the same choice, and never on an adjusted one', () => {
  const { call, id } = steeredBook();
  const start = (choice) => call('scenarios.start', { name: 'Today', choice });
  const fresh = start(ALL);
  expect(fresh).not.toBe(id);
  expect(start(ALL)).toBe(fresh);
  expect(start({ orderIds: [2] })).not.toBe(fresh);
});

it('says how the cellar has changed, and since when, until that is noted', () => {
  const { call, id, page, clock } = steeredBook();
  clock.now = new Date('2026-03-25T10:00:00Z');
  call('operations.add', { operation: operation('loss', 22, 1, { volume: 100 * L }) });
  call('scenarios.edit', { id, name: 'Renamed', choice: ALL });
  expect(page()).toMatchObject({
    seenOn: '2026-03-20',
    drift: [{ kind: 'volume', name: 'T1', from: 5000, to: 4900 }],
  });
  call('scenarios.acknowledge', { id });
  expect(page()).toMatchObject({ seenOn: '2026-03-25', drift: [] });
});

it('outlives its orders, and keeps their adjustments', () => {
  const { call, refusal, id, page, cap } = steeredBook();
  call('orders.delete', { id: 2 });
  const { planning, steering, drift } = page();
  expect(drift).toEqual([{ kind: 'orderGone', name: 'B' }]);
  expect([...adjust(planning, steering.adjustments).setAside]).toEqual([
    [cap, { code: 'wineGone' }],
  ]);

  expect(refusal('scenarios.edit', { id, name: 'None', choice: { orderIds: [2] } }).code).toBe(
    'orders.noneToPlan',
  );
  call('orders.save', { id: 1, order: order({ reference: 'A', status: 'blended' }) });
  expect(page()).toMatchObject({
    planning: null,
    failure: { code: 'orders.noneToPlan' },
    steering,
  });
  expect(page().name).not.toBe('None');
});

it('leaves a scenario of a newer version as it is, and still lists it', () => {
  const { books, call, refusal, id } = steeredBook();
  books.own().change((db) => db.exec(`UPDATE scenario SET steering = '{"version":2}'`));
  expect(refusal('scenarios.page', { id }).code).toBe('scenario.unreadable');
  expect(call('scenarios.list')).toMatchObject([{ id }]);
});
