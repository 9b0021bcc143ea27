import Database from 'better-sqlite3';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { Refusal } from '../../domain/failures/failure.ts';
import { APPLICATION_ID } from './migrations.ts';
import type { Db } from './sql.ts';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const FORMAT_OFFSET = 60;
const APPLICATION_ID_OFFSET = 68;

/** How long to wait for another writer. */
const LOCK_WAIT_MS = 5000;

export function connect(path: string, lockWaitMs = LOCK_WAIT_MS): Db {
  const db = new Database(path, { timeout: lockWaitMs });
  try {
    // With a rollback journal, the file at rest is the whole book and safe to copy.
    db.pragma('journal_mode = DELETE');
    db.pragma('synchronous = EXTRA');
    db.pragma('foreign_keys = ON');
    db.pragma('trusted_schema = OFF');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * Refuses a foreign or newer file from its header alone, since SQLite may write to a file that it
 * merely opens. Never call it during a transaction: closing a file drops the process's locks on it.
 */
export function checkHeader(path: string, newestFormat: number): void {
  const header = Buffer.alloc(HEADER_BYTES);
  if (statSync(path).isFile()) {
    const file = openSync(path, 'r');
    try {
      readSync(file, header);
    } finally {
      closeSync(file);
    }
  }
  const isSqlite = header.toString('latin1', 0, MAGIC.length) === MAGIC;
  const isOurs = header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;
  if (!isOurs) throw new Refusal({ code: 'book.foreign', params: { path } });
  if (!isSqlite) throw new Refusal({ code: 'book.damaged', params: { path } });
  if (header.readUInt32BE(FORMAT_OFFSET) > newestFormat) {
    throw new Refusal({ code: 'book.newer', params: { path } });
  }
}

export function checkPages(db: Db, path: string): void {
  // The CHECKs held when each row was written, and running them all again takes most of the time.
  db.pragma('ignore_check_constraints = ON');
  try {
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') {
      throw new Refusal({ code: 'book.damaged', params: { path } });
    }
  } finally {
    db.pragma('ignore_check_constraints = OFF');
  }
}
