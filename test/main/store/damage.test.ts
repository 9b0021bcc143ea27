import {
  copyFileSync,
  existsSync,
  linkSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { backupPath } from '../../../src/main/store/file/backups.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { contentsOf } from '../../bench/faults/contents.ts';
import { failureOf, LATEST_BOOK, scratchBookPath, tank } from '../../support/book.ts';
import { startSession } from './session.ts';

const PAGE = 4096;
const zeroPage = (bytes, page) => Buffer.from(bytes).fill(0, page * PAGE, (page + 1) * PAGE);

/** A closed book of T1 and T2, whose first backup has T1 alone. */
function closedSession() {
  const session = startSession();
  session.addTank('T1');
  session.addTank('T2');
  session.books.close();
  return session;
}

const expectUnavailable = ({ call }, code) =>
  expect(call('book.status')).toMatchObject({ state: 'unavailable', failure: { code } });

const restoreLatest = ({ call, books }) =>
  call('backups.restore', { name: books.backups()[0].name });

describe('a book', () => {
  it.each([
    ['with no header', (bytes) => zeroPage(bytes, 0)],
    ['with a zeroed page', (bytes) => zeroPage(bytes, 3)],
    ['cut in half', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['short of one byte', (bytes) => bytes.subarray(0, -1)],
    ['emptied', () => Buffer.alloc(0)],
  ])('%s is called damaged, comes back from a backup, and is kept', (_, spoil) => {
    const session = closedSession();
    const damaged = spoil(readFileSync(session.path));
    writeFileSync(session.path, damaged);
    expectUnavailable(session, 'book.damaged');
    restoreLatest(session);
    expect(session.codes()).toEqual(['T1', 'T2']);
    const kept = session.books.backups().find(({ reason }) => reason === 'unreadable');
    expect(readFileSync(backupPath(session.path, kept)).equals(damaged)).toBe(true);
  });

  it('with any one page zeroed never gives a backup that differs from the sound book', () => {
    const sound = readFileSync(LATEST_BOOK);
    const outcomes = Array.from({ length: sound.length / PAGE }, (_, page) => {
      const session = startSession();
      writeFileSync(session.path, zeroPage(sound, page));
      const failure = session.refusal('backups.retry') ?? session.call('book.status').failure;
      const backups = session.books.backups();
      if (failure) return `${failure.code}, ${backups.length} backups`;
      return contentsOf(backupPath(session.path, backups[0])) === contentsOf(LATEST_BOOK);
    });
    expect(new Set(outcomes.filter((outcome) => outcome !== true))).toEqual(
      new Set(['book.damaged, 0 backups']),
    );
  });

  it('damaged while it is open takes no more writes, until a good file is copied over it', () => {
    const session = closedSession();
    const sound = readFileSync(session.path);
    const page = session.books
      .own()
      .read((db) => db.prepare(`SELECT rootpage FROM sqlite_schema WHERE name = 'result'`).get());
    // A new change count makes SQLite read the pages again.
    const damaged = zeroPage(sound, page.rootpage - 1).fill(1, 25, 26);
    writeFileSync(session.path, damaged);

    expect(session.refusal('cellar.overview')?.code).toBe('book.damaged');
    expectUnavailable(session, 'book.damaged');
    expect(failureOf(() => session.addTank('T3'))?.code).toBe('book.damaged');
    expect(readFileSync(session.path).equals(damaged)).toBe(true);

    writeFileSync(session.path, sound);
    expect(session.codes()).toEqual(['T1', 'T2']);
  });
});

describe('a missing book that has backups', () => {
  function lostSession() {
    const session = closedSession();
    rmSync(session.path);
    return session;
  }

  it('is not taken for a first start, and can be restored', () => {
    const session = lostSession();
    expectUnavailable(session, 'book.missing');
    expect(existsSync(session.path)).toBe(false);
    restoreLatest(session);
    expect(session.codes()).toEqual(['T1', 'T2']);
  });

  it('is not replaced by whatever may create a book', () => {
    const { path, refusal } = lostSession();
    expect(failureOf(() => Book.open(path, { create: true }))?.code).toBe('book.missing');
    expect(refusal('book.start')?.code).toBe('book.missing');
    expect(existsSync(path)).toBe(false);
  });

  it('keeps its last backup for good once an empty book is started', () => {
    const session = lostSession();
    session.call('book.startAfresh');
    expect(session.call('book.status').state).toBe('firstStart');
    session.addTank('New');
    for (let count = 0; count < 11; count++) session.call('backups.retry');
    const { name } = session.books.backups().find(({ reason }) => reason === 'former');
    session.call('backups.restore', { name });
    expect(session.codes()).toEqual(['T1', 'T2']);
  });
});

it('lets the user start afresh from a damaged book that has no backup, and keeps it', () => {
  const session = startSession(scratchBookPath());
  writeFileSync(session.path, zeroPage(readFileSync(LATEST_BOOK), 3));
  session.call('book.startAfresh');
  expect(session.call('book.status').state).toBe('firstStart');
  expect(session.books.backups()).toMatchObject([{ reason: 'unreadable' }]);
});

describe('the journal of a commit that was cut short', () => {
  /** As a crash leaves them at the last moment: the book has T3, and the journal undoes that. */
  function crashedSession() {
    const session = closedSession();
    const journal = `${session.path}-journal`;
    const book = Book.open(session.path, { now: () => session.clock.now });
    book.change((db) => {
      saveVessel(db, tank('T3'));
      linkSync(journal, `${journal}.kept`);
    });
    const first = session.books.backups().at(-1);
    book.close();
    renameSync(`${journal}.kept`, journal);
    return { ...session, journal, firstBackup: backupPath(session.path, first) };
  }

  it('undoes that commit', () => {
    const { codes, journal } = crashedSession();
    expect(codes()).toEqual(['T1', 'T2']);
    expect(existsSync(journal)).toBe(false);
  });

  it('is not applied to a backup that was copied over the book by hand', () => {
    const { path, codes, journal, firstBackup } = crashedSession();
    copyFileSync(firstBackup, path);
    expect(codes()).toEqual(['T1']);
    expect(contentsOf(path)).toBe(contentsOf(firstBackup));
    expect(existsSync(`${journal}.stray`)).toBe(true);
  });

  it.each([
    ['sound', () => {}],
    ['missing', (path) => rmSync(path)],
    ['unreadable', (path) => writeFileSync(path, 'not a book')],
  ])('is not applied to a backup restored over a %s book', (_, spoil) => {
    const { path, call, codes, journal, firstBackup } = crashedSession();
    spoil(path);
    call('backups.restoreFile', { name: 'copy', bytes: readFileSync(firstBackup) });
    expect(existsSync(journal)).toBe(false);
    expect(codes()).toEqual(['T1']);
  });
});
