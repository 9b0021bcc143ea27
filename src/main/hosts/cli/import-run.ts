import { describeFailure } from '../../../domain/failures/failure.ts';
import type { Choices, ColumnChoice } from '../../../domain/failures/import-choices.ts';
import type { ImportKind } from '../../../domain/import/fields.ts';
import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { readUserFile } from '../../files/read.ts';
import { applyImport, readResults } from '../../import/importer.ts';
import type { ImportRequest } from '../../import/stages.ts';
import { Book } from '../../store/book.ts';
import { isRefusal } from '../../store/file/file-errors.ts';
import { isUnusedPath } from '../../store/file/opening.ts';
import { today } from '../../today.ts';
import { tellIfNotBackedUp } from './book-report.ts';
import {
  outcomeJson,
  outcomeLines,
  resultLines,
  resultsJson,
  settingsLines,
} from './import-report.ts';
import { EXIT } from './program.ts';
import { printJson, printLines, standardOutput, tell } from './terminal.ts';

export interface ImportFlags extends Omit<Choices, 'columns' | 'decimal' | 'decimals'> {
  readonly decimal?: Pick<Choices, 'decimal' | 'decimals'>;
  readonly as: ImportKind;
  readonly db?: string;
  readonly dryRun?: true;
  readonly json?: true;
  readonly column?: ColumnChoice[];
  readonly unit?: ColumnChoice[];
  readonly wine?: Choices['wines'];
  readonly vessel?: Choices['vessels'];
  readonly despiteSheet?: Choices['despiteSheets'];
}

function perform(request: ImportRequest, flags: ImportFlags, language: Language): void {
  const { db, dryRun = false, json } = flags;
  const withBook = <Value>(book: Book, work: (book: Book) => Value): Value => {
    try {
      return work(book);
    } finally {
      tellIfNotBackedUp(book.close(), language);
    }
  };
  const isNew = db === undefined || isUnusedPath(db);
  const open = (): Book => (isNew ? Book.inMemory() : Book.open(db, { create: !dryRun }));
  if (dryRun && request.kind === 'analyses') {
    const results = withBook(open(), (book) => readResults(book, request));
    if (json) printJson(resultsJson(results, language));
    else printLines(resultLines(results, language));
    return;
  }
  // A new book is tried in memory first, so that a refused import leaves no file.
  let outcome = withBook(open(), (book) => applyImport(book, request, { dryRun: dryRun || isNew }));
  if (isNew && !dryRun && db !== undefined) {
    outcome = withBook(Book.open(db, { create: true }), (book) => applyImport(book, request));
  }
  if (json) printJson(outcomeJson(outcome, dryRun, language));
  else printLines(outcomeLines(outcome, dryRun, language));
  for (const line of settingsLines(outcome, flags.adopt ?? [], language)) tell(line);
  if (!dryRun && standardOutput.error) tell(textsFor(language).importCommand.imported);
}

export async function runImport(
  path: string,
  flags: ImportFlags,
  language: Language,
): Promise<void> {
  const { as: kind, dates, decimal, date, sheet, sampled, column = [], unit = [] } = flags;
  const { hidden, quotedLines, splitHeadings } = flags;
  const choices = {
    dates,
    ...decimal,
    hidden,
    quotedLines,
    splitHeadings,
    date,
    sheet,
    sampled,
    adopt: flags.adopt,
    columns: [...column, ...unit],
    lists: flags.lists,
    wines: flags.wine,
    vessels: flags.vessel,
    despiteSheets: flags.despiteSheet,
  };
  const file = { name: path, bytes: await readUserFile(path, IMPORT_LIMITS.megabytes) };
  try {
    perform({ kind, file, choices, today: today(), anyBook: true }, flags, language);
  } catch (error) {
    if (isRefusal(error, 'backup.diskFull', 'backup.unwritable'))
      tell(textsFor(language).importCommand.notImported);
    if (!isRefusal(error, 'import.refused')) throw error;
    // This refusal has a line for each question and fault.
    for (const line of describeFailure(error.failure, language).split('\n')) tell(line);
    process.exitCode = EXIT.badInput;
  }
}
