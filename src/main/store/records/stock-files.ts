import { sql, type Db } from '../sql.ts';

/** What the book remembers of the stock files that it has taken in. */
export interface StockFiles {
  /** For a vessel's id, the day of the latest dated file that gave its volume. */
  readonly days: readonly (readonly [number, string])[];
  /** The first and the last operation id of each recent import. */
  readonly operations: readonly (readonly [number, number])[];
}

/** It is one JSON record, beside the other things that are remembered of files. */
const KEY = ['stock-files', '[]'];

export function recallStockFiles(db: Db): StockFiles {
  const query = 'SELECT chosen FROM import_sheet WHERE kind = ? AND sheets = ?';
  const stored = sql<{ chosen: string }>(db, query).get(...KEY)?.chosen;
  return stored === undefined ? { days: [], operations: [] } : (JSON.parse(stored) as StockFiles);
}

export function rememberStockFiles(db: Db, files: StockFiles): void {
  sql(
    db,
    `INSERT INTO import_sheet (kind, sheets, chosen) VALUES (?, ?, ?)
     ON CONFLICT DO UPDATE SET chosen = excluded.chosen WHERE chosen <> excluded.chosen`,
  ).run(...KEY, JSON.stringify(files));
}
