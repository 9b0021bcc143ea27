import { Refusal } from '../../../domain/failures/failure.ts';
import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import type { ImportQuestion } from '../../../domain/failures/import-questions.ts';
import type { ImportCause } from '../../../domain/failures/import.ts';
import { readDate } from '../../../domain/import/cells/date.ts';
import type { Remark } from '../../../domain/import/consequences.ts';

export interface FileCell {
  readonly text: string;
  /** Set where a spreadsheet holds a true number, which needs no reading. */
  readonly value?: number;
  /** The file marks it as text, so it stands for nothing else. */
  readonly isLiteral?: boolean;
  /** In a text file, a space stood between the separator and this cell. */
  readonly followsSpace?: boolean;
  /** Set where the cell comes from another line than its row. */
  readonly line?: number;
}

export const EMPTY_CELL: FileCell = { text: '' };

export interface FileRow {
  /** As an editor or a spreadsheet numbers it. */
  readonly line: number;
  readonly cells: readonly FileCell[];
  /** In a text file, how many fields the line has, the blank ones at its end included. */
  readonly width?: number;
}

/** `folded` is by a filter or in a closed group. */
export type Hiding = 'folded' | 'byHand';

export interface HiddenLines {
  /** By line. */
  readonly rows: ReadonlyMap<number, Hiding>;
  /** By index. */
  readonly columns: ReadonlyMap<number, Hiding>;
}

export interface Worksheet {
  /** Only workbooks name their sheets. */
  readonly name?: string;
  /** Only text files have one. */
  readonly separator?: string;
  /** Without the blank rows. */
  readonly rows: readonly FileRow[];
  readonly isHidden?: boolean;
  /** Those that it does not show. They are among its rows all the same. */
  readonly hidden?: HiddenLines;
  /** What the user must be told and asked, if the sheet is read. */
  readonly notes?: readonly Remark[];
  readonly questions?: readonly ImportQuestion[];
}

export const cellAt = (row: FileRow, index: number): FileCell => row.cells[index] ?? EMPTY_CELL;

export const filledCells = (row: FileRow): FileCell[] =>
  row.cells.filter((cell) => cell.text !== '');

const DAY = String.raw`\d\d?(?:er|st|nd|rd|th|\.)?`;
const MONTH = String.raw`\p{L}{3,10}\.?`;
const DATE_FORMS = [
  String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{2,4}`,
  String.raw`\d\d?[-/]${MONTH}[-/](?:\d{4}|\d\d)`,
  String.raw`${DAY} (?:of |de )?${MONTH},? (?:de )?\d{4}`,
  String.raw`(?<!\p{L})${MONTH} ${DAY},? \d{4}`,
];
const DATE_IN_TEXT = new RegExp(String.raw`(?<![\d/.-])(${DATE_FORMS.join('|')})(?![\d/-])`, 'gu');

/** In a CSV file, the comma of "March 16, 2026" parts the year from its day. */
function dateCutAfter(text: string, next: string): string[] {
  const [year] = /^\d{4}\b/.exec(next) ?? [];
  if (year === undefined) return [];
  const last = `${text} ${year}`.match(DATE_IN_TEXT)?.at(-1) ?? '';
  return last.endsWith(` ${year}`) && !text.includes(last) && readDate(last).kind === 'date'
    ? [last]
    : [];
}

/** The pieces of a title that may be dates. */
export function datesIn(row: FileRow): string[] {
  return row.cells.flatMap(({ text }, index) => [
    ...(text.match(DATE_IN_TEXT) ?? []),
    ...dateCutAfter(text, cellAt(row, index + 1).text),
  ]);
}

const MOST_RANGES = 12;

/** As in `2, 5–9, 14`. */
export function lineRanges(lines: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const line of lines) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  const shown = ranges.slice(0, MOST_RANGES).map((range) => [...new Set(range)].join('–'));
  return shown.join(', ') + (ranges.length > MOST_RANGES ? '…' : '');
}

export const MEGABYTE = 1e6;

export function refusal(file: string, cause: ImportCause, place: ImportPlace = {}): Refusal {
  return new Refusal({ code: 'import.refused', params: { file, faults: [{ place, cause }] } });
}
