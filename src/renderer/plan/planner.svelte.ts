import { z } from 'zod';
import type { Failure } from '../../domain/failures/failure.ts';
import type { Language } from '../../domain/language/language.ts';
import { PROBLEM_LIMITS, type Problem } from '../../domain/problem/schema.ts';
import type { ExampleId } from '../../main/examples.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import { book } from '../book/book.svelte.ts';
import { call, on } from '../client/index.ts';
import { readStored, store } from '../client/stored.ts';
import { readFile } from '../components/read-file.ts';
import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';
import { BookScenario } from './state/book-scenario.svelte.ts';
import { forgetFile, keyOfProblem, recallProblem, recallWork } from './state/file-memory.ts';
import { OpenedFile } from './state/opened-file.svelte.ts';

export type Opened = OpenedFile | BookScenario;

/** In the session's storage, so that a reload comes back to it. */
const OPENED = 'plan.opened';
const bookmarkSchema = z.union([
  z.object({ file: z.string() }),
  z.object({ scenario: z.number(), isDemo: z.boolean() }),
]);

/** What the plan screen works on. It lasts while the user visits other screens. */
class Planner {
  opened = $state.raw<Opened>();
  /** Why the last file or scenario did not open. What was open before stays. */
  openFailure = $state.raw<Failure>();
  /** What was open before a reload, until it has been opened again. */
  #bookmark = $state.raw(readStored(sessionStorage, OPENED, bookmarkSchema));
  #openings = 0;

  constructor() {
    // The demo and the user's book number their scenarios alike: never save one into the other.
    on('book.changed', ({ demo }) => {
      if (this.opened?.kind === 'scenario' && this.opened.isDemo !== demo) this.close();
    });
    unsavedInput.guard({ isUnsaved: () => this.opened?.keepFailure !== undefined });
  }

  get isResuming(): boolean {
    return this.#bookmark !== undefined;
  }

  /** Opens again what was open before a reload. Call it once the book's state is known. */
  async resume(): Promise<void> {
    const bookmark = this.#bookmark;
    if (!bookmark) return;
    if ('file' in bookmark) this.openRemembered(bookmark.file);
    else if (bookmark.isDemo === (book.state === 'demo'))
      await this.openScenario(bookmark.scenario);
    this.#bookmark = undefined;
  }

  async openFile(file: File): Promise<void> {
    await this.#openProblem(file.name, async () => {
      const read = await readFile(file, PROBLEM_LIMITS.megabytes);
      return read.ok ? call('problem.read', { name: file.name, bytes: read.value }) : read;
    });
  }

  async openExample(id: ExampleId, language: Language): Promise<void> {
    await this.#openProblem(id, () => call('examples.open', { id, language }));
  }

  openRemembered(key: string): void {
    const [problem, work] = [recallProblem(key), recallWork(key)];
    if (!problem || !work) return;
    this.#show(() => new OpenedFile(key, work.title, problem));
    if (this.opened?.kind === 'file') this.opened.acknowledgeResuming();
  }

  async openScenario(id: number): Promise<void> {
    const opening = ++this.#openings;
    if (this.opened?.kind === 'scenario') await this.opened.save();
    const page = await call('scenarios.page', { id });
    if (opening !== this.#openings) return;
    if (page.ok) this.#show(() => new BookScenario(page.value, book.state === 'demo'));
    else this.openFailure = page.failure;
  }

  /** Brings an open scenario up to date with the book. */
  async refresh(): Promise<void> {
    const failure = this.opened?.kind === 'scenario' && (await this.opened.refresh());
    if (!failure) return;
    if (failure.code === 'record.missing') this.close();
    else this.openFailure = failure;
  }

  /** Opens the copy. */
  async duplicate(scenario: BookScenario): Promise<void> {
    await scenario.save();
    if (scenario.keepFailure) return;
    const copy = await call('scenarios.duplicate', { id: scenario.id });
    if (copy.ok) await this.openScenario(copy.value);
    else this.openFailure = copy.failure;
  }

  async deleteScenario(id: number): Promise<CallResult<unknown>> {
    const result = await call('scenarios.delete', { id });
    if (result.ok && this.opened?.kind === 'scenario' && this.opened.id === id) this.close();
    return result;
  }

  forgetFile(key: string): void {
    if (this.opened?.kind === 'file' && this.opened.key === key) this.close();
    forgetFile(key);
  }

  close(): void {
    this.#show(() => undefined);
  }

  async #openProblem(source: string, read: () => Promise<CallResult<Problem>>): Promise<void> {
    const opening = ++this.#openings;
    const problem = await read();
    const key = problem.ok ? await keyOfProblem(problem.value) : '';
    if (opening !== this.#openings) return;
    if (!problem.ok) {
      this.openFailure = problem.failure;
      return;
    }
    const title = problem.value.name?.trim() || source;
    this.#show(() => new OpenedFile(key, title, problem.value));
  }

  /** Opening starts a search, so what was open is closed first. */
  #show(open: () => Opened | undefined): void {
    this.#openings++;
    this.opened?.close();
    this.openFailure = undefined;
    this.#bookmark = undefined;
    const opened = (this.opened = open());
    if (!opened) sessionStorage.removeItem(OPENED);
    else if (opened.kind === 'file') store(sessionStorage, OPENED, { file: opened.key });
    else store(sessionStorage, OPENED, { scenario: opened.id, isDemo: opened.isDemo });
  }
}

export const planner = new Planner();
