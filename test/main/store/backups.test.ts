import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addBackup, listBackups } from '../../../src/main/store/file/backups.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { failureOf, scratchBookPath, tank } from '../../support/book.ts';
import { startSession } from './session.ts';

const HOUR = 3_600_000;
const reasons = ({ books }) => books.backups().map(({ reason }) => reason);

describe('backups', () => {
  it('are made after a change once an hour, and on closing', () => {
    const session = startSession();
    session.addTank('T1');
    session.addTank('T2');
    expect(reasons(session)).toHaveLength(1);
    session.clock.now = new Date(session.clock.now.getTime() + HOUR);
    session.addTank('T3');
    session.addTank('T4');
    expect(reasons(session)).toHaveLength(2);
    session.books.close();
    expect(reasons(session)).toEqual(['automatic', 'automatic', 'automatic']);
  });

  it('hold the book as it was before an import', () => {
    const session = startSession();
    session.addTank('T1');
    session.books.own().change((db) => saveVessel(db, tank('T2')), { backup: 'import' });
    const { name } = session.books.backups().find(({ reason }) => reason === 'import');
    session.call('backups.restore', { name });
    expect(session.codes()).toEqual(['T1']);
  });

  it('that fail stop an import, but only warn after another change, until one succeeds', () => {
    const session = startSession();
    writeFileSync(`${session.path}.backups`, 'in the way');
    session.addTank('T1');
    expect(session.call('book.status')).toMatchObject({
      state: 'ready',
      failure: { code: 'backup.unwritable' },
    });
    const importing = () =>
      session.books.own().change((db) => saveVessel(db, tank('T2')), { backup: 'import' });
    expect(failureOf(importing)?.code).toBe('backup.unwritable');
    expect(session.codes()).toEqual(['T1']);

    rmSync(`${session.path}.backups`);
    session.call('backups.retry');
    expect(session.call('book.status').failure).toBeNull();
    expect(reasons(session)).toEqual(['automatic']);
  });

  it('that failed on closing are told of, and tried again at the next start', () => {
    const session = startSession();
    writeFileSync(`${session.path}.backups`, 'in the way');
    session.addTank('T1');
    expect(session.books.close()?.code).toBe('backup.unwritable');
    expect(session.call('book.status').failure?.code).toBe('backup.unwritable');
    session.books.close();
    rmSync(`${session.path}.backups`);
    expect(session.call('book.status').failure).toBeNull();
    expect(reasons(session)).toEqual(['automatic']);
  });

  it('thin out with age', () => {
    const path = scratchBookPath();
    const add = (reason, time) =>
      addBackup(path, reason, new Date(time), (file) => writeFileSync(file, 'x'));
    const start = Date.parse('2026-01-01T00:00:00Z');
    add('migration', start);
    for (let hours = 0; hours < 60 * 24; hours += 12) add('automatic', start + hours * HOUR);
    const days = listBackups(path).map(({ madeAt, reason }) => `${madeAt.slice(0, 10)} ${reason}`);
    expect(days).toHaveLength(10 + 9 + 1 + 1);
    expect(days.slice(-2)).toEqual(['2026-01-31 automatic', '2026-01-01 migration']);
  });
});

describe('a restore', () => {
  it('takes a saved copy, and can be undone', async () => {
    const session = startSession();
    session.addTank('T1');
    const { file } = await session.call('backups.saveCopy');
    session.addTank('T2');
    session.call('backups.restoreFile', file);
    expect(session.codes()).toEqual(['T1']);
    session.call('backups.restore', { name: session.call('backups.list').beforeLastRestore.name });
    expect(session.codes()).toEqual(['T1', 'T2']);
  });

  it('of a saved copy is backed up at once, in case the book is lost before any change', () => {
    const [old, fresh] = [startSession(), startSession()];
    old.addTank('T1');
    expect(fresh.codes()).toEqual([]);
    fresh.call('backups.restoreFile', { name: 'copy', bytes: old.books.own().bytes() });
    rmSync(fresh.path);
    fresh.call('backups.restore', { name: fresh.books.backups()[0].name });
    expect(fresh.codes()).toEqual(['T1']);
  });

  it('over a damaged book cannot be undone by going back to an earlier restore', () => {
    const session = startSession();
    session.addTank('T1');
    const { name } = session.call('backups.list').backups[0];
    session.call('backups.restore', { name });
    session.books.close();
    writeFileSync(session.path, 'not a book');
    session.call('backups.restore', { name });
    expect(session.call('backups.list').beforeLastRestore).toBeNull();
  });

  it.each([
    ['backup.unusable', () => new Uint8Array()],
    ['backup.unusable', () => Buffer.from('not a book')],
    ['backup.unusable', (bytes) => bytes.subarray(0, 30_000)],
    ['book.newer', (bytes) => bytes.fill(9, 62, 63)],
  ])('refuses a bad file with %s and changes nothing', (code, spoil) => {
    const session = startSession();
    session.addTank('T1');
    const bytes = spoil(session.books.own().bytes());
    session.addTank('T2');
    expect(session.refusal('backups.restoreFile', { name: 'copy', bytes })?.code).toBe(code);
    expect(session.codes()).toEqual(['T1', 'T2']);
    expect(readdirSync(dirname(session.path))).toEqual(['cellar.sqlite', 'cellar.sqlite.backups']);
  });

  it('reads listed backups alone', () => {
    const session = startSession();
    session.addTank('T1');
    expect(session.refusal('backups.restore', { name: '../cellar.sqlite' })?.code).toBe(
      'record.missing',
    );
  });

  it('waits for another writer, and is seen by it', () => {
    const first = startSession();
    first.addTank('T1');
    const file = { name: 'copy', bytes: first.books.own().bytes() };
    first.addTank('T2');
    const second = startSession(first.path);
    expect(first.books.own().change(() => second.refusal('backups.restoreFile', file))?.code).toBe(
      'book.locked',
    );
    second.call('backups.restoreFile', file);
    first.addTank('T3');
    expect(second.codes()).toEqual(['T1', 'T3']);
  });
});
