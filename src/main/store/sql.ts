import type Database from 'better-sqlite3';
import { Refusal } from '../../domain/failures/failure.ts';
import type { Term } from '../../domain/language/en/words/book.ts';
import { errorCode } from '../files/errors.ts';

export type Db = Database.Database;

const statements = new WeakMap<Db, Map<string, Database.Statement>>();

/** A statement that is prepared once for each connection. The schema vouches for `Row`. */
export function sql<Row = never>(db: Db, text: string): Database.Statement<unknown[], Row> {
  const prepared = statements.get(db) ?? new Map<string, Database.Statement>();
  const statement = prepared.get(text) ?? db.prepare(text);
  statements.set(db, prepared.set(text, statement));
  return statement as Database.Statement<unknown[], Row>;
}

/** Runs an INSERT and gives the new row's id. */
export function insert(db: Db, text: string, ...parameters: unknown[]): number {
  return Number(sql(db, text).run(...parameters).lastInsertRowid);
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
