import { describeFailure, type Failure } from '../../../domain/failures/failure.ts';
import { backupWarnings } from '../../../domain/failures/book-file.ts';
import { catalogue } from '../../../domain/language/catalogue.ts';
import type { Language } from '../../../domain/language/language.ts';
import { bestEffort } from '../../files/durable.ts';
import { backupPath, backupsFolder, lastUsableBackup } from '../../store/file/backups.ts';
import { tell } from './terminal.ts';

const texts = catalogue(
  () => ({
    lastBackup: (path: string) => `The latest backup is ${path}.`,
    serve: (path: string) =>
      `To restore a backup or start an empty book, run: assemblage serve --db "${path}"`,
    elsewhere: (folder: string) =>
      `To make a new book from here, give it another name, or move ${folder} away.`,
  }),
  () => ({
    lastBackup: (path) => `La dernière sauvegarde est ${path}.`,
    serve: (path) =>
      `Pour restaurer une sauvegarde ou commencer un cahier vide, lancez\u00a0: assemblage serve --db "${path}"`,
    elsewhere: (folder) =>
      `Pour créer un cahier d’ici, donnez-lui un autre nom, ou déplacez ${folder}.`,
  }),
);

/** What the screen offers as buttons when a book is lost. */
export function waysOutOf(failure: Failure, language: Language): string[] {
  if (failure.code !== 'book.missing' && failure.code !== 'book.damaged') return [];
  const { path } = failure.params;
  const text = texts(language);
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
  tell(`${backupWarnings(language).changesStand} ${describeFailure(failure, language)}`);
}
