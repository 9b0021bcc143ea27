import { fold } from '../../../domain/import/cells/text.ts';
import type { Field, ImportKind } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { Findings } from '../findings.ts';
import { isVolume } from '../recognition/volume-units.ts';
import { cellAt, type Worksheet } from '../worksheets/worksheet.ts';
import { tableOf } from './columns.ts';
import { findHeadedRows } from './heading-rows.ts';
import { columnOf, type FileTable } from './table.ts';
import { withSamplesInRows } from './transposed.ts';

const KEY_FIELD: Record<ImportKind, Field> = {
  stock: 'vessel',
  analyses: 'vessel',
  orders: 'reference',
};

function tablesIn(given: Worksheet, context: ImportContext): FileTable[] {
  const sheet = context.kind === 'analyses' ? withSamplesInRows(given, context.recogniser) : given;
  const groups = Map.groupBy(findHeadedRows(sheet, context), ({ headings }) => headings.join('\n'));
  return [...groups.values()].map((blocks) => tableOf(sheet, blocks, context));
}

/** How much of what this kind of file needs a table has, from 0 to 3. */
function fitness(table: FileTable, kind: ImportKind): number {
  const has = (field: Field): number => Number(columnOf(table, field) !== undefined);
  const columns = [...table.columns, ...table.namedColumns.values()];
  if (table.rows.length === 0) return 0;
  if (kind === 'stock') return has('vessel') * (1 + has('capacity') + has('volume'));
  if (kind === 'orders') {
    const hasVolume = columns.some(({ role }) => isVolume(role));
    const hasTerms = has('customer') + has('due-date') + has('volume-min') + has('price-max') > 0;
    return has('reference') * (1 + Number(hasVolume) + Number(hasTerms));
  }
  const hasBuiltIn = columns.some(({ analyte }) => analyte?.builtIn);
  return Number(columns.some(({ analyte }) => analyte)) * (1 + Number(hasBuiltIn) + has('date'));
}

/** The sheets that fit best. They are tried apart, so that the others leave no trace. */
function chooseSheets(sheets: readonly Worksheet[], context: ImportContext): readonly Worksheet[] {
  const { choices, findings, kind } = context;
  const name = choices.sheet;
  if (name !== undefined) {
    const chosen = sheets.filter((sheet) => fold(sheet.name ?? name) === fold(name));
    const known = sheets.map((sheet) => sheet.name ?? '');
    if (chosen.length === 0) findings.fault({}, { code: 'unknownSheet', params: { name, known } });
    return chosen;
  }
  if (sheets.length === 1) return sheets;
  const sizeGuard = context.sizeGuard.forTrial();
  const scores = sheets.map((sheet) => {
    const analytes = new Map(context.analytes);
    const trial = { ...context, sizeGuard, analytes, findings: new Findings() };
    return tablesIn(sheet, trial).reduce((best, table) => Math.max(best, fitness(table, kind)), 0);
  });
  const best = Math.max(...scores);
  const chosen = sheets
    .filter((_, index) => scores[index] === best)
    .slice(0, best > 0 ? undefined : 1);
  for (const sheet of sheets) {
    if (!chosen.includes(sheet)) findings.skip({ sheet: sheet.name }, { code: 'otherSheet' });
  }
  return chosen;
}

/** Asks which of the columns that are not read holds a field that the table needs. */
export function askForColumn(table: FileTable, field: Field, { findings }: ImportContext): void {
  const spare = table.columns.filter(
    ({ role, analyte }) => role === 'ignore' || analyte?.builtIn === false,
  );
  const answers = spare.map(({ heading }) => ({
    meaning: { code: 'column', params: { heading } } as const,
    choices: { columns: [{ heading, role: field }] },
  }));
  const topic = { code: 'missingColumn', params: { field } } as const;
  findings.ask({ place: table.place, topic, answers });
}

/** Before any row is read, so that too many are refused at once. */
function countRecords(tables: readonly FileTable[], { kind, sizeGuard }: ImportContext): void {
  const keys = new Set<string>();
  for (const table of tables) {
    const [key, result] = [columnOf(table, KEY_FIELD[kind]), columnOf(table, 'result')];
    const levels = table.columns.filter((column) => column.analyte ?? column === result);
    for (const row of table.rows) {
      const place = { sheet: table.sheet.name, line: row.line };
      if (kind === 'analyses') {
        const filled = levels.filter(({ index }) => cellAt(row, index).text !== '');
        sizeGuard.count('results', filled.length, place);
      } else if (key) sizeGuard.check('records', keys.add(cellAt(row, key.index).text).size, place);
    }
  }
}

/** A result has no note, so there is nothing that these could be corrected to. */
const COMMENTS = /^(note|comment(aire)?|remark|remarque|observation)s?$/i;

/** Tells of the columns that are left out although they hold something. */
export function noteIgnoredColumns(
  tables: readonly FileTable[],
  { kind, recogniser, findings }: ImportContext,
): void {
  for (const { sheet, columns, rows } of tables) {
    for (const { role, heading, choice, index } of columns) {
      if (role !== 'ignore' || choice?.role || !rows.some((row) => row.cells[index]?.text))
        continue;
      if (kind === 'analyses' && COMMENTS.test(heading)) continue;
      const holdsAnalyses = kind === 'stock' && recogniser.guessAnalyte(heading);
      const code = holdsAnalyses ? 'holdsAnalyses' : 'ignoredColumn';
      findings.note({ sheet: sheet.name, heading }, { code });
    }
  }
}

/** The tables of a file that hold this kind of records. What is left out is reported. */
export function findTables(sheets: readonly Worksheet[], context: ImportContext): FileTable[] {
  const { kind, findings } = context;
  const tables = chooseSheets(sheets, context).flatMap((sheet) => tablesIn(sheet, context));
  for (const choice of context.choices.columns ?? []) {
    if (context.usedChoices.has(choice)) continue;
    findings.fault({}, { code: 'unknownHeading', params: { heading: choice.heading } });
  }

  const fitting = tables.filter((table) => fitness(table, kind) > 0);
  countRecords(fitting, context);
  for (const table of fitting.length > 0 ? tables : []) {
    const { titles, rows } = table;
    for (const { line } of fitting.includes(table) ? titles : [...titles, ...rows]) {
      findings.skip({ sheet: table.sheet.name, line }, { code: 'outsideTable' });
    }
  }
  if (fitting.length > 0) return fitting;

  const [longest] = tables.toSorted((a, b) => b.rows.length - a.rows.length);
  if (!longest) findings.fault({}, { code: 'noHeading' });
  else if (longest.rows.length === 0) findings.fault({}, { code: 'noRows' });
  else if (kind === 'analyses') findings.fault({}, { code: 'noAnalyte' });
  else askForColumn(longest, KEY_FIELD[kind], context);
  return longest ? [longest] : [];
}
