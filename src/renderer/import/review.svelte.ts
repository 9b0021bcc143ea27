import { untrack } from 'svelte';
import type { Failure } from '../../domain/failures/failure.ts';
import { ADOPTABLE, type Adoptable } from '../../domain/failures/import-choices.ts';
import { namesPeriod } from '../../domain/import/cells/period.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import type { ArgumentOf } from '../../main/handlers/table.ts';
import type { ImportPreview } from '../../main/import/preview.ts';
import { book } from '../book/book.svelte.ts';
import { call } from '../client/index.ts';
import { choicesOf, withDecision, type Decision } from './decisions.ts';

export type ImportSource = ArgumentOf<'import.preview'>['source'];

/** A file or a pasted table on its way into the book, with what the user has said about it. */
export class Review {
  readonly source: ImportSource;
  decisions = $state.raw<readonly Decision[]>([]);
  /** What a new book takes from the file, of all that the preview offers. */
  adopt = $state.raw<Adoptable[]>([...ADOPTABLE]);
  activity = $state<'reading' | 'importing'>();
  /** Why the last attempt to import failed. */
  refusal = $state.raw<Failure>();
  #kind: ImportKind;
  #sheet = $state<string>();
  #answer = $state.raw<CallResult<ImportPreview>>();
  #latestReading = 0;
  /** Until the sheet is settled, the one chosen for an earlier workbook may take its place. */
  #sheetSettled = false;

  constructor(kind: ImportKind, source: ImportSource) {
    this.#kind = $state(kind);
    this.source = source;
  }

  get kind(): ImportKind {
    return this.#kind;
  }

  /** The columns of another kind or sheet are not those that the decisions were about. */
  set kind(kind: ImportKind) {
    this.#kind = kind;
    this.sheet = undefined;
    this.#sheetSettled = false;
  }

  get sheet(): string | undefined {
    return this.#sheet;
  }

  set sheet(sheet: string | undefined) {
    this.#sheet = sheet;
    this.#sheetSettled = true;
    this.decisions = [];
  }

  /** The last reading, which stays in view while the next is made. */
  get preview(): ImportPreview | undefined {
    return this.#answer?.ok ? this.#answer.value : undefined;
  }

  get unreadable(): Failure | undefined {
    return this.#answer?.ok === false ? this.#answer.failure : undefined;
  }

  decide(decision: Decision): void {
    if (decision.choices.sheet !== undefined) this.sheet = decision.choices.sheet;
    else this.decisions = withDecision(this.decisions, decision);
  }

  takeBack(decision: Decision): void {
    this.decisions = this.decisions.filter((other) => other !== decision);
  }

  /** Called in an effect, it reads again at each decision and each change of the book. */
  async read(): Promise<void> {
    const request = this.#request();
    const { revision } = book;
    if (untrack(() => this.activity) === 'importing') return;
    const reading = ++this.#latestReading;
    this.activity = 'reading';
    const answer = await call('import.preview', request);
    const recalled = answer.ok ? await this.#recallSheet(answer.value) : null;
    if (reading !== this.#latestReading || revision !== book.revision) return;
    if (recalled !== null) {
      this.sheet = recalled;
      return;
    }
    this.#answer = answer;
    this.activity = undefined;
  }

  /** Gives what was done, or nothing if the import was refused. */
  async apply(): Promise<ImportPreview | undefined> {
    if (this.activity) return undefined;
    this.activity = 'importing';
    this.refusal = undefined;
    const answer = await call('import.apply', this.#request());
    if (answer.ok) {
      await this.#rememberSheet(answer.value);
      return answer.value;
    }
    this.refusal = answer.failure;
    this.activity = undefined;
    await this.read();
    return undefined;
  }

  async #recallSheet({ kind, sheets }: ImportPreview): Promise<string | null> {
    if (this.#sheetSettled || sheets.length < 2) return null;
    const answer = await call('import.recallSheet', { kind, sheets: [...sheets] });
    // Last month's choice says nothing of this month's.
    return answer.ok && !namesPeriod(answer.value ?? '') ? answer.value : null;
  }

  /** If this fails the import still stands, and the next preview shows which sheets it reads. */
  async #rememberSheet({ kind, sheets }: ImportPreview): Promise<void> {
    if (!this.#sheetSettled) return;
    await call('import.rememberSheet', { kind, sheets: [...sheets], chosen: this.#sheet ?? null });
  }

  #request(): ArgumentOf<'import.preview'> {
    const choices = { ...choicesOf(this.decisions, this.#sheet), adopt: this.adopt };
    return { kind: this.#kind, source: this.source, choices };
  }
}
