import { DEFAULT_SETTINGS, type Settings } from '../../domain/book/settings.ts';
import type { Failure } from '../../domain/failures/failure.ts';
import { languageOf, type Language } from '../../domain/language/language.ts';
import type { BookStatus } from '../../main/handlers/book/status.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import { call, on } from '../client/index.ts';
import { locale } from '../locale.svelte.ts';

/** The book that the screens show. Whatever reads it is drawn again when it changes. */
class Book {
  #status = $state.raw<Omit<BookStatus, 'path'>>();
  #revision = $state(0);
  #latestRequest = 0;

  /** `undefined` until the back end first answers. */
  get state(): BookStatus['state'] | undefined {
    return this.#status?.state;
  }

  get settings(): Settings {
    return this.#status?.settings ?? DEFAULT_SETTINGS;
  }

  /** Why the book is unavailable, or read-only, or else why its last automatic backup failed. */
  get failure(): Failure | null {
    return this.#status?.failure ?? null;
  }

  get reminder(): BookStatus['reminder'] {
    return this.#status?.reminder ?? null;
  }

  /** Grows at each write, by any process. */
  get revision(): number {
    return this.#revision;
  }

  /** Keeps up with the book for the life of the page. */
  follow(): void {
    on('book.changed', () => void this.refresh());
    void call('book.watch');
    void this.#readStatus();
  }

  /** Reads the status and every live query again. */
  async refresh(): Promise<void> {
    this.#revision += 1;
    await this.#readStatus();
  }

  /** Ends the first start, and the demo if it is shown. */
  start(): Promise<CallResult<unknown>> {
    return this.#thenRefresh(call('book.start', { language: locale.language }));
  }

  openDemo(): Promise<CallResult<unknown>> {
    return this.#thenRefresh(call('book.openDemo', { language: locale.language }));
  }

  closeDemo(): Promise<CallResult<unknown>> {
    return this.#thenRefresh(call('book.closeDemo'));
  }

  /** Changes the language of the screens, and of the book once there is one. */
  async chooseLanguage(language: Language): Promise<void> {
    locale.choose(language);
    if (this.state !== 'ready' && this.state !== 'demo') return;
    // If the book cannot be written now, the choice still holds for this window.
    await call('settings.save', { settings: { ...this.settings, language } });
  }

  /** So that the caller's next screen already sees the new state. */
  async #thenRefresh(change: Promise<CallResult<unknown>>): Promise<CallResult<unknown>> {
    const result = await change;
    await this.refresh();
    return result;
  }

  async #readStatus(): Promise<void> {
    const request = ++this.#latestRequest;
    const answer = await call('book.status');
    if (request !== this.#latestRequest) return;
    const before = this.#status;
    this.#status = answer.ok
      ? answer.value
      : { state: 'unavailable', settings: this.settings, failure: answer.failure, reminder: null };

    const { language } = this.settings;
    if (language === before?.settings.language) return;
    if (language) locale.choose(language);
    else if (before?.state === this.state) locale.choose(languageOf(navigator.language));
  }
}

export const book = new Book();
