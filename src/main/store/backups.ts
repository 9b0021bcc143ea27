import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkPages, connect } from './connection.ts';
import { PARTIAL_SUFFIX, putInPlace, withPartialFile } from './durable-files.ts';
import { onFile } from './file-trouble.ts';
import type { Db } from './sql.ts';

/** `restore` is the book that a restore replaced; `unreadable` is one that could not be opened. */
const REASONS = ['automatic', 'import', 'migration', 'restore', 'unreadable'] as const;
export type BackupReason = (typeof REASONS)[number];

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
const ABANDONED_AFTER_MS = 86_400_000;

export function backupsFolder(bookPath: string): string {
  return `${bookPath}.backups`;
}

/** Newest first. */
export function listBackups(bookPath: string): Backup[] {
  const folder = backupsFolder(bookPath);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .flatMap((name) => {
      const [, number, hour, minutes, seconds, word] = NAME.exec(name) ?? [];
      const reason = REASONS.find((known) => known === word);
      const file = reason && statSync(join(folder, name), { throwIfNoEntry: false });
      if (!file) return [];
      const madeAt = `${[hour, minutes, seconds].join(':')}Z`;
      return [{ name, number: Number(number), madeAt, reason, bytes: file.size }];
    })
    .sort((a, b) => b.number - a.number);
}

/** A checked copy of an open book. It cannot be made during a transaction. */
export function backUp(db: Db, bookPath: string, reason: BackupReason, now: Date): void {
  addBackup(bookPath, reason, now, (partial) => {
    db.prepare('VACUUM INTO ?').run(partial);
    const copy = connect(partial);
    try {
      checkPages(copy, bookPath);
    } finally {
      copy.close();
    }
  });
}

/** Files what `write` produces as the newest backup, then drops those no longer kept. */
export function addBackup(
  bookPath: string,
  reason: BackupReason,
  now: Date,
  write: (partial: string) => void,
): string {
  const folder = backupsFolder(bookPath);
  return onFile(bookPath, () => {
    mkdirSync(folder, { recursive: true });
    const number = String((listBackups(bookPath)[0]?.number ?? 0) + 1).padStart(6, '0');
    const moment = now.toISOString().replace(/:|\.\d+/g, '');
    const path = join(folder, `${number}-${moment}-${reason}.sqlite`);
    withPartialFile(folder, (partial) => {
      write(partial);
      putInPlace(partial, path);
    });
    const dropped = outdated(listBackups(bookPath)).map(({ name }) => name);
    for (const name of [...dropped, ...abandoned(folder)]) {
      rmSync(join(folder, name), { force: true });
    }
    return path;
  });
}

/** Kept: the latest of each reason, and the last of each recent day and month that has one. */
function outdated(newestFirst: readonly Backup[]): Backup[] {
  const rotating = newestFirst.filter(({ reason }) => reason !== 'unreadable');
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
  ]);
  return rotating.filter((backup) => !kept.has(backup));
}

/** What a killed process left half-written. */
function abandoned(folder: string): string[] {
  return readdirSync(folder).filter((name) => {
    const file =
      name.includes(PARTIAL_SUFFIX) && statSync(join(folder, name), { throwIfNoEntry: false });
    return file && Date.now() - file.mtimeMs > ABANDONED_AFTER_MS;
  });
}
