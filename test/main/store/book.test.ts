import Database from 'better-sqlite3';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { listBackups } from '../../../src/main/store/file/backups.ts';
import { formatOf, MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import {
  failureOf,
  holding,
  L,
  opening,
  operation,
  scratchBookPath,
  tank,
} from '../../support/book.ts';

function open(path, options = {}) {
  const book = Book.open(path, { create: true, lockWaitMs: 20, ...options });
  onTestFinished(() => book.close());
  return book;
}

function stockedPath() {
  const path = scratchBookPath();
  const book = Book.open(path, { create: true });
  book.change((db) => addOperation(db, opening(saveVessel(db, tank('T1')), 1000)));
  book.close();
  return path;
}

const addTank = (code) => (db) => saveVessel(db, tank(code));
const codes = (book) => book.cellar().vessels.map(({ code }) => code);

describe('opening', () => {
  it('creates nothing unless asked to', () => {
    const path = scratchBookPath();
    expect(failureOf(() => Book.open(path))?.code).toBe('book.absent');
    expect(existsSync(path)).toBe(false);
  });

  it('gives strict tables, foreign keys and a durable rollback journal', () => {
    open(scratchBookPath()).read((db) => {
      const pragmas = ['journal_mode', 'synchronous', 'foreign_keys'];
      expect(pragmas.map((name) => db.pragma(name, { simple: true }))).toEqual(['delete', 3, 1]);
      const loose = db
        .pragma('table_list')
        .filter(
          ({ name, type, strict }) => type === 'table' && !strict && !name.startsWith('sqlite_'),
        );
      expect(loose).toEqual([]);
    });
  });

  const withSqlite = (path, statement) => new Database(path).exec(statement).close();
  it.each([
    ['book.foreign', 'text', (path) => writeFileSync(path, 'Cuve;Volume\n')],
    [
      'book.foreign',
      'another database',
      (path) => withSqlite(path, 'PRAGMA application_id = 7; PRAGMA journal_mode = WAL'),
    ],
    ['book.newer', 'a later format', (path) => withSqlite(path, 'PRAGMA user_version = 999')],
    [
      'book.damaged',
      'a cut file',
      (path) => writeFileSync(path, readFileSync(path).subarray(0, 30_000)),
    ],
    [
      'book.damaged',
      'overwritten pages',
      (path) => writeFileSync(path, readFileSync(path).fill(7, 20_000, 60_000)),
    ],
    ['book.damaged', 'an emptied book', (path) => writeFileSync(path, '')],
  ])('refuses with %s, and leaves untouched, %s', (code, _, spoil) => {
    const path = stockedPath();
    spoil(path);
    const state = () => [readFileSync(path).toString('base64'), readdirSync(dirname(path))];
    const before = state();
    expect(failureOf(() => open(path))).toEqual({ code, params: { path } });
    expect(state()).toEqual(before);
  });

  it('is refused while another program has the file to itself, and works afterwards', () => {
    const path = stockedPath();
    const other = new Database(path).exec('BEGIN EXCLUSIVE');
    expect(failureOf(() => open(path))?.code).toBe('book.locked');
    other.close();
    expect(codes(open(path))).toEqual(['T1']);
  });

  it('backs up before a migration', () => {
    const path = stockedPath();
    const book = open(path, {
      migrations: [...MIGRATIONS, 'CREATE TABLE later (id INTEGER) STRICT'],
    });
    expect(book.read(formatOf)).toBe(MIGRATIONS.length + 1);
    const [backup] = listBackups(path);
    expect(backup.reason).toBe('migration');
    expect(codes(open(`${path}.backups/${backup.name}`))).toEqual(['T1']);
  });

  it('keeps the old format whole when a migration fails', () => {
    const path = stockedPath();
    const migrations = [...MIGRATIONS, "UPDATE vessel SET code = 'X'; DROP TABLE absent"];
    expect(() => open(path, { migrations })).toThrow('absent');
    expect(codes(open(path))).toEqual(['T1']);
  });
});

describe('a change', () => {
  it('is whole or nothing', () => {
    const book = open(stockedPath());
    const overdraw = (db) => {
      addTank('T2')(db);
      addOperation(db, operation('loss', 2, 1, { volume: 1001 * L }));
    };
    expect(failureOf(() => book.change(overdraw))?.code).toBe('ledger.overdrawn');
    expect(codes(book)).toEqual(['T1']);
  });

  it('is judged as a whole, not step by step', () => {
    const book = open(stockedPath());
    book.change((db) => {
      addOperation(db, operation('loss', 5, 1, { volume: 1500 * L }));
      addOperation(db, operation('receipt', 2, 1, { volume: 600 * L, lot: {} }));
    });
    expect(holding(book.cellar(), 'T1').volume).toBe(100 * L);
  });

  it('leaves nothing after a dry run, even in the cached replay', () => {
    const book = open(stockedPath());
    book.change((db) => [addTank('T2')(db), book.cellar()], { dryRun: true });
    expect(codes(book)).toEqual(['T1']);
  });

  it('is seen by another connection that has a cached replay', () => {
    const path = stockedPath();
    const [first, second] = [open(path), open(path)];
    expect(first.cellar()).toBe(first.cellar());
    second.change(addTank('T2'));
    expect(codes(first)).toEqual(['T1', 'T2']);
  });

  it('is refused while another writer holds the book, and can be made afterwards', () => {
    const path = stockedPath();
    const [first, second] = [open(path), open(path)];
    const failure = first.change(() => failureOf(() => second.change(addTank('T2'))));
    expect(failure?.code).toBe('book.locked');
    second.change(addTank('T2'));
    expect(codes(first)).toEqual(['T1', 'T2']);
  });

  it('is refused on a full disk', () => {
    const book = open(stockedPath());
    book.read((db) => db.pragma('max_page_count = 1'));
    const addMany = (db) => Array.from({ length: 2000 }, (_, index) => addTank(`N${index}`)(db));
    expect(failureOf(() => book.change(addMany))?.code).toBe('book.diskFull');
    expect(codes(book)).toEqual(['T1']);
  });

  it.each([
    ['file', 0o444, 0o777],
    ['folder', 0o666, 0o555],
  ])(
    'is refused with a read-only %s, which can still be read, until writing is allowed',
    (_, fileMode, folderMode) => {
      const path = stockedPath();
      chmodSync(path, fileMode);
      chmodSync(dirname(path), folderMode);
      // Permissions do not hold root back.
      const isRoot = process.geteuid?.() === 0;
      if (isRoot) process.seteuid('nobody');
      const book = open(path);
      try {
        expect(book.readOnlyFailure()?.code).toBe('book.readOnly');
        expect(failureOf(() => book.change(addTank('T2')))?.code).toBe('book.readOnly');
        expect(codes(book)).toEqual(['T1']);
      } finally {
        if (isRoot) process.seteuid(0);
        chmodSync(dirname(path), 0o700);
      }
      chmodSync(path, 0o600);
      book.change(addTank('T2'));
      expect(book.readOnlyFailure()).toBeUndefined();
      expect(codes(book)).toEqual(['T1', 'T2']);
    },
  );
});
