import type { Cellar } from '../../domain/book/cellar.ts';
import type { Choices } from '../../domain/import/choices.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import { Findings } from './findings.ts';
import { Recogniser } from './recognition/recogniser.ts';
import { readAnalyses, type FileResult } from './records/analyses/read-analyses.ts';
import { oneResultEach } from './records/analyses/replicates.ts';
import { ofKnownVessels, resultWrites } from './records/analyses/result-writes.ts';
import type { BookWrite } from './records/book-write.ts';
import { orderWrites } from './records/orders/order-writes.ts';
import { readStock } from './records/stock/read-stock.ts';
import { stockWrites } from './records/stock/stock-writes.ts';
import { Conventions } from './rows/conventions.ts';
import type { RowContext } from './rows/row-reader.ts';
import { findTables } from './tables/find-tables.ts';
import type { FileTable, ImportContext } from './tables/table.ts';
import { readWorksheets } from './worksheets/read-worksheets.ts';
import { SizeGuard } from './worksheets/size-guard.ts';
import type { SourceFile, Worksheet } from './worksheets/worksheet.ts';

export interface ImportRequest {
  readonly kind: ImportKind;
  readonly file: SourceFile;
  readonly choices: Choices;
  readonly today: string;
  /** Only reads the results, and insists neither on their units nor on a book without vessels. */
  readonly lenient?: boolean;
}

/** An import as it would be made. Nothing has been written. */
export interface ImportDraft {
  readonly context: ImportContext;
  readonly sheets: readonly Worksheet[];
  readonly tables: readonly FileTable[];
  readonly writes: readonly BookWrite[];
  /** The results of a file of analyses, in its own units. */
  readonly results: readonly FileResult[];
}

function readRecords(
  tables: readonly FileTable[],
  context: RowContext,
  lenient: boolean,
): Pick<ImportDraft, 'writes' | 'results'> {
  switch (context.kind) {
    case 'stock':
      return { writes: stockWrites(readStock(tables, context), context), results: [] };
    case 'orders':
      return { writes: orderWrites(tables, context), results: [] };
    case 'analyses': {
      const read = readAnalyses(tables, context);
      const hasNoBook = lenient && context.cellar.vessels.length === 0;
      const results = oneResultEach(hasNoBook ? read : ofKnownVessels(read, context));
      return { writes: lenient ? [] : resultWrites(results, context), results };
    }
  }
}

/** A result has no note, so there is nothing that these could be corrected to. */
const COMMENTS = /^(note|comment(aire)?|remark|remarque|observation)s?$/i;

/** Tells of the columns that are left out although they hold something. */
function noteIgnoredColumns(
  tables: readonly FileTable[],
  { kind, recogniser, findings }: ImportContext,
): void {
  for (const { sheet, columns, rows } of tables) {
    for (const { role, heading, choice, index } of columns) {
      if (role !== 'ignore' || choice?.role || !rows.some((row) => row.cells[index]?.text))
        continue;
      if (kind === 'analyses' && COMMENTS.test(heading)) continue;
      const holdsAnalyses = kind === 'stock' && recogniser.guessAnalyte(heading);
      findings.note(
        { sheet: sheet.name, heading },
        { code: holdsAnalyses ? 'holdsAnalyses' : 'ignoredColumn' },
      );
    }
  }
}

export function draftImport(
  request: ImportRequest,
  cellar: Cellar,
  recall: ImportContext['recall'],
): ImportDraft {
  const { kind, file, choices, today, lenient = false } = request;
  const sizeGuard = new SizeGuard(file.name);
  const sheets = readWorksheets(file, sizeGuard);
  const context: ImportContext = {
    kind,
    cellar,
    today,
    choices,
    recall,
    sizeGuard,
    recogniser: new Recogniser(kind, cellar.analytes, sizeGuard),
    findings: new Findings(),
    analytes: new Map(cellar.analytes.map((analyte) => [analyte.id, analyte])),
    usedChoices: new Set(),
  };
  const { findings } = context;
  const tables = findTables(sheets, context);
  noteIgnoredColumns(tables, context);
  if (findings.faults.length > 0) return { context, sheets, tables, writes: [], results: [] };

  const conventions = new Conventions(tables, choices);
  const records = readRecords(tables, { ...context, conventions }, lenient);
  if (!findings.blocked && records.writes.length + records.results.length === 0) {
    findings.fault({}, { code: 'noRows' });
  }
  return { context, sheets, tables, ...records };
}
