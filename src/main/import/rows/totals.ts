import { cached, onlyOf } from '../../../domain/collections.ts';
import { excerptOf } from '../../../domain/failures/excerpt.ts';
import { termsOf } from '../../../domain/import/cells/heading.ts';
import { isNumeric, readNumber } from '../../../domain/import/cells/number.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { COUNT, SUM } from '../recognition/row-labels.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import { NAMING_FIELD } from '../tables/naming-column.ts';
import { columnOf, type FileColumn, type FileTable } from '../tables/table.ts';
import { cellAt, filledCells, type FileCell, type FileRow } from '../worksheets/worksheet.ts';
import { ColumnSums } from './column-sums.ts';
import { asideReason } from './data-rows.ts';
import { RowReader, type RowContext } from './row-reader.ts';

/** Each total takes some passes over the table. This lets a cellar of 1,000 vessels have 200. */
const MOST_CELLS_PASSED = 2e6;
/** How many sections a subtotal is tried against. */
const MOST_SECTIONS = 12;

const holdsFigure = ({ text, value }: FileCell): boolean =>
  value !== undefined || isNumeric(readNumber(text));

const isSummable = ({ role }: FileColumn): boolean =>
  isVolume(role) || isPrice(role) || role === 'ignore';

const saysTotal = (row: FileRow): boolean =>
  row.cells.some(
    ({ text }) => /\p{L}{3}/u.test(text) && (SUM.test(fold(text)) || COUNT.test(fold(text))),
  );

/** A spreadsheet often has a row of sums with no word. */
function isUnlabelledTotal({ columns }: FileTable, row: FileRow): boolean {
  if (row.cells.some(({ text }) => /\p{L}{4}/u.test(text))) return false;
  const sums = columns.filter(isSummable).map(({ index }) => cellAt(row, index));
  return filledCells(row).every((cell) => sums.includes(cell) && holdsFigure(cell));
}

/** A table's rows of data, and what stands between them. Places count the rows of data above. */
interface Sections {
  readonly rows: readonly FileRow[];
  /** The places of the totals, the subtitles and the repeated headings. */
  readonly breaks: readonly number[];
  readonly totals: readonly { row: FileRow; place: number }[];
}

function sectionsOf(table: FileTable, context: RowContext): Sections {
  const rows: FileRow[] = [];
  const breaks = new Set([0]);
  const totals = table.titles.filter(saysTotal).map((row) => ({ row, place: 0 }));
  for (const block of table.blocks) {
    for (const row of block.rows) {
      const reader = new RowReader(table, row, context);
      const isAside =
        filledCells(row).length === 1 || asideReason(reader, NAMING_FIELD[context.kind]);
      const isTotal = isUnlabelledTotal(table, row) || (isAside && saysTotal(row));
      if (isTotal) totals.push({ row, place: rows.length });
      if (isTotal || isAside) breaks.add(rows.length);
      else rows.push(row);
    }
    breaks.add(rows.length);
  }
  return { rows, breaks: [...breaks], totals };
}

/** The rows that a total may stand for: those that its label names, those above or below, or all. */
function groupsFor(
  label: string,
  place: number,
  { rows, breaks, totals }: Sections,
): (readonly FileRow[])[] {
  const named = termsOf(fold(label).replace(SUM, '')).join();
  const isNamed = ({ cells }: FileRow): boolean =>
    cells.some(({ text }) => termsOf(text).join() === named);
  const starts = breaks.filter((start) => start < place).slice(-MOST_SECTIONS);
  const end = breaks.find((at) => at > place);
  return [
    named === '' ? [] : rows.filter(isNamed),
    ...[...starts.reverse(), 0].map((start) => rows.slice(start, place)),
    totals[0]?.place === 0 ? rows.slice(place, end) : [],
    place === 0 || place === totals.at(-1)?.place ? rows : [],
  ].filter((group) => group.length > 0);
}

/** The label of a row of totals, and its figure if that is alone, as in "Total: 12050 L". */
function partsOf(row: FileRow): { label: string; lone?: FileCell } {
  const filled = filledCells(row);
  const label = filled.flatMap((cell) => (holdsFigure(cell) ? [] : cell.text)).join(' ');
  const figures = filled.filter(holdsFigure);
  if (figures.length > 0) return { label, lone: filled.length === 2 ? onlyOf(figures) : undefined };
  const [, words = '', text = ''] = /^(\D*?)[ :=]+(\d.*)$/.exec(label) ?? [];
  const hasUnitOrColon = /[:=]|\d ?\p{L}/u.test(label);
  return hasUnitOrColon && holdsFigure({ text }) ? { label: words, lone: { text } } : { label };
}

/** A lone figure may stand beside its label, under any heading. The likeliest column is first. */
function columnsMeant(
  { columns }: FileTable,
  label: string,
  under: FileColumn | undefined,
  { recogniser }: RowContext,
): FileColumn[] {
  const roles = recogniser.guess(fold(label).replace(SUM, '')).map(({ role }) => role);
  const named = columns.filter((column) => isSummable(column) && roles.includes(column.role));
  if (named.length > 0) return named;
  if (under && isSummable(under) && under.index > 1) return [under];
  return ['volume', 'capacity'].flatMap((role) => columns.filter((column) => column.role === role));
}

function checkTable(table: FileTable, naming: FileColumn, context: RowContext): void {
  const { findings } = context;
  const sections = sectionsOf(table, context);
  const sums = new Map<FileColumn, ColumnSums>();
  const nameOf = (row: FileRow | undefined): string | undefined =>
    row && cellAt(row, naming.index).text;
  // A vessel may have a row for each of its varieties, each with the whole volume.
  const once = (rows: readonly FileRow[]): FileRow[] =>
    rows.filter((row, index) => nameOf(row) !== nameOf(rows[index - 1]));
  const mostTotals = Math.ceil(MOST_CELLS_PASSED / (sections.rows.length * table.columns.length));

  for (const [index, { row, place }] of sections.totals.entries()) {
    const at = { sheet: table.sheet.name, line: row.line };
    if (index >= mostTotals) {
      findings.note(at, { code: 'totalsUnchecked' });
      return;
    }
    const { label, lone } = partsOf(row);
    if (COUNT.test(fold(label))) {
      // Some count only the vessels that hold wine, so only a missing row can be told.
      const params = { text: lone?.text ?? '', sum: sections.rows.length };
      if (Number(params.text) > params.sum) findings.note(at, { code: 'totalDisagrees', params });
      continue;
    }
    const groups = groupsFor(label, place, sections).flatMap((rows) => [rows, once(rows)]);
    const check = (cell: FileCell, meant: readonly FileColumn[]): void => {
      const found = meant.map((column) =>
        cached(sums, column, () => new ColumnSums(table, column, context)).against(
          cell,
          row,
          groups,
        ),
      );
      if (!found[0] || found.includes(undefined)) return;
      const params = { text: excerptOf(cell.text), sum: found[0].value, unit: found[0].unit };
      findings.note({ ...at, heading: meant[0]?.heading }, { code: 'totalDisagrees', params });
    };
    const figures = table.columns.filter((column) => holdsFigure(cellAt(row, column.index)));
    if (lone) check(lone, columnsMeant(table, label, figures[0], context));
    else
      for (const column of figures.filter(isSummable)) check(cellAt(row, column.index), [column]);
  }
}

/** A total under an unknown label would become a vessel with all the cellar's wine. */
function noteIfLastIsTotal(table: FileTable, naming: FileColumn, context: RowContext): void {
  const last = table.rows.at(-1);
  const volumes = table.columns.filter(({ role }) => isVolume(role));
  const name = last ? cellAt(last, naming.index).text : '';
  if (!last || table.rows.length < 3 || volumes.length < 2 || !/^\D+$/.test(name)) return;
  const isSum = volumes.every((column) => {
    const cell = cellAt(last, column.index);
    const sums = new ColumnSums(table, column, context);
    return holdsFigure(cell) && !sums.against(cell, last, [table.rows.slice(0, -1)]);
  });
  const place = { sheet: table.sheet.name, line: last.line };
  if (isSum) context.findings.note(place, { code: 'likeTotal', params: { name: excerptOf(name) } });
}

/** Tells of each total or subtotal that its rows do not bear out, as when one has lost a digit. */
export function checkTotals(tables: readonly FileTable[], context: RowContext): void {
  if (context.kind === 'analyses') return;
  for (const table of tables) {
    const naming = columnOf(table, NAMING_FIELD[context.kind]);
    const mayBeTotal = (row: FileRow): boolean => saysTotal(row) || isUnlabelledTotal(table, row);
    if (!naming) continue;
    if ([...table.titles, ...table.rows].some(mayBeTotal)) checkTable(table, naming, context);
    else noteIfLastIsTotal(table, naming, context);
  }
}
