import { describeFailure, type Failure } from '../../../domain/failures/failure.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { bestEffort } from '../../files/errors.ts';
import { backupPath, backupsFolder, lastUsableBackup } from '../../store/file/backups.ts';
import { usualDataFolder } from '../../store/location.ts';
import { SharingWarning } from '../../store/sharing-warning.ts';
import { tell } from './terminal.ts';

/** What the screen offers as buttons when a book is lost. */
export function waysOutOf(failure: Failure, language: Language): string[] {
  if (failure.code !== 'book.missing' && failure.code !== 'book.damaged') return [];
  const { path } = failure.params;
  const text = textsFor(language).bookReport;
  const last = bestEffort(() => lastUsableBackup(path));
  return [
    ...(last ? [text.lastBackup(backupPath(path, last))] : []),
    text.serve(path),
    ...(failure.code === 'book.missing' ? [text.elsewhere(backupsFolder(path))] : []),
  ];
}

/** Once for each book, so that a weekly script is not nagged. */
export function tellIfShared(path: string, language: Language): void {
  const warning = new SharingWarning(path, usualDataFolder(), 'commandLine');
  if (!warning.sharing) return;
  const { where, advice, saidOnce } = textsFor(language).sharingWarnings;
  const { syncService } = warning.sharing;
  tell(`${where(syncService)} ${advice(syncService)} ${saidOnce(path)}`);
  warning.noteHeard();
}

/** Takes what closing a book gave. The changes stand, so the exit code stays as it is. */
export function tellIfNotBackedUp(failure: Failure | undefined, language: Language): void {
  if (!failure) return;
  tell(`${textsFor(language).backupWarnings.changesStand} ${describeFailure(failure, language)}`);
}
