import { hash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { backupPath, listBackups } from '../../../src/main/store/file/backups.ts';
import { Book } from '../../../src/main/store/book.ts';
import { formatOf, MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import { contentsOf } from '../../bench/faults/contents.ts';
import { failureOf, FORMAT_1_BOOK, scratchBookPath } from '../../support/book.ts';

const FIXTURES = dirname(FORMAT_1_BOOK);

/** Users' books have had these. A new migration adds a line; no line ever changes. */
const RELEASED = [
  '66a1a5b4d9f0fc85',
  '5751c1b8da2a19d9',
  '45afa7c636a58ed8',
  '168dc6cc3db2e36a',
  'ed31261d11a94574',
];

function copyOf(fixture) {
  const path = scratchBookPath();
  copyFileSync(fixture, path);
  return path;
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

it('has a fixture book of the current format', () => {
  const fixture = join(FIXTURES, `format-${MIGRATIONS.length}.sqlite`);
  const path = copyOf(fixture);
  Book.open(path).close();
  expect(readFileSync(path).equals(readFileSync(fixture))).toBe(true);
});

it.each(readdirSync(FIXTURES))('gives %s the schema of a new book', (name) => {
  expect(shapeOf(Book.open(copyOf(join(FIXTURES, name))))).toEqual(shapeOf(Book.inMemory()));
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
