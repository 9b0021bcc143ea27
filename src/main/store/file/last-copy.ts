import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bestEffort } from '../../files/errors.ts';
import { backupsFolder } from './backups.ts';

// Kept outside the book, so that a restore does not turn it back. It only serves a reminder.
const notePath = (bookPath: string): string => join(backupsFolder(bookPath), 'last-copy.txt');

export function noteCopy(bookPath: string, now: Date): void {
  bestEffort(() => writeFileSync(notePath(bookPath), now.toISOString()));
}

/** When the user last saved a copy of the book: an ISO 8601 moment. */
export function lastCopyOf(bookPath: string): string | undefined {
  return bestEffort(() => new Date(readFileSync(notePath(bookPath), 'utf8')).toISOString());
}
