import type { BookAnalyte } from '../../book/analyses/analyte.ts';
import { codeKey } from '../../book/names.ts';
import { valuesOf, type PastedCell } from './clipboard.ts';
import { isFigure, type CellMeaning, type PastedTable } from './pasted-table.ts';

interface BlockColumn {
  readonly analyteId: string;
  readonly unit: string;
}

/** Values with their places. Rows or columns that are not named run from the cursor. */
export interface PastedBlock {
  /** By row. `undefined` leaves a cell as it is. */
  readonly values: readonly (readonly (string | undefined)[])[];
  readonly vessels?: readonly string[];
  readonly columns?: readonly BlockColumn[];
}

/** All that was left out or interpreted. Rows and columns that have no name go by their number. */
export interface PasteRemarks {
  readonly titles: readonly string[];
  readonly unknownColumns: readonly (string | number)[];
  readonly unknownRows: readonly (string | number)[];
  readonly takenFor: readonly { readonly text: string; readonly vessel: string }[];
  readonly assumedUnits: readonly BlockColumn[];
}

export type PasteQuestion =
  | { readonly kind: 'codes'; readonly examples: readonly string[] }
  | { readonly kind: 'rows'; readonly vessel: string }
  | { readonly kind: 'unit'; readonly heading: string; readonly units: readonly string[] };

export interface PasteAnswers {
  readonly startsWithCodes?: boolean;
  readonly hasRowPerLine?: boolean;
  readonly units?: readonly { readonly heading: string; readonly unit: string }[];
}

type PasteMatch =
  | { readonly kind: 'block'; readonly block: PastedBlock; readonly remarks: PasteRemarks }
  | { readonly kind: 'forImporter' }
  | PasteQuestion;

const hasRepeats = (names: readonly string[]): boolean => new Set(names).size < names.length;

/** Matches columns by heading and rows by vessel code, as far as the table has them. */
export function matchTable(
  table: PastedTable,
  analytes: readonly BookAnalyte[],
  answers: PasteAnswers,
): PasteMatch {
  if (table.needsImporter) return { kind: 'forImporter' };
  const codeColumn = codeColumnOf(table, answers);
  if (typeof codeColumn === 'object') return codeColumn;
  const columns = matchColumns(table, codeColumn, analytes, answers);
  if ('kind' in columns) return columns;
  const rows = matchRows(table, codeColumn);
  // Replicates, or two columns that the importer can choose between.
  if (hasRepeats(rows.vessels ?? []) || hasRepeats(columns.named?.map((c) => c.analyteId) ?? [])) {
    return { kind: 'forImporter' };
  }
  return {
    kind: 'block',
    block: {
      values: valuesOf(rows.taken.map((row) => columns.taken.map((column) => row[column]))),
      vessels: rows.vessels,
      columns: columns.named,
    },
    remarks: {
      titles: table.titles.map((row) =>
        row
          .map(({ text }) => text)
          .join(' ')
          .trim(),
      ),
      unknownColumns: columns.unknown,
      unknownRows: rows.unknown,
      takenFor: rows.takenFor,
      assumedUnits: columns.assumed,
    },
  };
}

/** Codes such as 17 look like values, and then only a heading or the user can tell. */
function codeColumnOf(
  table: PastedTable,
  { startsWithCodes }: PasteAnswers,
): number | PasteQuestion | undefined {
  const meaningAt = (at: number): CellMeaning => table.meaningOf(table.headings?.[at]);
  const codesAt = (at: number): number => table.shareOf(at, (cell) => !!table.vesselIn(cell));
  const candidates = table.columns.filter((at) => !meaningAt(at).analyte);
  const headed = candidates
    .filter((at) => meaningAt(at).field === 'vessel')
    .sort((a, b) => (meaningAt(a).rank ?? 0) - (meaningAt(b).rank ?? 0));
  const isPlainCode = (cell: PastedCell): boolean =>
    !!table.vesselIn(cell) && (!isFigure(cell) || /^0\d/.test(cell.text));
  const [plainest] = candidates
    .map((at) => ({ at, share: table.shareOf(at, isPlainCode) }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
  const [surest] = headed;
  // Samples numbered 1, 2, 3 must not pass for the vessels of those codes.
  if (plainest && (plainest.share > 0.5 || surest === undefined || codesAt(surest) === 0)) {
    return plainest.at;
  }
  if (surest !== undefined) return surest;

  if (table.columns.length < 2 || candidates[0] !== 0) return undefined;
  // Words before the values are codes even if the book has none of them: no row is then placed.
  if (table.shareOf(0, ({ kind }) => kind === 'word') > 0.5) return 0;
  if (codesAt(0) < 0.5) return undefined;
  if (startsWithCodes !== undefined) return startsWithCodes ? 0 : undefined;
  return { kind: 'codes', examples: table.body.flatMap(([cell]) => cell?.text || []) };
}

interface MatchedColumns {
  readonly taken: number[];
  readonly named: BlockColumn[] | undefined;
  readonly unknown: (string | number)[];
  readonly assumed: BlockColumn[];
}

function matchColumns(
  table: PastedTable,
  codeColumn: number | undefined,
  analytes: readonly BookAnalyte[],
  answers: PasteAnswers,
): MatchedColumns | PasteQuestion {
  const { headings } = table;
  const matched: MatchedColumns = { taken: [], named: headings && [], unknown: [], assumed: [] };
  for (const at of table.columns.filter((column) => column !== codeColumn)) {
    const isFilled = table.shareOf(at, ({ kind }) => kind !== 'blank') > 0;
    const heading = headings?.[at]?.text ?? '';
    const meant = table.meaningOf(headings?.[at]).analyte;
    const analyte = analytes.find(({ id }) => id === meant?.id);
    if (meant && analyte && isFilled) {
      const { units, statesUnit } = meant;
      const chosen = answers.units?.find((answer) => answer.heading === heading);
      const unit = units.length === 1 ? units[0] : chosen?.unit;
      if (unit === undefined) return { kind: 'unit', heading, units: toOffer(units, analyte) };
      const column = { analyteId: analyte.id, unit };
      matched.taken.push(at);
      matched.named?.push(column);
      if (!statesUnit && units.length === 1 && unit !== '') matched.assumed.push(column);
    } else if (!headings && holdsValues(table, at, codeColumn)) matched.taken.push(at);
    else if (isFilled) matched.unknown.push(heading || at + 1);
  }
  return matched;
}

/** With no headings, what stands before the codes or is all words is no analyte. */
function holdsValues(table: PastedTable, column: number, codeColumn: number | undefined): boolean {
  if (codeColumn === undefined) return true;
  const isBesideCodes = column === codeColumn + 1;
  const isText = isBesideCodes && table.shareOf(column, ({ kind }) => kind === 'word') > 0.5;
  return column > codeColumn && !isText;
}

/** The grid's own unit first. Of the many that an acidity has, those by the litre. */
function toOffer(units: readonly string[], { shownUnit }: BookAnalyte): string[] {
  const byLitre = units.filter((unit) => unit === shownUnit || /^(g|meq)\/L/.test(unit));
  return (byLitre.length > 1 ? byLitre : [...units]).sort(
    (a, b) => Number(b === shownUnit) - Number(a === shownUnit),
  );
}

interface MatchedRows extends Pick<PasteRemarks, 'takenFor'> {
  readonly taken: PastedTable['body'];
  readonly vessels: string[] | undefined;
  readonly unknown: (string | number)[];
}

function matchRows(table: PastedTable, codeColumn: number | undefined): MatchedRows {
  if (codeColumn === undefined) {
    return { taken: table.body, vessels: undefined, unknown: [], takenFor: [] };
  }
  const rows = table.body
    .map((cells, index) => ({
      cells,
      number: table.firstRow + index,
      text: cells[codeColumn]?.text ?? '',
      vessel: table.vesselIn(cells[codeColumn]),
    }))
    .filter(({ cells }) => cells.some(({ kind }, at) => at !== codeColumn && kind !== 'blank'));
  const known = rows.flatMap(({ vessel, ...row }) => (vessel ? { ...row, vessel } : []));
  return {
    taken: known.map(({ cells }) => cells),
    vessels: known.map(({ vessel }) => vessel),
    unknown: rows.flatMap(({ vessel, text, number }) => (vessel ? [] : text || number)),
    takenFor: known.flatMap(({ text, vessel }) =>
      codeKey(text) === codeKey(vessel) ? [] : { text, vessel },
    ),
  };
}
