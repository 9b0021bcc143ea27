import Database from 'better-sqlite3';
import fc from 'fast-check';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { listBackups } from '../../../src/main/store/file/backups.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import {
  failureOf,
  FORMAT_1_BOOK,
  LATEST_BOOK,
  scratchBookPath,
  tank,
} from '../../support/book.ts';
import { startSession } from './session.ts';

function withDatabase(path, work) {
  const db = new Database(path);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

const ignoringRules = (statement) => (path) =>
  withDatabase(path, (db) =>
    db.exec(`PRAGMA foreign_keys = OFF; PRAGMA ignore_check_constraints = ON; ${statement}`),
  );

function overwrite(path, text, other) {
  const bytes = readFileSync(path);
  bytes.write(other, bytes.indexOf(text));
  writeFileSync(path, bytes);
}

/** None of these harms the structure of a page. */
const DAMAGES = [
  ['a lost vessel', ignoringRules(`DELETE FROM vessel WHERE code = 'C01'`)],
  ['a lost analyte', ignoringRules(`DELETE FROM analyte WHERE id = 'alcohol'`)],
  ['a broken constraint', ignoringRules(`UPDATE vessel SET heel = -5000 WHERE code = 'C01'`)],
  ['a row that its index does not have', (path) => overwrite(path, 'C01c01', 'C01x01')],
  ['a garbled schema', (path) => overwrite(path, 'REFERENCES vessel,', 'REFERENCES vassal,')],
];

function copyOf(fixture) {
  const path = scratchBookPath();
  copyFileSync(fixture, path);
  return path;
}

describe.each(DAMAGES)('a book with %s', (_, spoil) => {
  it('is called damaged on opening, and is neither upgraded nor backed up', () => {
    const path = copyOf(FORMAT_1_BOOK);
    spoil(path);
    const damaged = readFileSync(path);
    expect(failureOf(() => Book.open(path))?.code).toBe('book.damaged');
    expect(listBackups(path)).toEqual([]);
    expect(readFileSync(path).equals(damaged)).toBe(true);
  });

  it.each([
    ['a screen', ({ refusal }) => refusal('cellar.overview')],
    ['a change', ({ addTank }) => failureOf(() => addTank('New'))],
    ['a saved copy', ({ books }) => failureOf(() => books.own().bytes())],
    [
      'a backup',
      ({ call }) => {
        call('backups.retry');
        return call('book.status').failure;
      },
    ],
    [
      'an import',
      ({ books }) =>
        failureOf(() =>
          books.own().change((db) => saveVessel(db, tank('New')), { backup: 'import' }),
        ),
    ],
  ])('is called damaged by %s while it is open, and its backups stay', (_, use) => {
    const session = startSession(copyOf(LATEST_BOOK));
    const codes = session.codes();
    const backups = session.books.backups();
    spoil(session.path);
    expect(use(session)?.code).toBe('book.damaged');
    session.books.close();
    expect(session.books.backups()).toEqual(backups);

    session.call('backups.restore', { name: backups[0].name });
    expect(session.codes()).toEqual(codes);
    expect(session.books.backups().slice(1)).toEqual(expect.arrayContaining(backups));
    expect(session.call('backups.list').beforeLastRestore).toBeNull();
  });

  it('is not restored', () => {
    const [session, path] = [startSession(), copyOf(LATEST_BOOK)];
    session.addTank('T1');
    spoil(path);
    const file = { name: 'copy', bytes: readFileSync(path) };
    expect(session.refusal('backups.restoreFile', file)?.code).toBe('backup.unusable');
    expect(session.codes()).toEqual(['T1']);
  });
});

it('calls damaged any wrong byte that SQLite’s own checks see', () => {
  const sound = readFileSync(LATEST_BOOK);
  const HEADER_BYTES = 100;
  const places = [...sound.keys()].filter((at) => at >= HEADER_BYTES && sound[at] !== 0);
  const path = scratchBookPath();
  const passesChecks = (db) =>
    db.pragma('integrity_check', { simple: true }) === 'ok' &&
    db.pragma('foreign_key_check').length === 0;
  const isSeen = () => {
    try {
      return !withDatabase(path, passesChecks);
    } catch {
      return true;
    }
  };
  const slip = fc.tuple(fc.noBias(fc.nat(places.length - 1)), fc.integer({ min: 1, max: 255 }));
  const outcomes = fc.sample(slip, { seed: 1, numRuns: 300 }).flatMap(([index, bits]) => {
    const bytes = Buffer.from(sound);
    bytes[places[index]] ^= bits;
    writeFileSync(path, bytes);
    return isSeen() ? [failureOf(() => Book.open(path).close())?.code] : [];
  });
  expect(outcomes.length).toBeGreaterThan(50);
  expect(new Set(outcomes)).toEqual(new Set(['book.damaged']));
  expect(listBackups(path)).toEqual([]);
});
