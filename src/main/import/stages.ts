import type { Cellar } from '../../domain/book/cellar.ts';
import { cached, once } from '../../domain/collections.ts';
import type { Choices, ColumnChoice } from '../../domain/failures/import-choices.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { UserFile } from '../files/user-file.ts';
import { recallLayout } from '../store/records/layouts.ts';
import { recallStockFiles } from '../store/records/stock-files.ts';
import type { Db } from '../store/sql.ts';
import type { ImportContext } from './context.ts';
import { fileSettingsOf, withAdopted, type FileSettings } from './file-settings.ts';
import { Findings } from './findings.ts';
import { Recogniser } from './recognition/recogniser.ts';
import type { RowContext } from './rows/row-reader.ts';
import { checkTotals } from './rows/totals.ts';
import { WritingHabits } from './rows/writing-habits.ts';
import { findTables, noteIgnoredColumns } from './tables/find-tables.ts';
import { NAMING_FIELD } from './tables/naming-column.ts';
import type { FileTable } from './tables/table.ts';
import { readWorksheets } from './worksheets/read-worksheets.ts';
import { SizeGuard } from './worksheets/size-guard.ts';
import type { Worksheet } from './worksheets/worksheet.ts';

export interface ImportRequest {
  readonly kind: ImportKind;
  readonly file: UserFile;
  readonly choices: Choices;
  readonly today: string;
  /** `choices.adopt` holds even for a book that is not new. */
  readonly anyBook?: boolean;
}

/** What each stage has made of a file. Nothing has been written. */
export interface ReadFile<Item> {
  readonly context: ImportContext;
  readonly worksheets: readonly Worksheet[];
  readonly tables: readonly FileTable[];
  readonly settings: FileSettings;
  readonly records: readonly Item[];
}

/** The last stage, which differs with the kind of file. */
export type RecordReader<Item> = (tables: readonly FileTable[], context: RowContext) => Item[];

/**
 * Takes a file through the stages, which each have a folder here: its bytes give worksheets, those
 * give tables whose columns have roles, and the rows of the tables give records.
 */
export function readFile<Item>(
  db: Db,
  cellar: Cellar,
  { kind, file, choices, today, anyBook }: ImportRequest,
  recordsOf: RecordReader<Item>,
): ReadFile<Item> {
  const sizeGuard = new SizeGuard(file.name);
  const findings = new Findings();
  const layouts = new Map<string, ColumnChoice[]>();
  const context: ImportContext = {
    kind,
    cellar,
    today,
    choices,
    sizeGuard,
    findings,
    recall: (layout) => cached(layouts, layout, () => recallLayout(db, kind, layout)),
    stockFiles: once(() => recallStockFiles(db)),
    recogniser: new Recogniser(kind, cellar.analytes, sizeGuard),
    analytes: new Map(cellar.analytes.map((analyte) => [analyte.id, analyte])),
    usedChoices: new Set(),
  };

  const worksheets = readWorksheets(file, sizeGuard, choices);
  const tables = findTables(worksheets, context);
  noteIgnoredColumns(tables, context);
  const settings = fileSettingsOf(tables, context, anyBook);
  const rowContext = {
    ...context,
    cellar: withAdopted(cellar, settings.adopted),
    habits: new WritingHabits(tables, choices),
  };
  checkTotals(tables, rowContext);
  const records = findings.faults.length > 0 ? [] : recordsOf(tables, rowContext);
  // An export may hold nothing but levels that are left out on purpose.
  const isUnderstood = findings.skipped.some(({ reason }) =>
    ['earlierWine', 'workedOut'].includes(reason.code),
  );
  if (!findings.blocked && records.length === 0 && !isUnderstood) {
    const unnamed = findings.skipped.find(({ reason }) => reason.code === 'noName');
    const params = { field: NAMING_FIELD[kind] };
    if (unnamed) findings.fault(unnamed.place, { code: 'missingValue', params });
    else findings.fault({}, { code: 'noRows' });
  }
  return { context, worksheets, tables, settings, records };
}
