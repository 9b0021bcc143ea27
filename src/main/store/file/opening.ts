import { existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { makeFolder } from '../../files/folders.ts';
import type { Db } from '../sql.ts';
import { backUp, listBackups } from './backups.ts';
import { connect, connectToBook, prepared } from './connection.ts';
import { onFile, refuseBook } from './file-errors.ts';
import { formatOf, migrate, MIGRATIONS } from './migrations.ts';

export interface BookOptions {
  /** Creates the book and its folder, if there has never been one. Otherwise that is refused. */
  readonly create?: boolean;
  readonly now?: () => Date;
  readonly lockWaitMs?: number;
  readonly migrations?: readonly string[];
}

export function nowFor(options: BookOptions): Date {
  return options.now?.() ?? new Date();
}

/** Whether a book made there would be the first: one that has gone missing leaves its backups. */
export function isUnusedPath(path: string): boolean {
  return !existsSync(path) && onFile(path, () => listBackups(path)).length === 0;
}

/** Opens a book's file and brings it up to date, after a backup. */
export function openBookFile(path: string, options: BookOptions): Db {
  const { migrations = MIGRATIONS } = options;
  return onFile(path, () =>
    prepared(findOrCreate(path, options), (db) => {
      const format = formatOf(db);
      if (format === migrations.length) return;
      if (format > 0) backUp(db, path, 'migration', nowFor(options));
      migrate(db, migrations);
    }),
  );
}

function findOrCreate(path: string, options: BookOptions): Db {
  const { create = false, migrations = MIGRATIONS, lockWaitMs } = options;
  const file = statSync(path, { throwIfNoEntry: false });
  if (file && !(file.isFile() && file.size === 0)) {
    return connectToBook(path, migrations.length, lockWaitMs);
  }
  // An empty book in the place of a lost one would look like a first start, and hide the loss.
  // With no backup, an empty file is a book whose creation was interrupted.
  if (listBackups(path).length > 0) refuseBook(file ? 'book.damaged' : 'book.missing', path);
  if (!create) refuseBook('book.absent', path);
  makeFolder(dirname(path));
  // Left to create the file, SQLite would not say why it cannot.
  if (!file) writeFileSync(path, '', { flag: 'a', mode: 0o644 });
  return connect(path, lockWaitMs);
}
