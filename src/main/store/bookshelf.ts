import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Language } from '../../domain/language/language.ts';
import { today } from '../today.ts';
import { type Backup, backupsFolder, listBackups } from './backups.ts';
import { Book, type BookOptions } from './book.ts';
import { createDemo } from './demo.ts';
import { onFile } from './file-trouble.ts';
import { type BackupFile, restoreBook } from './restore.ts';
import { missing } from './sql.ts';

/**
 * The user's book, and the demo while it is shown. Nothing is opened until it is asked for, so the
 * application starts, and can offer a restore, whatever state the file is in.
 */
export class Bookshelf {
  readonly path: string;
  readonly #options: BookOptions;
  readonly #listeners = new Set<() => void>();
  #own: { readonly book: Book; readonly fileId: bigint | undefined } | undefined;
  #demo: Book | undefined;

  constructor(path: string, options: BookOptions = {}) {
    this.path = resolve(path);
    this.#options = options;
  }

  /** The book that the screens show. */
  current(): Book {
    return this.#demo ?? this.own();
  }

  /** The user's real book, whether or not the demo is shown. */
  own(): Book {
    // A restore by another process puts a new file under the same name.
    if (this.#own && this.#own.fileId !== this.#fileId()) this.#closeOwn();
    if (!this.#own) {
      const book = Book.open(this.path, this.#options);
      book.onChange(() => this.#announce());
      this.#own = { book, fileId: this.#fileId() };
    }
    return this.#own.book;
  }

  get showsDemo(): boolean {
    return this.#demo !== undefined;
  }

  /** A fresh demo, in memory: it can never reach the user's records or backups. */
  openDemo(language: Language): void {
    this.#demo?.close();
    this.#demo = createDemo(today(this.now()), language);
    this.#demo.onChange(() => this.#announce());
    this.#announce();
  }

  closeDemo(): void {
    if (!this.#demo) return;
    this.#demo.close();
    this.#demo = undefined;
    this.#announce();
  }

  backups(): Backup[] {
    return onFile(backupsFolder(this.path), () => listBackups(this.path));
  }

  /** Only a name from `backups()` is read, so this cannot be made to open another file. */
  readBackup(name: string): BackupFile {
    if (!this.backups().some((backup) => backup.name === name)) missing('backup', name);
    const path = join(backupsFolder(this.path), name);
    return { name, bytes: onFile(path, () => readFileSync(path)) };
  }

  restore(backup: BackupFile): void {
    this.#closeOwn();
    restoreBook(this.path, backup, this.now(), this.#options.lockWaitMs);
    if (this.#demo) this.closeDemo();
    else this.#announce();
  }

  /** Calls `listener` when this process changes what `current()` holds, until `signal` aborts. */
  onChange(listener: () => void, signal: AbortSignal): void {
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  /** Differs after any process has written to the file or replaced it. It takes no lock. */
  fileStamp(): string {
    try {
      const { ino, mtimeNs, size } = statSync(this.path, { bigint: true });
      return [ino, mtimeNs, size].join();
    } catch {
      return '';
    }
  }

  now(): Date {
    return this.#options.now?.() ?? new Date();
  }

  close(): void {
    this.#demo?.close();
    this.#demo = undefined;
    this.#closeOwn();
  }

  #fileId(): bigint | undefined {
    return onFile(
      this.path,
      () => statSync(this.path, { bigint: true, throwIfNoEntry: false })?.ino,
    );
  }

  #closeOwn(): void {
    this.#own?.book.close();
    this.#own = undefined;
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }
}
