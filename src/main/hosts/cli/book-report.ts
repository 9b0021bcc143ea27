import { describeFailure, type Failure } from '../../../domain/failures/failure.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { bestEffort } from '../../files/errors.ts';
import { backupPath, backupsFolder, lastUsableBackup } from '../../store/file/backups.ts';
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

/** Takes what closing a book gave. The changes stand, so the exit code stays as it is. */
export function tellIfNotBackedUp(failure: Failure | undefined, language: Language): void {
  if (!failure) return;
  tell(`${textsFor(language).backupWarnings.changesStand} ${describeFailure(failure, language)}`);
}
