import { oneLine } from '../../../../domain/import/cells/text.ts';
import type { Recogniser } from '../../recognition/recogniser.ts';
import { datesIn, filledCells, type FileRow } from '../../worksheets/worksheet.ts';

interface Mention {
  readonly text: string;
  readonly line: number;
  readonly rank: number;
}

const RANK_OF_UNLABELLED = 500;
const NOT_OF_THE_SAMPLE = /export|print|imprim|[eé]dit[eé]|generated|g[eé]n[eé]r[eé]/i;

/** The sample and the date that a report states above its results rather than in a column. */
export class Letterhead {
  sample: Mention | undefined;
  date: Mention | undefined;
  readonly #recogniser: Recogniser;
  #isSpent = false;

  constructor(recogniser: Recogniser) {
    this.#recogniser = recogniser;
  }

  /** Takes in a row such as "Sample: Tank 12", and tells whether it was one. */
  read(row: FileRow): boolean {
    const pieces = filledCells(row).flatMap(({ text }) =>
      oneLine(text)
        .split(/ ?:(?: |$)/)
        .filter(Boolean),
    );
    let isLabelled = false;
    for (const [index, piece] of pieces.entries()) {
      const guess = this.#recogniser.guess(piece)[0];
      const text = pieces[index + 1];
      if (text === undefined || (guess?.role !== 'vessel' && guess?.role !== 'date')) continue;
      if (guess.role === 'date' && !/\d/.test(text)) continue;
      const mention = { text, line: row.line, rank: guess.rank };
      this.#offer(guess.role === 'date' ? 'date' : 'sample', mention);
      isLabelled = true;
    }
    const [text, other] = datesIn(row);
    if (!isLabelled && text !== undefined && !other && !NOT_OF_THE_SAMPLE.test(pieces.join())) {
      this.#offer('date', { text, line: row.line, rank: RANK_OF_UNLABELLED });
    }
    return isLabelled;
  }

  /** After results, the next mention is of another sample, however unsure its label. */
  spend(): void {
    this.#isSpent = true;
  }

  #offer(what: 'sample' | 'date', mention: Mention): void {
    if (this.#isSpent) {
      this.sample &&= { ...this.sample, rank: Infinity };
      this.date &&= { ...this.date, rank: Infinity };
      this.#isSpent = false;
    }
    if (mention.rank < (this[what]?.rank ?? Infinity)) this[what] = mention;
  }
}
