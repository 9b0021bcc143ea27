import type { ImportPlace } from '../../domain/failures/import-place.ts';
import type { ImportQuestion } from '../../domain/failures/import-questions.ts';
import type { ImportCause, ImportFault } from '../../domain/failures/import.ts';
import type { Remark, RemarkReason } from '../../domain/import/consequences.ts';
import type { StockStory } from '../../domain/import/stock/story.ts';

const MOST_FAULTS = 100;

/** All that reading a file has to tell its user. Reading goes on past a fault, to find the rest. */
export class Findings {
  readonly faults: ImportFault[] = [];
  readonly skipped: Remark[] = [];
  /** Of a stock file that could be read. */
  story: StockStory | undefined;
  readonly #questions = new Map<string, ImportQuestion>();
  readonly #notes = new Map<string, Remark>();

  fault(place: ImportPlace, cause: ImportCause): void {
    if (this.faults.length < MOST_FAULTS) this.faults.push({ place, cause });
  }

  skip(place: ImportPlace, reason: RemarkReason): void {
    this.skipped.push({ place, reason });
  }

  /** Questions that the same choices answer are asked once. */
  ask(question: ImportQuestion): void {
    const key = JSON.stringify([question.topic.code, question.answers[0]?.choices]);
    if (!this.#questions.has(key)) this.#questions.set(key, question);
  }

  /** A note is made once for each column, or else for each sheet. */
  note(place: ImportPlace, reason: RemarkReason): void {
    const key = JSON.stringify([reason, place.heading ?? place.sheet]);
    if (!this.#notes.has(key)) this.#notes.set(key, { place, reason });
  }

  get questions(): ImportQuestion[] {
    return [...this.#questions.values()];
  }

  get notes(): Remark[] {
    return [...this.#notes.values()];
  }

  get blocked(): boolean {
    return this.faults.length + this.#questions.size > 0;
  }
}
