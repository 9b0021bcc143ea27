import Database from 'better-sqlite3';
import type { Db } from '../sql.ts';
import { checkHeader } from './header.ts';
import { setStrayJournalAside } from './journal.ts';
import { formatOf } from './migrations.ts';
import { asDamage, checkSoundness } from './soundness.ts';

/** How long to wait for another writer. */
const LOCK_WAIT_MS = 5000;

export function connect(path: string, lockWaitMs = LOCK_WAIT_MS): Db {
  return prepared(new Database(path, { timeout: lockWaitMs }), (db) => {
    // With a rollback journal, the file at rest is the whole book and safe to copy.
    db.pragma('journal_mode = DELETE');
    db.pragma('synchronous = EXTRA');
    // The book is then written at the commit alone, so a journal always says which book it is for.
    db.pragma('cache_spill = OFF');
    db.pragma('foreign_keys = ON');
    db.pragma('trusted_schema = OFF');
  });
}

/** Connects to a book that exists. A damaged, foreign or newer file is refused untouched. */
export function connectToBook(path: string, newestFormat: number, lockWaitMs?: number): Db {
  checkHeader(path, newestFormat);
  setStrayJournalAside(path);
  return prepared(
    asDamage(path, () => connect(path, lockWaitMs)),
    (db) => checkSoundness(db, path),
  );
}

/** Gives the connection after `prepare`, or closes it if that fails. */
export function prepared(db: Db, prepare: (db: Db) => void): Db {
  try {
    prepare(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Fails as a write would, but changes nothing and waits for nobody. */
export function probeWriting(db: Db): void {
  const lockWaitMs = Number(db.pragma('busy_timeout', { simple: true }));
  db.pragma('busy_timeout = 0');
  try {
    db.exec(`BEGIN IMMEDIATE; PRAGMA user_version = ${formatOf(db)}`);
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    db.pragma(`busy_timeout = ${lockWaitMs}`);
  }
}
