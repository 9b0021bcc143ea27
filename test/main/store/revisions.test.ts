import Database from 'better-sqlite3';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { termsOf } from '../../../src/domain/cellar-work/sheet/sheet.ts';
import { toStored } from '../../../src/main/store/sheets/convert-revision.ts';
import { readRevisions } from '../../../src/main/store/sheets/revisions.ts';
import { latestVersion } from '../../../src/main/store/sheets/stored/latest.ts';
import { failureOf, FORMAT_5_BOOK, scratchBookPath } from '../../support/book.ts';
import { startSession } from './session.ts';

const FIXTURES = join(import.meta.dirname, '../../fixtures/sheets');
const LATEST = latestVersion.shape.content.shape.version.value;
const VERSIONS = Array.from({ length: LATEST }, (_, index) => index + 1);

const fixture = (version) => JSON.parse(readFileSync(join(FIXTURES, `version-${version}.json`)));

function read({ content, grounds }) {
  const db = new Database(':memory:');
  onTestFinished(() => db.close());
  db.exec('CREATE TABLE sheet_revision (sheet_id, revision, content, grounds)');
  db.prepare('INSERT INTO sheet_revision VALUES (7, 1, ?, ?)').run(
    JSON.stringify(content),
    JSON.stringify(grounds),
  );
  return readRevisions(db, 7)[0];
}

it('has a fixture for each stored version', () => {
  expect(readdirSync(FIXTURES).map((name) => name.match(/\d+/)[0] * 1)).toEqual(VERSIONS);
});

it.each(VERSIONS)('reads version %i whole', (version) => {
  const stored = fixture(version);
  const { content, grounds } = read(stored);
  expect(content).toMatchObject({ ...stored.content, version: LATEST });
  expect([grounds.brief, grounds.orders]).toEqual([stored.grounds.brief, stored.grounds.orders]);
});

it('writes what it has read', () => {
  expect(latestVersion.parse(toStored(read(fixture(LATEST))))).toEqual(fixture(LATEST));
});

it.each(VERSIONS)(
  'falls back to English for a language that is unknown, in version %i',
  (version) => {
    const stored = fixture(version);
    stored.content.language = 'oc';
    expect(read(stored).content.language).toBe('en');
  },
);

it('reads version 1 whatever languages its analytes are named in', () => {
  const stored = fixture(1);
  stored.grounds.labels[0].ceilings[0].analyte.names = { oc: 'SO₂ totau' };
  expect(read(stored).content.number).toBe(2);
});

it('holds a sheet to no limit of today, and keeps any id', () => {
  const stored = fixture(1);
  stored.grounds.brief.margin = 0.9;
  stored.grounds.brief.problem.name = 'x'.repeat(5000);
  stored.grounds.brief.problem.targets[0].sources = JSON.parse('{"__proto__":{"minShare":0.1}}');
  expect(JSON.stringify(read(stored).grounds.brief.problem.targets[0].sources)).toBe(
    '{"__proto__":{"minShare":0.1}}',
  );
});

it.each([
  ['of a newer version', ({ content }) => (content.version = LATEST + 1)],
  ['that has lost its steps', ({ content }) => delete content.stages[0].steps],
  ['with a level that is text', ({ grounds }) => (grounds.brief.problem.bases[0].analysis.ph = '')],
])('names a sheet %s as unreadable', (_, damage) => {
  const stored = fixture(1);
  damage(stored);
  expect(failureOf(() => read(stored))).toEqual({ code: 'sheet.unreadable', params: { sheet: 7 } });
});

it('writes an order’s terms as format 5 did, or its sheets would take the order as changed', () => {
  const path = scratchBookPath();
  copyFileSync(FORMAT_5_BOOK, path);
  const cellar = startSession(path).books.own().cellar();
  const [{ id, terms }] = fixture(1).grounds.orders;
  expect(
    termsOf(
      cellar,
      cellar.orders.find((order) => order.id === id),
    ),
  ).toBe(terms);
});
