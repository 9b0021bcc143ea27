import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { writeAtomically } from '../../../src/main/files/write.ts';
import { Book } from '../../../src/main/store/book.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { scratchBookPath, tank } from '../../support/book.ts';
import { startSession } from '../store/session.ts';

// The errors that Windows is documented to give, played on whatever system runs the tests.
vi.mock('node:fs', async (original) => {
  const actual = await original();
  const spied = ['renameSync', 'rmSync', 'readFileSync', 'fsyncSync', 'accessSync'];
  return { ...actual, ...Object.fromEntries(spied.map((name) => [name, vi.fn(actual[name])])) };
});
const actual = await vi.importActual('node:fs');

/** Makes the calls that `isHit` picks fail, `times` times. */
function fail(syscall, code, { times = Infinity, isHit = () => true } = {}) {
  const name = `${syscall}Sync`;
  vi.mocked(fs[name]).mockImplementation((...args) => {
    if (isHit(...args) && times-- > 0) throw Object.assign(new Error(code), { code, syscall });
    return actual[name](...args);
  });
}

// The driver picks its native module by the platform, when it is first used.
Book.inMemory().close();

beforeEach(() => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

/** A book of T1 and T2, and a way to restore it to T1 alone. */
function sessionWithCopy() {
  const session = startSession();
  session.addTank('T1');
  const copy = { name: 'copy', bytes: session.books.own().bytes() };
  session.addTank('T2');
  return { ...session, restore: () => session.refusal('backups.restoreFile', copy)?.code };
}

it.each(['EPERM', 'EBUSY', 'EACCES'])('waits for a scanner that gives %s', async (code) => {
  const { restore, codes, path } = sessionWithCopy();
  fail('rename', code, { times: 3, isHit: (_, to) => to === path });
  expect(restore()).toBeUndefined();
  expect(codes()).toEqual(['T1']);

  const sheet = scratchBookPath();
  fail('rename', code, { times: 3 });
  await writeAtomically(sheet, Buffer.from('new'));
  expect(fs.readFileSync(sheet, 'utf8')).toBe('new');
});

it('says that another program has the book, if a restore can never replace it', () => {
  const { restore, codes, path } = sessionWithCopy();
  fail('rename', 'EPERM', { isHit: (_, to) => to === path });
  expect(restore()).toBe('book.locked');
  expect(codes()).toEqual(['T1', 'T2']);
  expect(fs.readdirSync(dirname(path))).toEqual(['cellar.sqlite', 'cellar.sqlite.backups']);
});

it('does not restore over a read-only book', () => {
  const { restore, codes } = sessionWithCopy();
  fail('access', 'EPERM');
  expect(restore()).toBe('book.readOnly');
  expect(codes()).toEqual(['T1', 'T2']);
});

it('does not let an old backup that cannot be deleted stop an import', () => {
  const { books, codes } = sessionWithCopy();
  fail('rm', 'EBUSY');
  for (let index = 3; index <= 14; index++) {
    books.own().change((db) => saveVessel(db, tank(`T${index}`)), { backup: 'import' });
  }
  expect(codes()).toHaveLength(14);
  expect(books.backups()).toHaveLength(13);
});

it('restores where a folder cannot be flushed', () => {
  const { restore, codes } = sessionWithCopy();
  fail('fsync', 'EPERM', { isHit: (file) => fs.fstatSync(file).isDirectory() });
  expect(restore()).toBeUndefined();
  expect(codes()).toEqual(['T1']);
});

it('restores over a book with a bad sector, which it moves since it cannot copy it', () => {
  const { restore, codes, path, books } = sessionWithCopy();
  books.close();
  fs.truncateSync(path, 30_000);
  fail('readFile', 'EIO', { isHit: (file) => file === path });
  expect(restore()).toBeUndefined();
  expect(books.backups().find(({ reason }) => reason === 'unreadable').bytes).toBe(30_000);
  expect(codes()).toEqual(['T1']);
});
