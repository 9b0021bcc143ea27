import { codeKey } from '../../book/names.ts';
import { readDate } from '../cells/date.ts';
import { PASTE_LIMITS } from '../limits.ts';
import type { PastedCell, PastedRow } from './clipboard.ts';

/** What a cell of a table of analyses would mean to an import. */
export interface CellMeaning {
  /** The code of the one vessel that it names. */
  readonly vessel?: string;
  /** As a heading: that of the vessels, or of another field such as the date. */
  readonly field?: 'vessel' | 'other';
  /** Among the headings of one field, the lower is the surer: a tank before a sample. */
  readonly rank?: number;
  /** As a heading. With several `units`, it must be asked which is meant. */
  readonly analyte?: {
    readonly id: string;
    readonly units: readonly string[];
    readonly statesUnit: boolean;
  };
}

/** Titles and headings are looked for in this many rows. */
const TOP_ROWS = 12;

const isWord = (cell: PastedCell | undefined): boolean => cell?.kind === 'word';
export const isFigure = (cell: PastedCell | undefined): boolean => cell?.kind === 'figure';

/** Or has one in it, as a title may. */
function isDate({ text }: PastedCell): boolean {
  const { kind } = readDate(/\b\d+([-/.])\d+\1\d+\b/.exec(text)?.[0] ?? text);
  return kind === 'date' || kind === 'ambiguous';
}

/** The texts whose meaning `PastedTable` needs: none for bare values. */
export function namesIn(rows: readonly PastedRow[]): string[] {
  const names = rows.flatMap((row, index) =>
    index < TOP_ROWS && row.some(isWord) ? row : row.filter(isWord),
  );
  return [...new Set(names.map(({ text }) => text))].filter(
    (text) => text !== '' && text.length <= PASTE_LIMITS.characters,
  );
}

/** The parts of what was pasted: its titles, its headings, and the rows of values under them. */
export class PastedTable {
  readonly titles: readonly PastedRow[];
  readonly headings: PastedRow | undefined;
  readonly body: readonly PastedRow[];
  /** The number of the body's first row in what was pasted. */
  readonly firstRow: number;
  /** The indexes of the columns. */
  readonly columns: readonly number[];
  readonly #meanings: ReadonlyMap<string, CellMeaning>;
  readonly #codes: ReadonlyMap<string, string>;

  /** `meanings` are those of `names`, in order, and `codes` those of the grid's vessels. */
  constructor(
    rows: readonly PastedRow[],
    names: readonly string[],
    meanings: readonly CellMeaning[],
    codes: readonly string[],
  ) {
    this.#meanings = new Map(names.map((name, index) => [name, meanings[index] ?? {}]));
    this.#codes = new Map(codes.map((code) => [codeKey(code), code]));
    const firstValues = rows.findIndex((row) => this.#holdsValues(row));
    const top = rows.slice(0, firstValues < 0 ? rows.length : firstValues);
    const width = rows.slice(top.length).reduce((most, row) => Math.max(most, row.length), 0);
    const at = this.#headingsAmong(top, rows.slice(top.length));
    // Blank rows above the first value still stand for vessels.
    const lastOfWords = top.findLastIndex((row) => row.some(isWord));
    const start = Math.max(at, lastOfWords) + 1;
    this.body = rows.slice(start);
    this.firstRow = start + 1;
    this.titles = top.filter((row, index) => index !== at && row.some(isWord));
    this.columns = [...Array(width).keys()];
    const headings = top[at];
    // Copied from a text, headings lose the empty corner above the codes.
    const lacksCorner = headings?.length === width - 1 && this.meaningOf(headings[0]).analyte;
    this.headings =
      lacksCorner && this.shareOf(0, (cell) => isWord(cell) || !!this.vesselIn(cell)) > 0.5
        ? [{ text: '', kind: 'blank' }, ...headings]
        : headings;
  }

  meaningOf(cell: PastedCell | undefined): CellMeaning {
    return this.#meanings.get(cell?.text ?? '') ?? {};
  }

  /** The code of the grid's vessel that a cell names. A number names only the very same code. */
  vesselIn(cell: PastedCell | undefined): string | undefined {
    const exact = this.#codes.get(codeKey(cell?.text ?? ''));
    if (exact !== undefined || !isWord(cell)) return exact;
    return this.#codes.get(codeKey(this.meaningOf(cell).vessel ?? ''));
  }

  /** Among the cells of a column that are not blank. */
  shareOf(column: number, test: (cell: PastedCell) => boolean): number {
    const cells = this.body.flatMap((row) => row[column] ?? []).filter(({ text }) => text !== '');
    return cells.filter(test).length / Math.max(1, cells.length);
  }

  /** Whether it has dates, a result a row or the like, which the grid has no place for. */
  get needsImporter(): boolean {
    const isForImporter = (cell: PastedCell): boolean =>
      isWord(cell) && !this.vesselIn(cell) && (!!this.meaningOf(cell).analyte || isDate(cell));
    return (
      !!this.headings?.some((cell) => this.meaningOf(cell).field === 'other') ||
      this.titles.some((row) => row.some(isDate)) ||
      this.body.some((row) => row.some(isForImporter))
    );
  }

  #headingsIn(row: PastedRow): number {
    return row.filter((cell) => this.meaningOf(cell).analyte ?? this.meaningOf(cell).field).length;
  }

  /** In "Cuve, 420, 520" the figures are headings. */
  #holdsValues(row: PastedRow): boolean {
    const figures = row.filter(isFigure);
    if (figures.some((cell) => !this.meaningOf(cell).analyte)) return true;
    const headings = this.#headingsIn(row.filter(isWord));
    const isCode = ({ text }: PastedCell): boolean => this.#codes.has(codeKey(text));
    return figures.length > 0 ? headings === 0 : row.filter(isCode).length > headings / 2;
  }

  /** The row with most known headings, or else the last with a word above figures; -1 if none. */
  #headingsAmong(top: readonly PastedRow[], below: readonly PastedRow[]): number {
    const known = top.slice(0, TOP_ROWS).map((row) => this.#headingsIn(row));
    const most = Math.max(0, ...known);
    if (most > 0) return known.lastIndexOf(most);
    const isOverFigures = (cell: PastedCell, column: number): boolean =>
      isWord(cell) && isFigure(below[0]?.[column]);
    return top.findLastIndex((row) => row.some(isOverFigures));
  }
}
