import {
  copyFileSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { replayCellar } from '../../domain/book/cellar.ts';
import { Refusal } from '../../domain/failures/failure.ts';
import { addBackup } from './backups.ts';
import { checkHeader, checkPages, connect } from './connection.ts';
import { putInPlace, withPartialFile } from './durable-files.ts';
import { isUnreadable, onFile } from './file-trouble.ts';
import { migrate, MIGRATIONS } from './migrations.ts';
import { readRecords } from './records.ts';
import { type Db, errorCode } from './sql.ts';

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
    mkdirSync(dirname(file), { recursive: true });
    withPartialFile(dirname(file), (staged) => {
      writeFileSync(staged, backup.bytes);
      checkBackup(staged, backup.name, path);
      const locked = existsSync(file) ? lockIfSound(path, lockWaitMs) : undefined;
      try {
        if (locked)
          addBackup(path, 'restore', now, (copy) => writeFileSync(copy, locked.serialize()));
        else setAside(path, file, now);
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
      checkHeader(staged, MIGRATIONS.length);
      const db = connect(staged);
      try {
        checkPages(db, staged);
        migrate(db, MIGRATIONS);
        replayCellar(readRecords(db));
      } finally {
        db.close();
      }
    });
  } catch (cause) {
    const code = cause instanceof Refusal ? cause.failure.code : undefined;
    if (code === 'book.newer') throw new Refusal({ code, params: { path: name } }, { cause });
    if (code === 'book.diskFull' || code === 'book.inaccessible') throw cause;
    if (!code && !errorCode(cause).startsWith('SQLITE_')) throw cause;
    throw new Refusal({ code: 'backup.unusable', params: { name } }, { cause });
  }
}

/** Holds off other writers, so that none commits between the copy and the rename. */
function lockIfSound(path: string, lockWaitMs?: number): Db | undefined {
  let db: Db | undefined;
  try {
    return onFile(path, () => {
      checkHeader(path, MIGRATIONS.length);
      db = connect(path, lockWaitMs);
      db.exec('BEGIN IMMEDIATE');
      checkPages(db, path);
      return db;
    });
  } catch (error) {
    db?.close();
    if (isUnreadable(error)) return undefined;
    throw error;
  }
}

/** SQLite would apply a journal that is left behind to the restored file, so those go too. */
function setAside(path: string, file: string, now: Date): void {
  const kept =
    existsSync(file) && addBackup(path, 'unreadable', now, (copy) => copyFileSync(file, copy));
  for (const suffix of ['-journal', '-wal']) {
    if (kept && existsSync(file + suffix)) renameSync(file + suffix, kept + suffix);
    else rmSync(file + suffix, { force: true });
  }
}
