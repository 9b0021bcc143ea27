import type Database from 'better-sqlite3';
import { cached } from '../../domain/collections.ts';
import { Refusal } from '../../domain/failures/failure.ts';
import type { Term } from '../../domain/language/en/words/book.ts';
import { errorCode } from '../files/errors.ts';

export type Db = Database.Database;

const statements = new WeakMap<Db, Map<string, Database.Statement>>();

/** A statement that is prepared once for each connection. The schema vouches for `Row`. */
export function sql<Row = never>(db: Db, text: string): Database.Statement<unknown[], Row> {
  const prepared = cached(statements, db, () => new Map<string, Database.Statement>());
  const statement = cached(prepared, text, () => db.prepare(text));
  return statement as Database.Statement<unknown[], Row>;
}

const columns = new Map<string, string>();
const columnOf = (field: string): string =>
  cached(columns, field, () => field.replace(/[A-Z]/g, '_$&').toLowerCase());

/** For a SELECT that gives rows with these fields. `dueDate` is the column `due_date`. */
export function columnsFor(fields: object): string {
  return Object.keys(fields)
    .map((field) => `${columnOf(field)} AS ${field}`)
    .join(', ');
}

/** Gives the new row's id. The fields name the columns, so they never come from a user. */
export function insertRow(db: Db, table: string, row: object, onConflict = ''): number {
  const fields = Object.keys(row);
  const text = `INSERT INTO ${table} (${fields.map(columnOf).join(', ')})
    VALUES (:${fields.join(', :')}) ${onConflict}`;
  return Number(sql(db, text).run(row).lastInsertRowid);
}

/** Changes the row with this id, or else adds one. Gives its id. */
export function saveRow<Id = number>(
  db: Db,
  table: string,
  id: Id | undefined,
  row: object,
): Id | number {
  const changes = Object.keys(row).map((field) => `${columnOf(field)} = :${field}`);
  const onConflict = `ON CONFLICT (id) DO UPDATE SET ${changes.join(', ')}`;
  const added = insertRow(db, table, { id: id ?? null, ...row }, onConflict);
  return id ?? added;
}

/** SQLite has no booleans: these fields are 0 or 1 in a row. */
export type Flags<Fields, Key extends keyof Fields> = Omit<Fields, Key> & Record<Key, number>;

/** Refuses a name whose key another record of the table has. */
export function claimName(
  db: Db,
  table: 'vessel' | 'style' | 'wine_order' | 'scenario',
  { id, key, name }: { id: number | undefined; key: string; name: string },
): void {
  const holder = sql<{ id: number }>(db, `SELECT id FROM ${table} WHERE key = ?`).get(key);
  if (!holder || holder.id === id) return;
  const kind = table === 'wine_order' ? 'order' : table;
  throw new Refusal({ code: 'record.taken', params: { kind, name } });
}

/** Foreign keys know every table that refers to a record, those of later migrations included. */
export function deleteUnlessUsed(kind: Term<'record'>, name: string, remove: () => void): void {
  try {
    remove();
  } catch (error) {
    if (errorCode(error) !== 'SQLITE_CONSTRAINT_FOREIGNKEY') throw error;
    throw new Refusal({ code: 'record.inUse', params: { kind, name } }, { cause: error });
  }
}
