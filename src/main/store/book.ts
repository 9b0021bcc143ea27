import { replayCellar, type Cellar } from '../../domain/book/cellar.ts';
import { replayLedger } from '../../domain/book/ledger/ledger.ts';
import type { Failure, Refusal } from '../../domain/failures/failure.ts';
import { stampOf } from '../files/inspect.ts';
import { isBlank, readLedgerRecords, readRecords } from './book-records.ts';
import { AutomaticBackups } from './file/automatic-backups.ts';
import { backUp, type BackupReason } from './file/backups.ts';
import { connect, prepared, probeWriting } from './file/connection.ts';
import { isRefusal, onFile } from './file/file-errors.ts';
import { migrate, MIGRATIONS } from './file/migrations.ts';
import { nowFor, openBookFile, type BookOptions } from './file/opening.ts';
import { checkSoundness } from './file/soundness.ts';
import { readSettings } from './records/settings.ts';
import type { Db } from './sql.ts';

interface ChangeOptions {
  /** Backs the book up first, and refuses the change if that fails. */
  readonly backup?: 'import';
  /** Does everything, the replay included, then rolls back. */
  readonly dryRun?: boolean;
  /** The edit writes nothing that `cellar()` reads, so the ledger needs no replay. */
  readonly outsideCellar?: boolean;
}

const IN_MEMORY = ':memory:';

/** One open cellar book. Every read and write goes through it, each in one transaction. */
export class Book {
  readonly path: string;
  readonly backups: AutomaticBackups;
  #db: Db;
  readonly #options: BookOptions;
  readonly #listeners = new Set<() => void>();
  #replayed: Cellar | undefined;
  /** The file as it was last checked, or written through this object. */
  #known: { readonly dataVersion: unknown; readonly stamp: string };
  /** `undefined` until a write has been tried. */
  #isReadOnly: boolean | undefined;
  /** Once damage is met, nothing more is read or written: a write could spread it. */
  #damage: Refusal | undefined;

  private constructor(db: Db, path: string, options: BookOptions = {}) {
    this.#db = db;
    this.path = path;
    this.#options = options;
    this.#known = this.#stateOfFile();
    this.backups = new AutomaticBackups({
      path,
      now: () => nowFor(options),
      backUp: () => this.#backUp('automatic'),
      announce: () => this.#announce(),
    });
  }

  /** Opens and migrates a book. A damaged, foreign or newer file is refused untouched. */
  static open(path: string, options: BookOptions = {}): Book {
    return onFile(path, () => new Book(openBookFile(path, options), path, options));
  }

  /** An empty book with no file and no backups, for the demo and for dry runs. */
  static inMemory(): Book {
    const db = prepared(connect(IN_MEMORY), (empty) => migrate(empty, MIGRATIONS));
    return new Book(db, IN_MEMORY);
  }

  get isDamaged(): boolean {
    return this.#damage !== undefined;
  }

  /** The records and their replay, computed again only after a write by any process. */
  cellar(): Cellar {
    return this.read((db) => (this.#replayed ??= replayCellar(readRecords(db))));
  }

  /** Runs queries, and `cellar()`, against one state of the book. */
  read<Value>(query: (db: Db) => Value): Value {
    const db = this.#db;
    const isNested = db.inTransaction;
    return this.#onFile(
      db.transaction(() => {
        if (!isNested) this.#checkOthersWrites();
        return query(db);
      }),
    );
  }

  /**
   * Makes all of a change or none of it. `edit` is synchronous and may write any number of records,
   * in any order; the ledger is then replayed once, and the change is refused unless it holds.
   * Inside `edit`, `cellar()` gives the book as it was when first asked: ask before writing.
   */
  change<Value>(edit: (db: Db) => Value, options: ChangeOptions = {}): Value {
    const { value, wrote } = this.#writing(() => {
      if (options.backup && !options.dryRun) this.#backUp(options.backup);
      return this.#transact(edit, options);
    });
    if (wrote) {
      if (this.path !== IN_MEMORY) this.backups.afterChange();
      this.#announce();
    }
    return value;
  }

  /** The refusal that any change would meet, if the file or its folder is read-only. */
  readOnlyFailure(): Failure | undefined {
    if (this.#isReadOnly === false) return undefined;
    try {
      this.#writing(() => probeWriting(this.#db));
    } catch (error) {
      if (isRefusal(error, 'book.readOnly')) return error.failure;
      if (!isRefusal(error, 'book.locked', 'book.diskFull', 'book.inaccessible')) throw error;
    }
    return undefined;
  }

  /** Calls `listener` after each change made through this object, and when its state changes. */
  onChange(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** The whole file, as it is between transactions. */
  bytes(): Uint8Array {
    return this.read((db) => {
      checkSoundness(db, this.path);
      return db.serialize();
    });
  }

  /** Gives the reason if the last changes are left with no backup. */
  close(): Failure | undefined {
    try {
      this.backups.beforeClosing();
      return this.backups.failure;
    } finally {
      this.#db.close();
    }
  }

  #onFile<Value>(work: () => Value): Value {
    if (this.#damage) throw this.#damage;
    try {
      return onFile(this.path, work);
    } catch (error) {
      if (isRefusal(error, 'book.damaged')) {
        this.#damage = error;
        this.#announce();
      }
      throw error;
    }
  }

  #stateOfFile(): { dataVersion: unknown; stamp: string } {
    const dataVersion = this.#db.pragma('data_version', { simple: true });
    return { dataVersion, stamp: this.#db.memory ? '' : stampOf(this.path) };
  }

  /** Another program may have ignored the book's rules, or written over its pages. */
  #checkOthersWrites(): void {
    const state = this.#stateOfFile();
    if (state.dataVersion === this.#known.dataVersion && state.stamp === this.#known.stamp) return;
    this.#replayed = undefined;
    // Or the check would read the pages and the schema that SQLite remembers.
    this.#db.exec('PRAGMA shrink_memory; PRAGMA writable_schema = RESET');
    checkSoundness(this.#db, this.path);
    this.#known = state;
  }

  #writing<Value>(work: () => Value): Value {
    try {
      const value = this.#onFile(() => {
        if (this.#isReadOnly) this.#reconnect();
        return work();
      });
      this.#isReadOnly = false;
      return value;
    } catch (error) {
      if (isRefusal(error, 'book.readOnly')) this.#isReadOnly = true;
      throw error;
    }
  }

  /** A connection that found the file read-only stays so, even after writing is allowed. */
  #reconnect(): void {
    const db = openBookFile(this.path, { ...this.#options, create: false });
    this.#db.close();
    this.#db = db;
    this.#known = this.#stateOfFile();
    this.#replayed = undefined;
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
      this.#checkOthersWrites();
      const value = edit(db);
      const wrote = rowsWritten() !== before;
      if (wrote && !outsideCellar) {
        replayLedger(readLedgerRecords(db), readSettings(db).volumeUnit);
      }
      if (!dryRun) {
        db.exec('COMMIT');
        if (!db.memory) this.#known = { ...this.#known, stamp: stampOf(this.path) };
      }
      return { value, wrote: wrote && !dryRun };
    } finally {
      if (rowsWritten() !== before && !outsideCellar) this.#replayed = undefined;
      if (db.inTransaction) db.exec('ROLLBACK');
    }
  }

  #backUp(reason: BackupReason): void {
    if (this.path === IN_MEMORY || this.read(isBlank)) return;
    this.#onFile(() => backUp(this.#db, this.path, reason, nowFor(this.#options)));
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }
}
