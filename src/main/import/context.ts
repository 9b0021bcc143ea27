import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { Cellar } from '../../domain/book/cellar.ts';
import type { Choices, ColumnChoice } from '../../domain/failures/import-choices.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { StockFiles } from '../store/records/stock-files.ts';
import type { Findings } from './findings.ts';
import type { Recogniser } from './recognition/recogniser.ts';
import type { SizeGuard } from './worksheets/size-guard.ts';

/** What one reading of a file works with. */
export interface ImportContext {
  readonly kind: ImportKind;
  readonly cellar: Cellar;
  readonly today: string;
  readonly choices: Choices;
  /** The corrections that were made to earlier files with the same headings. */
  readonly recall: (layout: string) => readonly ColumnChoice[];
  readonly stockFiles: () => StockFiles;
  readonly sizeGuard: SizeGuard;
  readonly recogniser: Recogniser;
  readonly findings: Findings;
  /** By id: those of the book, then those that the file adds. */
  readonly analytes: Map<string, BookAnalyte>;
  /** The choices that have found their column. */
  readonly usedChoices: Set<ColumnChoice>;
}
