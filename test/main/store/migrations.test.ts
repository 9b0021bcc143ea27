import Database from 'better-sqlite3';
import { hash } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { backupPath, listBackups } from '../../../src/main/store/file/backups.ts';
import { formatOf, MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import { contentsOf } from '../../bench/faults/contents.ts';
import { failureOf, FORMAT_1_BOOK, scratchBookPath } from '../../support/book.ts';

const FORMATS = MIGRATIONS.map((_, index) => index + 1);
const fixtureOf = (format) => join(dirname(FORMAT_1_BOOK), `format-${format}.sqlite`);

/** Users' books have had these. A new migration adds a line; no line ever changes. */
const RELEASED = [
  '66a1a5b4d9f0fc85',
  '5751c1b8da2a19d9',
  '45afa7c636a58ed8',
  '168dc6cc3db2e36a',
  'ed31261d11a94574',
  '7c9e14487f3effbf',
  '532b6760cea76e1c',
];

function copyOf(fixture) {
  const path = scratchBookPath();
  copyFileSync(fixture, path);
  return path;
}

function rowsOf(db) {
  const tables = db.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all();
  return Object.fromEntries(
    tables
      .filter((name) => !name.startsWith('sqlite_'))
      .map((name) => [name, db.prepare(`SELECT * FROM ${name}`).all()]),
  );
}

function shapeOf(book) {
  const shape = book.read((db) => ({
    format: formatOf(db),
    schema: db.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all(),
  }));
  book.close();
  return shape;
}

it('has every released migration as it was released', () => {
  expect(MIGRATIONS.map((text) => hash('sha256', text).slice(0, 16))).toEqual(RELEASED);
});

describe.each(FORMATS)('the fixture book of format %i', (format) => {
  it('is of that format, with a row in every table', () => {
    const db = new Database(readFileSync(fixtureOf(format)));
    expect(formatOf(db)).toBe(format);
    expect(Object.entries(rowsOf(db)).filter(([, rows]) => rows.length === 0)).toEqual([]);
  });

  it('opens with all its rows, and the schema of a new book', () => {
    const book = Book.open(copyOf(fixtureOf(format)));
    const rows = rowsOf(new Database(readFileSync(fixtureOf(format))));
    // Of the label rules, an upgrade keeps what the user edited and corrects the rest.
    expect(book.read(rowsOf)).toMatchObject({
      ...rows,
      label_rules: [{ preset: 'au', red_so2: 250 }],
    });
    expect(book.read((db) => db.pragma('foreign_key_check'))).toEqual([]);
    expect(book.cellar().holdings).toHaveLength(20);
    expect(shapeOf(book)).toEqual(shapeOf(Book.inMemory()));
  });
});

it('does not touch a book of the current format', () => {
  const fixture = fixtureOf(MIGRATIONS.length);
  const path = copyOf(fixture);
  Book.open(path).close();
  expect(readFileSync(path).equals(readFileSync(fixture))).toBe(true);
});

it('leaves an older version the book as it was before the upgrade, and nothing else', () => {
  const path = copyOf(FORMAT_1_BOOK);
  Book.open(path).close();
  const upgraded = readFileSync(path);
  const older = { migrations: MIGRATIONS.slice(0, 1) };
  expect(failureOf(() => Book.open(path, older))?.code).toBe('book.newer');
  expect(readFileSync(path).equals(upgraded)).toBe(true);

  const backup = backupPath(path, listBackups(path)[0]);
  Book.open(backup, older).close();
  expect(contentsOf(backup)).toBe(contentsOf(FORMAT_1_BOOK));
});
