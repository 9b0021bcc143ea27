import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';

export interface CellReading {
  readonly cells: readonly string[];
  /** A quote that opens a cell and never closes it has been dropped. */
  readonly hasLoneQuote: boolean;
}

/** One way to write a cell that starts with a quote. */
interface Spelling {
  readonly pattern: RegExp;
  readonly read: (written: string) => string;
}

export const isWrittenFigure = (cell: string): boolean => /^ *[-<>]?\d[\d .,/:%-]*$/.test(cell);

/** In a sentence, a space follows each comma. */
export const isProse = (text: string, separator: string): boolean =>
  text
    .split(separator, IMPORT_LIMITS.columns)
    .every((piece, index) => index === 0 || piece.startsWith(' '));

const inside = (written: string): string => written.trimEnd().slice(1, -1);
const undoubled = (written: string): string => inside(written).replaceAll('""', '"');

/** Splits single lines whose quotes may break the rules. */
export class LineSplitter {
  readonly #separator: string;
  readonly #cellEnd: RegExp;
  readonly #quotedCell: RegExp;
  readonly #spaced: RegExp;
  readonly #swallowing: RegExp;
  readonly #lone: Spelling;
  readonly #ditto: Spelling;
  /** The likeliest first. */
  readonly #spellings: readonly Spelling[];

  constructor(separator: string) {
    this.#separator = separator;
    const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const end = ` *(?=${mark}|\\n|$)`;
    const opening = `(?=")(?<=(?:^|${mark}) *)"`;
    const sound = `(?:[^"]|"")*"${end}`;
    const spelling = (source: string, read: Spelling['read']): Spelling => ({
      pattern: new RegExp(`^${source}${end}`),
      read,
    });
    this.#cellEnd = new RegExp(end, 'y');
    this.#quotedCell = new RegExp(`${opening}(${sound})?`, 'g');
    this.#spaced = new RegExp(`(?<=^|${mark}) *("${sound})`, 'g');
    // Two dittos, a quote that an inch mark closes past a figure, or a quote after a backslash.
    this.#swallowing = new RegExp(
      `^(?:${mark}(?:.*${mark})?|(?=.*\\d" *$)\\p{L}.*${mark}\\d[\\d.]*${mark}.*|.*\\\\)" *$`,
      'u',
    );
    this.#lone = spelling(`"[^${mark}]*`, (written) => written.slice(1));
    this.#ditto = spelling('"', () => '"');
    this.#spellings = [
      spelling(`"(?:[^"]|"")*"`, undoubled),
      // "2\" valve"
      spelling(`"(?=[^"]*\\\\")(?:[^"\\\\]|\\\\.)*"`, (written) =>
        inside(written).replace(/\\(["\\])/g, '$1'),
      ),
      this.#ditto,
      // "North Ridge" Syrah
      spelling(`"[^"]*[^" ${mark}]"(?:[^"${mark}]|"[^"${mark}]*")*`, (written) => written),
      // "the "Old" block"
      spelling(`"(?:(?!${mark} *").)*?"`, inside),
      this.#lone,
    ];
  }

  endsCell(text: string, at: number): boolean {
    this.#cellEnd.lastIndex = at;
    return this.#cellEnd.test(text);
  }

  /** Where the first cell starts whose quote is not rightly closed within the line. */
  firstUnclosed(line: string, from: number): number | undefined {
    return this.#firstQuoted(line, from, (rest) => rest === undefined);
  }

  /** Where the first cell starts whose quote may be closed only by chance. */
  firstSuspect(line: string): number | undefined {
    return this.#firstQuoted(line, 0, (rest) => rest !== undefined && this.#swallowing.test(rest));
  }

  #firstQuoted(line: string, from: number, test: (rest?: string) => boolean): number | undefined {
    const pattern = this.#quotedCell;
    pattern.lastIndex = from;
    for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
      if (test(match[1])) return match.index;
    }
    return undefined;
  }

  /** Without the spaces before opening quotes. */
  tightened(text: string): string {
    return text.includes(' "') ? text.replace(this.#spaced, '$1') : text;
  }

  /** The row inside a line that a spreadsheet has taken for one cell, and saved in quotes. */
  unwrapped(line: string): string | undefined {
    if (line.length > IMPORT_LIMITS.rowCharacters || !/^"(?:[^"]|"")*"$/.test(line))
      return undefined;
    return isProse(line, this.#separator) ? undefined : undoubled(line);
  }

  /** By the likeliest reading of each cell. */
  cells(line: string): readonly string[] {
    return this.#read(line.slice(0, IMPORT_LIMITS.rowCharacters), this.#spellings).cells;
  }

  /** Each way to read a text that starts with a quote, the likeliest first. */
  readings(text: string): CellReading[] {
    return this.#spellings
      .filter(({ pattern }) => pattern.test(text))
      .map((first) => {
        const later = first === this.#ditto ? [first, ...this.#spellings] : this.#spellings;
        return this.#read(text, later, first);
      });
  }

  #read(text: string, spellings: readonly Spelling[], first?: Spelling): CellReading {
    const cells: string[] = [];
    let hasLoneQuote = false;
    for (let rest: string | undefined = text; rest !== undefined;) {
      const start: string = rest.replace(/^ +(?=")/, '');
      const forced = cells.length === 0 ? first : undefined;
      const spelling = start.startsWith('"')
        ? (forced ?? spellings.find(({ pattern }) => pattern.test(start)))
        : undefined;
      const written = (spelling?.pattern.exec(start) ?? start.split(this.#separator, 1))[0] ?? '';
      cells.push(spelling ? spelling.read(written) : written);
      hasLoneQuote ||= spelling === this.#lone;
      // One cell past the limit is enough to have the row refused.
      const isLast = written.length === start.length || cells.length > IMPORT_LIMITS.columns + 1;
      rest = isLast ? undefined : start.slice(written.length + 1);
    }
    return { cells, hasLoneQuote };
  }
}
