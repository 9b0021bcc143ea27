import type { Cellar } from '../../domain/book/cellar.ts';
import type { Choices } from '../../domain/import/choices.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import { type Measurement, readAnalyses } from './analyses/read-analyses.ts';
import { oneResultEach } from './analyses/replicates.ts';
import { ofKnownVessels, resultSteps } from './analyses/result-steps.ts';
import { Findings } from './findings.ts';
import { Allowance } from './grid/allowance.ts';
import type { Sheet, SourceFile } from './grid/grid.ts';
import { readSheets } from './grid/sheets.ts';
import { Recogniser } from './layout/recogniser.ts';
import type { ImportContext, Table } from './layout/table.ts';
import { findTables } from './layout/tables.ts';
import { orderSteps } from './orders/order-steps.ts';
import { Conventions } from './rows/conventions.ts';
import type { ReadingContext } from './rows/row-reader.ts';
import type { Step } from './steps.ts';
import { readStock } from './stock/read-stock.ts';
import { stockSteps } from './stock/stock-steps.ts';

export interface ImportRequest {
  readonly kind: ImportKind;
  readonly file: SourceFile;
  readonly choices: Choices;
  readonly today: string;
  /** Only reads the results, and insists neither on their units nor on a book without vessels. */
  readonly lenient?: boolean;
}

/** An import as it would be made. Nothing has been written. */
export interface Draft {
  readonly context: ImportContext;
  readonly sheets: readonly Sheet[];
  readonly tables: readonly Table[];
  readonly steps: readonly Step[];
  /** The results of a file of analyses, in its own units. */
  readonly measurements: readonly Measurement[];
}

function readRecords(
  tables: readonly Table[],
  context: ReadingContext,
  lenient: boolean,
): Pick<Draft, 'steps' | 'measurements'> {
  switch (context.kind) {
    case 'stock':
      return { steps: stockSteps(readStock(tables, context), context), measurements: [] };
    case 'orders':
      return { steps: orderSteps(tables, context), measurements: [] };
    case 'analyses': {
      const read = readAnalyses(tables, context);
      const hasNoBook = lenient && context.cellar.vessels.length === 0;
      const measurements = oneResultEach(hasNoBook ? read : ofKnownVessels(read, context));
      return { steps: lenient ? [] : resultSteps(measurements, context), measurements };
    }
  }
}

/** A result has no note, so there is nothing that these could be corrected to. */
const COMMENTS = /^(note|comment(aire)?|remark|remarque|observation)s?$/i;

/** Tells of the columns that are left out although they hold something. */
function noteIgnoredColumns(
  tables: readonly Table[],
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
): Draft {
  const { kind, file, choices, today, lenient = false } = request;
  const allowance = new Allowance(file.name);
  const sheets = readSheets(file, allowance);
  const context: ImportContext = {
    kind,
    cellar,
    today,
    choices,
    recall,
    allowance,
    recogniser: new Recogniser(kind, cellar.analytes, allowance),
    findings: new Findings(),
    analytes: new Map(cellar.analytes.map((analyte) => [analyte.id, analyte])),
    usedChoices: new Set(),
  };
  const { findings } = context;
  const tables = findTables(sheets, context);
  noteIgnoredColumns(tables, context);
  if (findings.faults.length > 0) return { context, sheets, tables, steps: [], measurements: [] };

  const conventions = new Conventions(tables, choices);
  const records = readRecords(tables, { ...context, conventions }, lenient);
  if (!findings.blocked && records.steps.length + records.measurements.length === 0) {
    findings.fault({}, { code: 'noRows' });
  }
  return { context, sheets, tables, ...records };
}
