import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { missing } from '../../domain/book/missing.ts';
import { reminderFor, type Reminder } from '../../domain/book/reminders.ts';
import type { Failure } from '../../domain/failures/failure.ts';
import type { Language } from '../../domain/language/language.ts';
import { sweep } from '../files/durable.ts';
import { bestEffort } from '../files/errors.ts';
import { stampOf } from '../files/inspect.ts';
import { today } from '../today.ts';
import { Book } from './book.ts';
import { createDemo } from './demo.ts';
import {
  backupPath,
  backupsFolder,
  keepLastBackup,
  listBackups,
  type Backup,
} from './file/backups.ts';
import { onFile } from './file/file-errors.ts';
import { lastCopyOf } from './file/last-copy.ts';
import { nowFor, type BookOptions } from './file/opening.ts';
import { restoreBook, type BackupFile } from './file/restore.ts';
import { SharingWarning } from './sharing-warning.ts';

interface OpenBooksOptions extends BookOptions {
  /** This user's folder on this computer. Without it, the screen never warns of a shared book. */
  readonly dataFolder?: string;
}

interface OwnBook {
  readonly book: Book;
  readonly fileId: bigint | undefined;
  stampWhenDamaged?: string;
}

/**
 * The user's book, and the demo while it is shown. Nothing is opened until it is asked for, so the
 * application starts, and can offer a restore, whatever state the file is in.
 */
export class OpenBooks {
  readonly path: string;
  readonly #options: OpenBooksOptions;
  readonly #listeners = new Set<() => void>();
  #own: OwnBook | undefined;
  #demo: Book | undefined;
  /** As the backups told it before this session added any, whose dates a wrong clock would spoil. */
  #lastUse: string | undefined;
  #sharingWarning: SharingWarning | undefined;

  constructor(path: string, options: OpenBooksOptions = {}) {
    this.path = resolve(path);
    this.#options = options;
  }

  /** The book that the screens show. */
  current(): Book {
    return this.#demo ?? this.own();
  }

  /** The user's real book, whether or not the demo is shown. */
  own(): Book {
    if (this.#own && this.#isReplaced(this.#own)) this.#closeOwn();
    this.#own ??= this.#openOwn();
    return this.#own.book;
  }

  get showsDemo(): boolean {
    return this.#demo !== undefined;
  }

  /** A fresh demo, in memory: it can never reach the user's records or backups. */
  openDemo(language: Language): void {
    this.#demo?.close();
    this.#demo = createDemo(this.today(), language);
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

  reminder(): Reminder | null {
    const firstBackup = bestEffort(() => this.backups())?.at(-1)?.madeAt;
    const lastCopy = lastCopyOf(this.path);
    const dates = { lastUse: this.#lastUse, firstBackup, lastCopy };
    return reminderFor(dates, this.now(), this.sharingWarning()?.sharing);
  }

  sharingWarning(): SharingWarning | undefined {
    const { dataFolder } = this.#options;
    if (dataFolder) this.#sharingWarning ??= new SharingWarning(this.path, dataFolder, 'screen');
    return this.#sharingWarning;
  }

  /** Only a name from `backups()` is read, so this cannot be made to open another file. */
  readBackup(name: string): BackupFile {
    if (!this.backups().some((backup) => backup.name === name)) missing('backup', name);
    const path = backupPath(this.path, { name });
    return { name, bytes: onFile(path, () => readFileSync(path)) };
  }

  restore(backup: BackupFile): void {
    this.#closeOwn();
    restoreBook(this.path, backup, this.now(), this.#options.lockWaitMs);
    if (this.#demo) this.closeDemo();
    else this.#announce();
  }

  /** For a book that is lost or unreadable. Its file and its last backup are kept for good. */
  startAfresh(): void {
    this.#closeOwn();
    onFile(this.path, () => keepLastBackup(this.path));
    const empty = Book.inMemory();
    const bytes = empty.bytes();
    empty.close();
    this.restore({ name: this.path, bytes });
  }

  /** Calls `listener` when this process changes what `current()` holds, until `signal` aborts. */
  onChange(listener: () => void, signal: AbortSignal): void {
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  fileStamp(): string {
    return stampOf(this.path);
  }

  now(): Date {
    return nowFor(this.#options);
  }

  today(): string {
    return today(this.now());
  }

  /** Gives the reason if the last changes are left with no backup. */
  close(): Failure | undefined {
    this.#demo?.close();
    this.#demo = undefined;
    return this.#closeOwn();
  }

  #openOwn(): OwnBook {
    this.#lastUse ??= bestEffort(() => this.backups())?.[0]?.madeAt;
    const book = Book.open(this.path, this.#options);
    // A command that only reads leaves the folder as it is.
    if (this.#options.create) {
      sweep(dirname(this.path));
      book.backups.catchUp();
    }
    book.onChange(() => this.#announce());
    return { book, fileId: this.#fileId() };
  }

  /** A restore by another process puts a new file under the name; one by hand may overwrite it. */
  #isReplaced(own: OwnBook): boolean {
    if (own.fileId !== this.#fileId()) return true;
    return own.book.isDamaged && (own.stampWhenDamaged ??= this.fileStamp()) !== this.fileStamp();
  }

  #fileId(): bigint | undefined {
    return onFile(
      this.path,
      () => statSync(this.path, { bigint: true, throwIfNoEntry: false })?.ino,
    );
  }

  #closeOwn(): Failure | undefined {
    const unbacked = this.#own?.book.close();
    this.#own = undefined;
    return unbacked;
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }
}
