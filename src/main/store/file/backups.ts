import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../../domain/failures/failure.ts';
import { discard, move, putInPlace, withPartialFile } from '../../files/durable.ts';
import { errorCode } from '../../files/errors.ts';
import { makeFolder } from '../../files/folders.ts';
import { isOnReadOnlyDisk } from '../../files/inspect.ts';
import type { Db } from '../sql.ts';
import { connect } from './connection.ts';
import { isRefusal, onFile } from './file-errors.ts';
import { checkSoundness } from './soundness.ts';

/** `restore` is the book that a restore replaced. */
const ROTATING = ['automatic', 'import', 'migration', 'restore'] as const;
/** A book that could not be opened, and the last backup of one that an empty book replaced. */
const PERMANENT = ['unreadable', 'former'] as const;
export type BackupReason = (typeof ROTATING | typeof PERMANENT)[number];

export interface Backup {
  /** Its file's name, in the backups folder. */
  readonly name: string;
  /** Rises with each backup, so that a clock set back cannot make the newest look the oldest. */
  readonly number: number;
  /** An ISO 8601 moment. */
  readonly madeAt: string;
  readonly reason: BackupReason;
  readonly bytes: number;
}

const NAME = /^(\d+)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z-([a-z]+)\.sqlite$/;
const KEPT = { latest: 10, days: 14, months: 12 } as const;

export function backupsFolder(bookPath: string): string {
  return `${bookPath}.backups`;
}

export function backupPath(bookPath: string, { name }: Pick<Backup, 'name'>): string {
  return join(backupsFolder(bookPath), name);
}

/** Newest first. */
export function listBackups(bookPath: string): Backup[] {
  const folder = backupsFolder(bookPath);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .flatMap((name) => {
      const [, number, hour, minutes, seconds, word] = NAME.exec(name) ?? [];
      const reason = [...ROTATING, ...PERMANENT].find((known) => known === word);
      const file = reason && statSync(join(folder, name), { throwIfNoEntry: false });
      if (!file) return [];
      const madeAt = `${[hour, minutes, seconds].join(':')}Z`;
      return [{ name, number: Number(number), madeAt, reason, bytes: file.size }];
    })
    .sort((a, b) => b.number - a.number);
}

/** A checked copy of an open book. It cannot be made during a transaction. */
export function backUp(db: Db, bookPath: string, reason: BackupReason, now: Date): void {
  // VACUUM rebuilds what it copies, so the copy of a damaged book may look sound.
  checkSoundness(db, bookPath);
  addBackup(bookPath, reason, now, (partial) => {
    db.prepare('VACUUM INTO ?').run(partial);
    const copy = connect(partial);
    try {
      checkSoundness(copy, bookPath);
    } finally {
      copy.close();
    }
  });
}

/** Files what `write` produces as the newest backup, and only then drops those no longer kept. */
export function addBackup(
  bookPath: string,
  reason: BackupReason,
  now: Date,
  write: (partial: string) => void,
): string {
  const folder = backupsFolder(bookPath);
  try {
    return onFile(bookPath, () => {
      makeFolder(folder);
      const path = nextBackupPath(bookPath, reason, now);
      withPartialFile(folder, (partial) => {
        write(partial);
        putInPlace(partial, path);
      });
      for (const backup of outdated(listBackups(bookPath))) discard(backupPath(bookPath, backup));
      return path;
    });
  } catch (error) {
    if (!isRefusal(error, 'book.diskFull', 'book.readOnly', 'book.inaccessible')) throw error;
    const { cause } = error;
    const detail = isOnReadOnlyDisk(folder) ? 'EROFS' : errorCode(cause);
    throw isRefusal(error, 'book.diskFull')
      ? new Refusal({ code: 'backup.diskFull', params: { folder } }, { cause })
      : new Refusal({ code: 'backup.unwritable', params: { folder, detail } }, { cause });
  }
}

export function nextBackupPath(bookPath: string, reason: BackupReason, now: Date): string {
  const number = String((listBackups(bookPath)[0]?.number ?? 0) + 1).padStart(6, '0');
  const moment = now.toISOString().replace(/:|\.\d+/g, '');
  return backupPath(bookPath, { name: `${number}-${moment}-${reason}.sqlite` });
}

export function lastUsableBackup(bookPath: string): Backup | undefined {
  return listBackups(bookPath).find(({ reason }) => reason !== 'unreadable');
}

/** Before an empty book takes the path, whose backups would in time push out all the old book's. */
export function keepLastBackup(bookPath: string): void {
  const last = lastUsableBackup(bookPath);
  if (!last || last.reason === 'former') return;
  const name = last.name.replace(last.reason, 'former' satisfies BackupReason);
  move(backupPath(bookPath, last), backupPath(bookPath, { name }));
}

/** Kept: the latest of each reason, and the last of each recent day and month, and of every year. */
function outdated(newestFirst: readonly Backup[]): Backup[] {
  const rotating = newestFirst.filter(({ reason }) => ROTATING.some((each) => each === reason));
  const lastOfEach = (prefixLength: number, count: number): Backup[] =>
    [...Map.groupBy(rotating, ({ madeAt }) => madeAt.slice(0, prefixLength)).values()]
      .slice(0, count)
      .flatMap((group) => group.slice(0, 1));
  const kept = new Set([
    ...[...Map.groupBy(rotating, ({ reason }) => reason).values()].flatMap((group) =>
      group.slice(0, KEPT.latest),
    ),
    ...lastOfEach('YYYY-MM-DD'.length, KEPT.days),
    ...lastOfEach('YYYY-MM'.length, KEPT.months),
    ...lastOfEach('YYYY'.length, Infinity),
  ]);
  return rotating.filter((backup) => !kept.has(backup));
}
