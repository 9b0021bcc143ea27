import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { replayCellar } from '../../../domain/book/cellar.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { move, putInPlace, withPartialFile } from '../../files/durable.ts';
import { errorCode } from '../../files/errors.ts';
import { makeFolder } from '../../files/folders.ts';
import { isWritable } from '../../files/inspect.ts';
import { readRecords } from '../book-records.ts';
import type { Db } from '../sql.ts';
import { addBackup, nextBackupPath } from './backups.ts';
import { connectToBook, prepared } from './connection.ts';
import { isBadSector, isRefusal, onFile, readOnlyFailure } from './file-errors.ts';
import { migrate, MIGRATIONS } from './migrations.ts';

export interface BackupFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/**
 * Puts a backup in the place of a book, which this process must have closed. The backup is checked
 * first and the replaced file becomes a backup itself, so a restore loses nothing and can be undone.
 */
export function restoreBook(
  path: string,
  backup: BackupFile,
  now: Date,
  lockWaitMs?: number,
): void {
  onFile(path, () => {
    const file = existsSync(path) ? realpathSync(path) : path;
    // A rename ignores this on some systems, and on Windows fails as if the file were in use.
    if (existsSync(file) && !isWritable(file)) throw new Refusal(readOnlyFailure(path));
    makeFolder(dirname(file));
    withPartialFile(dirname(file), (staged) => {
      writeFileSync(staged, backup.bytes);
      checkBackup(staged, backup.name, path);
      const locked = existsSync(file) ? lockIfSound(path, lockWaitMs) : undefined;
      try {
        if (locked) {
          addBackup(path, 'restore', now, (copy) => writeFileSync(copy, locked.serialize()));
        } else {
          setAside(path, file, now);
        }
        // Elsewhere the lock outlasts the rename; Windows renames only over a file that nobody has open.
        if (process.platform === 'win32') locked?.close();
        putInPlace(staged, file);
      } finally {
        locked?.close();
      }
    });
  });
}

/** Also brings the staged copy up to the current format. */
function checkBackup(staged: string, name: string, bookPath: string): void {
  try {
    onFile(bookPath, () => {
      const db = connectToBook(staged, MIGRATIONS.length);
      try {
        migrate(db, MIGRATIONS);
        replayCellar(readRecords(db));
      } finally {
        db.close();
      }
    });
  } catch (cause) {
    if (isRefusal(cause, 'book.newer')) {
      throw new Refusal({ code: 'book.newer', params: { path: name } }, { cause });
    }
    // These are faults of the disk, and say nothing against the backup.
    if (isRefusal(cause, 'book.diskFull', 'book.inaccessible', 'book.locked')) throw cause;
    if (!(cause instanceof Refusal) && !errorCode(cause).startsWith('SQLITE_')) throw cause;
    throw new Refusal({ code: 'backup.unusable', params: { name } }, { cause });
  }
}

/** Holds off other writers, so that none commits between the copy and the rename. */
function lockIfSound(path: string, lockWaitMs?: number): Db | undefined {
  try {
    return onFile(path, () =>
      prepared(connectToBook(path, MIGRATIONS.length, lockWaitMs), (db) =>
        db.exec('BEGIN IMMEDIATE'),
      ),
    );
  } catch (error) {
    if (isBadSector(error) || isRefusal(error, 'book.damaged', 'book.foreign', 'book.newer')) {
      return undefined;
    }
    throw error;
  }
}

/** SQLite would apply a journal that is left behind to the restored file, so those go too. */
function setAside(path: string, file: string, now: Date): void {
  const kept = existsSync(file) && keepUnreadable(path, file, now);
  for (const suffix of ['-journal', '-wal'].filter((each) => existsSync(file + each))) {
    move(file + suffix, kept ? kept + suffix : `${file}${suffix}.stray`);
  }
}

/** It is copied, so that it is still in place if the restore fails, unless the disk cannot read it. */
function keepUnreadable(path: string, file: string, now: Date): string {
  try {
    return addBackup(path, 'unreadable', now, (copy) => writeFileSync(copy, readFileSync(file)));
  } catch (error) {
    if (!isBadSector(error)) throw error;
    const kept = nextBackupPath(path, 'unreadable', now);
    move(file, kept);
    return kept;
  }
}
