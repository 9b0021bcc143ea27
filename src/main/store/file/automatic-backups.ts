import { statSync } from 'node:fs';
import { type Failure, Refusal } from '../../../domain/failures/failure.ts';
import { backupPath, listBackups } from './backups.ts';
import { onFile } from './file-errors.ts';

const INTERVAL_MS = 3_600_000;

interface BackedUpBook {
  readonly path: string;
  now(): Date;
  backUp(): void;
  /** A backup that no call was waiting for has been made, or has failed. */
  announce(): void;
}

/** Sees that each change to an open book is in a backup within the hour, or on closing. */
export class AutomaticBackups {
  /** Why the last one failed. It never undoes the change that it followed. */
  failure: Failure | undefined;
  readonly #book: BackedUpBook;
  /** Set while a change is in no backup. */
  #timer: NodeJS.Timeout | undefined;

  constructor(book: BackedUpBook) {
    this.#book = book;
  }

  afterChange(): void {
    this.#timer ??= setTimeout(() => {
      this.makeNow();
      this.#book.announce();
    }, INTERVAL_MS).unref();
    this.#attempt(() => this.failure !== undefined || !this.#hasRecentOne());
  }

  /** Makes the backup that a crash, a shutdown or a full disk prevented. */
  catchUp(): void {
    const { path } = this.#book;
    this.#attempt(() => {
      const [last] = listBackups(path);
      return !last || statSync(path).mtimeMs > statSync(backupPath(path, last)).mtimeMs;
    });
  }

  makeNow(): void {
    this.#attempt(() => true);
  }

  beforeClosing(): void {
    if (this.#timer) this.makeNow();
    this.#cancel();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #hasRecentOne(): boolean {
    const last = listBackups(this.#book.path).find(({ reason }) => reason === 'automatic');
    // One from the future is of a clock that has since been set back.
    return !!last && Math.abs(this.#book.now().getTime() - Date.parse(last.madeAt)) < INTERVAL_MS;
  }

  #attempt(isDue: () => boolean): void {
    try {
      if (!onFile(this.#book.path, isDue)) return;
      this.#book.backUp();
      this.failure = undefined;
      this.#cancel();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.failure = error.failure;
      this.#timer?.refresh();
    }
  }
}
