import { excerptOf } from '../../../domain/failures/excerpt.ts';
import type { Choices } from '../../../domain/failures/import-choices.ts';
import type { ImportQuestion } from '../../../domain/failures/import-questions.ts';
import { QUOTED_LINES } from '../../../domain/import/choices.ts';
import type { Remark } from '../../../domain/import/consequences.ts';
import { isProse, isWrittenFigure, LineSplitter, type CellReading } from './line-splitter.ts';
import type { SizeGuard } from './size-guard.ts';
import { lineRanges, refusal } from './worksheet.ts';

// A parser takes any quote at the start of a cell as opening it, up to whichever quote comes next.
// People also write names in quotes, inches and dittos, so a text is mended before it is parsed.

export interface QuotedText {
  readonly file: string;
  readonly sizeGuard: SizeGuard;
  readonly text: string;
  readonly separator: string;
  /** Its last line has no end, so a quote left open there may mean that the file was cut short. */
  readonly endsAbruptly: boolean;
}

interface MendedText {
  readonly text: string;
  readonly notes: Remark[];
  readonly questions: ImportQuestion[];
}

const inQuotes = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/** The first quote after `opening` that is not doubled, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

class QuoteMender {
  readonly #source: QuotedText;
  readonly #choice: Choices['quotedLines'];
  readonly #splitter: LineSplitter;
  readonly #lines: string[];
  readonly #loneQuotes: number[] = [];
  readonly #questions: ImportQuestion[] = [];
  /** The index of the last line that began inside a cell. */
  #lastSpanned = -1;

  constructor(source: QuotedText, choice: Choices['quotedLines']) {
    this.#source = source;
    this.#choice = choice;
    this.#splitter = new LineSplitter(source.separator);
    this.#lines = source.text.split('\n');
  }

  mend(): MendedText {
    const { text } = this.#source;
    const mended = [...this.#lines];
    let start = 0;
    /** Where the last cell that spans lines has closed. */
    let closed = 0;
    for (const [index, line] of this.#lines.entries()) {
      const from = Math.max(closed - start, 0);
      if (from > 0) this.#lastSpanned = index;
      if (line.includes('"', from)) {
        this.#source.sizeGuard.check('rowCharacters', line.length, { line: index + 1 });
        const { written, spanning } = this.#mendLine(index, start, from);
        mended[index] = written;
        if (spanning !== undefined) closed = closingQuote(text, start + spanning) + 1;
      }
      start += line.length + 1;
    }
    const lines = lineRanges(this.#loneQuotes);
    const note: Remark = { place: {}, reason: { code: 'loneQuote', params: { lines } } };
    return { text: mended.join('\n'), notes: lines ? [note] : [], questions: this.#questions };
  }

  /** `spanning` is the place in the line of a quote that rightly runs on past its end. */
  #mendLine(index: number, start: number, from: number): { written: string; spanning?: number } {
    const line = this.#lines[index] ?? '';
    const inner = from === 0 ? this.#splitter.unwrapped(line) : undefined;
    if (inner !== undefined && this.#fits(index, this.#splitter.cells(inner).length)) {
      return { written: this.#joined(this.#splitter.cells(inner)) };
    }
    const unclosed = this.#splitter.firstUnclosed(line, from);
    const spans = unclosed !== undefined && this.#spansLines(index, start + unclosed);
    // Only a whole row above can show that this one has lost cells.
    const suspect =
      spans || index <= this.#lastSpanned + 1 ? undefined : this.#splitter.firstSuspect(line);
    const doubted = suspect !== undefined && suspect < (unclosed ?? Infinity) ? suspect : unclosed;
    const sound = line.slice(0, from) + this.#splitter.tightened(line.slice(from, doubted));
    if (doubted === undefined) return { written: sound };

    const rest = line.slice(doubted);
    const head = sound.replace(/(?<! ) +$/, '');
    if (spans) return { written: head + rest, spanning: doubted };
    const before = this.#splitter.cells(line.slice(0, doubted)).length - 1;
    const { cells, hasLoneQuote } = this.#readingOf(index, rest, before);
    if (hasLoneQuote) this.#loneQuotes.push(index + 1);
    return { written: head + this.#joined(cells) };
  }

  #joined(cells: readonly string[]): string {
    return cells.map(inQuotes).join(this.#source.separator);
  }

  #hasWidth(index: number, width: number): boolean {
    const line = this.#lines[index];
    return !!line && this.#splitter.cells(this.#splitter.unwrapped(line) ?? line).length === width;
  }

  /** Whether the line above or below has this many cells. */
  #fits(index: number, width: number): boolean {
    return this.#hasWidth(index - 1, width) || this.#hasWidth(index + 1, width);
  }

  /** The reading that leaves the line as wide as its neighbours, or else the likeliest. */
  #readingOf(index: number, rest: string, before: number): CellReading {
    const { file, separator, endsAbruptly } = this.#source;
    const readings = this.#splitter.readings(rest);
    const fitting = readings.find(({ cells }) => this.#fits(index, before + cells.length));
    const reading = fitting ?? readings[0];
    const mayShift = !fitting && rest.includes(separator);
    const mayBeCut = endsAbruptly && index === this.#lines.length - 1;
    if (!reading || (reading.hasLoneQuote && (mayShift || mayBeCut))) {
      throw refusal(file, { code: 'openQuote' }, { line: index + 1 });
    }
    return reading;
  }

  /** Whether a quote opens a cell of several lines, and does not swallow rows by mistake. */
  #spansLines(index: number, opening: number): boolean {
    const { text } = this.#source;
    const closing = closingQuote(text, opening);
    if (closing < 0 || !this.#splitter.endsCell(text, closing + 1)) return false;
    const content = text.slice(opening + 1, closing);
    const count = content.split('\n').length - 1;
    if (count === 0) return false;

    const opened = this.#lines[index] ?? '';
    const others = this.#lines.slice(index + 1, index + count + 1).filter((line) => line.trim());
    const isRow = this.#likenessTo(opened);
    const rows = others.filter(isRow);
    if (rows.length === 0) return true;
    if (this.#choice) return this.#choice === 'cell';
    const isInchOrDitto = /\d$/.test(content) || content.endsWith(this.#source.separator);
    const cells = this.#splitter.cells(opened);
    const isWholeRow =
      cells.some(isWrittenFigure) &&
      [index - 1, index + count].every((at) => this.#hasWidth(at, cells.length));
    if (isWholeRow && rows.length === others.length && isInchOrDitto) return false;
    if (this.#questions.length === 0) {
      this.#questions.push({
        place: { line: index + 1 },
        topic: {
          code: 'quotedLines',
          params: { text: excerptOf(rows[0] ?? ''), line: index + count + 1 },
        },
        answers: QUOTED_LINES.map((quotedLines) => ({
          meaning: { code: quotedLines === 'cell' ? 'oneCell' : 'ownRows' },
          choices: { quotedLines },
        })),
      });
    }
    return true;
  }

  /** A test for lines that have a figure where `model` has one, or as many cells and any figure. */
  #likenessTo(model: string): (line: string) => boolean {
    const figures = this.#splitter.cells(model).map(isWrittenFigure);
    const hasFigure = figures.includes(true);
    const isTight = !isProse(model, this.#source.separator);
    return (line) => {
      if (isTight && isProse(line, this.#source.separator)) return false;
      const own = this.#splitter.cells(line).map(isWrittenFigure);
      if (own.length < 2 || own.length * 2 <= figures.length || own[0] !== figures[0]) return false;
      return hasFigure
        ? own.some((isFigure, column) => isFigure && figures[column])
        : own.length === figures.length && own.length > 2 && own.includes(true);
    };
  }
}

/** The same text on the same lines, with every quote written as a parser expects it. */
export function mendQuotes(source: QuotedText, { quotedLines }: Choices): MendedText {
  if (!source.text.includes('"')) return { text: source.text, notes: [], questions: [] };
  return new QuoteMender(source, quotedLines).mend();
}
