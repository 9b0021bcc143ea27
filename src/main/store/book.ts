import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Cellar, replayCellar } from '../../domain/book/cellar.ts';
import { replayLedger } from '../../domain/book/ledger.ts';
import { DEFAULT_SETTINGS } from '../../domain/book/settings.ts';
import { type Failure, Refusal } from '../../domain/failures/failure.ts';
import { backUp, listBackups } from './backups.ts';
import { checkHeader, checkPages, connect } from './connection.ts';
import { onFile } from './file-trouble.ts';
import { formatOf, migrate, MIGRATIONS } from './migrations.ts';
import { readOperations } from './operation-rows.ts';
import { isBlank, readRecords } from './records.ts';
import { readSettings } from './settings.ts';
import type { Db } from './sql.ts';
import { readVessels } from './vessels.ts';

export interface BookOptions {
  /** Creates the book and its folder if they are absent. Otherwise that is refused. */
  readonly create?: boolean;
  readonly now?: () => Date;
  readonly lockWaitMs?: number;
  readonly migrations?: readonly string[];
}

export interface ChangeOptions {
  /** Backs the book up first, and refuses the change if that fails. */
  readonly backup?: 'import';
  /** Does everything, the replay included, then rolls back. */
  readonly dryRun?: boolean;
  /** The edit writes nothing that `cellar()` reads, so the ledger needs no replay. */
  readonly outsideCellar?: boolean;
}

const IN_MEMORY = ':memory:';
const BACKUP_INTERVAL_MS = 3_600_000;

/** One open cellar book. Every read and write goes through it, each in one transaction. */
export class Book {
  readonly path: string;
  /** Why the last automatic backup failed. It never undoes the change that it followed. */
  backupFailure: Failure | undefined;
  readonly #db: Db;
  readonly #now: () => Date;
  readonly #listeners = new Set<() => void>();
  #replayed: { readonly dataVersion: unknown; readonly cellar: Cellar } | undefined;
  #changedSinceBackup = false;

  private constructor(db: Db, path: string, now: () => Date = () => new Date()) {
    this.#db = db;
    this.path = path;
    this.#now = now;
  }

  /** Opens and migrates a book. A damaged, foreign or newer file is refused untouched. */
  static open(path: string, options: BookOptions = {}): Book {
    const { create = false, migrations = MIGRATIONS } = options;
    return onFile(path, () => {
      const file = statSync(path, { throwIfNoEntry: false });
      if (file && !(file.isFile() && file.size === 0)) checkHeader(path, migrations.length);
      else if (file && listBackups(path).length > 0) refuse('book.damaged', path);
      else if (create) mkdirSync(dirname(path), { recursive: true });
      else refuse('book.absent', path);

      const book = new Book(connect(path, options.lockWaitMs), path, options.now);
      try {
        book.#upgrade(migrations);
        return book;
      } catch (error) {
        book.#db.close();
        throw error;
      }
    });
  }

  /** An empty book with no file and no backups, for the demo and for dry runs. */
  static inMemory(): Book {
    const book = new Book(connect(IN_MEMORY), IN_MEMORY);
    book.#upgrade(MIGRATIONS);
    return book;
  }

  /** The records and their replay, computed again only after a write by any process. */
  cellar(): Cellar {
    return this.read((db) => {
      const dataVersion = db.pragma('data_version', { simple: true });
      if (!this.#replayed || this.#replayed.dataVersion !== dataVersion) {
        this.#replayed = { dataVersion, cellar: replayCellar(readRecords(db)) };
      }
      return this.#replayed.cellar;
    });
  }

  /** Runs queries, and `cellar()`, against one state of the book. */
  read<Value>(query: (db: Db) => Value): Value {
    return onFile(this.path, () => this.#db.transaction(query).deferred(this.#db));
  }

  /**
   * Makes all of a change or none of it. `edit` is synchronous and may write any number of records,
   * in any order; the ledger is then replayed once, and the change is refused unless it holds.
   * Inside `edit`, `cellar()` gives the book as it was when first asked: ask before writing.
   */
  change<Value>(edit: (db: Db) => Value, options: ChangeOptions = {}): Value {
    const db = this.#db;
    const { value, wrote } = onFile(this.path, () => {
      if (options.backup && !options.dryRun && this.#isWorthBackingUp()) {
        backUp(db, this.path, options.backup, this.#now());
      }
      return this.#transact(edit, options);
    });
    if (wrote) {
      this.#changedSinceBackup = true;
      this.#backUpAutomatically(BACKUP_INTERVAL_MS);
      for (const listener of this.#listeners) listener();
    }
    return value;
  }

  /** Calls `listener` after each change made through this object. */
  onChange(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** The whole file, as it is between transactions. */
  bytes(): Uint8Array {
    return this.read((db) => {
      checkPages(db, this.path);
      return db.serialize();
    });
  }

  close(): void {
    if (this.#changedSinceBackup && this.#db.open) this.#backUpAutomatically(0);
    this.#db.close();
  }

  #transact<Value>(
    edit: (db: Db) => Value,
    { dryRun, outsideCellar }: ChangeOptions,
  ): { value: Value; wrote: boolean } {
    const db = this.#db;
    const rowsWritten = (): unknown => db.prepare('SELECT total_changes()').pluck().get();
    const before = rowsWritten();
    // IMMEDIATE takes the write lock first, so what `edit` reads cannot change under it.
    db.exec('BEGIN IMMEDIATE');
    try {
      const value = edit(db);
      const wrote = rowsWritten() !== before;
      if (wrote && !outsideCellar) {
        const { volumeUnit } = readSettings(db) ?? DEFAULT_SETTINGS;
        replayLedger(readVessels(db), readOperations(db), volumeUnit);
      }
      if (!dryRun) db.exec('COMMIT');
      return { value, wrote: wrote && !dryRun };
    } finally {
      if (rowsWritten() !== before && !outsideCellar) this.#replayed = undefined;
      if (db.inTransaction) db.exec('ROLLBACK');
    }
  }

  #upgrade(migrations: readonly string[]): void {
    const db = this.#db;
    checkPages(db, this.path);
    const format = formatOf(db);
    if (format === migrations.length) return;
    if (format > 0) backUp(db, this.path, 'migration', this.#now());
    migrate(db, migrations);
  }

  #isWorthBackingUp(): boolean {
    return this.path !== IN_MEMORY && !isBlank(this.#db);
  }

  #backUpAutomatically(intervalMs: number): void {
    try {
      onFile(this.path, () => {
        if (!this.#isWorthBackingUp()) return;
        const now = this.#now();
        const last = listBackups(this.path).find(({ reason }) => reason === 'automatic');
        const age = last ? Math.abs(now.getTime() - Date.parse(last.madeAt)) : Infinity;
        if (age < intervalMs) return;
        backUp(this.#db, this.path, 'automatic', now);
        this.#changedSinceBackup = false;
        this.backupFailure = undefined;
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.backupFailure = error.failure;
    }
  }
}

function refuse(code: 'book.absent' | 'book.damaged', path: string): never {
  throw new Refusal({ code, params: { path } });
}
