import type { Field, ImportKind } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { Findings } from '../findings.ts';
import { isVolume } from '../recognition/volume-units.ts';
import { cellAt, type Worksheet } from '../worksheets/worksheet.ts';
import { namesAnalyte } from './by-contents.ts';
import { chooseSheets, type SheetTrial } from './choose-sheets.ts';
import { tableOf } from './columns.ts';
import { findHeadedRows } from './heading-rows.ts';
import { reportHiddenParts, withoutHiddenParts } from './hidden-parts.ts';
import { NAMING_FIELD } from './naming-column.ts';
import { columnOf, type FileTable } from './table.ts';
import { withSamplesInRows } from './transposed.ts';

function tablesIn(given: Worksheet, context: ImportContext): FileTable[] {
  const read = context.choices.hidden === 'skip' ? withoutHiddenParts(given) : given;
  const sheet = context.kind === 'analyses' ? withSamplesInRows(read, context.recogniser) : read;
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

/** The tables of the sheets that fit best. Sheets are tried apart, so that the others leave no trace. */
function tablesOfChosenSheets(sheets: readonly Worksheet[], context: ImportContext): FileTable[] {
  const { kind, findings } = context;
  const sizeGuard = context.sizeGuard.forTrial();
  const trialOf = (sheet: Worksheet): SheetTrial => {
    const analytes = new Map(context.analytes);
    const trial = { ...context, sizeGuard, analytes, findings: new Findings() };
    const tables = tablesIn(sheet, trial).filter((table) => fitness(table, kind) > 0);
    return { tables, score: Math.max(0, ...tables.map((table) => fitness(table, kind))) };
  };
  return chooseSheets(sheets, trialOf, context).flatMap((sheet) => {
    const tables = tablesIn(sheet, context);
    for (const question of sheet.questions ?? []) findings.ask(question);
    for (const { place, reason } of sheet.notes ?? []) findings.note(place, reason);
    reportHiddenParts(sheet, tables, context);
    return tables;
  });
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

/** Its rows name analytes, so their figures must not all pass for one new analyte. */
function lacksResults(table: FileTable, { recogniser }: ImportContext): boolean {
  const hasLevels = table.columns.some(({ analyte }) => analyte?.builtIn);
  const names = hasLevels || columnOf(table, 'result') ? [] : columnOf(table, 'analyte')?.cells;
  return names?.some((cell) => namesAnalyte(cell, recogniser)) ?? false;
}

/** Before any row is read, so that too many are refused at once. */
function countRecords(tables: readonly FileTable[], { kind, sizeGuard }: ImportContext): void {
  const keys = new Set<string>();
  for (const table of tables) {
    const [key, result] = [columnOf(table, NAMING_FIELD[kind]), columnOf(table, 'result')];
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
  const tables = tablesOfChosenSheets(sheets, context);
  for (const choice of context.choices.columns ?? []) {
    if (context.usedChoices.has(choice)) continue;
    findings.fault({}, { code: 'unknownHeading', params: { heading: choice.heading } });
  }

  for (const table of tables)
    if (lacksResults(table, context)) askForColumn(table, 'result', context);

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
  if (!longest && findings.questions.length > 0) return [];
  if (!longest) findings.fault({}, { code: 'noHeading' });
  else if (longest.rows.length === 0) findings.fault({}, { code: 'noRows' });
  else if (kind === 'analyses') findings.fault({}, { code: 'noAnalyte' });
  else askForColumn(longest, NAMING_FIELD[kind], context);
  return longest ? [longest] : [];
}
