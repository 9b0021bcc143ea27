import type { ColumnChoice } from '../../../domain/failures/import-choices.ts';
import type { ImportKind } from '../../../domain/import/fields.ts';
import { sql, type Db } from '../sql.ts';

/** The corrections that the user has made to the columns of files with this layout. */
export function recallLayout(db: Db, kind: ImportKind, layout: string): ColumnChoice[] {
  return sql<{ heading: string; role: string | null; unit: string | null }>(
    db,
    'SELECT heading, role, unit FROM import_column WHERE kind = ? AND layout = ?',
  )
    .all(kind, layout)
    .map(({ heading, role, unit }) => ({
      heading,
      role: role ?? undefined,
      unit: unit ?? undefined,
    }));
}

export function rememberColumn(
  db: Db,
  kind: ImportKind,
  layout: string,
  choice: ColumnChoice,
): void {
  const { heading, role = null, unit = null } = choice;
  sql(
    db,
    `INSERT INTO import_column (kind, layout, heading, role, unit)
     VALUES (:kind, :layout, :heading, :role, :unit)
     ON CONFLICT DO UPDATE SET heading = :heading, role = :role, unit = :unit
       WHERE role IS NOT :role OR unit IS NOT :unit`,
  ).run({ kind, layout, heading, role, unit });
}

/** Workbooks are alike when their sheets have the same names, in any order. */
interface Workbook {
  readonly kind: ImportKind;
  readonly sheets: readonly string[];
}

const keyOf = ({ kind, sheets }: Workbook): string[] => [kind, JSON.stringify(sheets.toSorted())];

export function recallSheet(db: Db, workbook: Workbook): string | null {
  const query = 'SELECT chosen FROM import_sheet WHERE kind = ? AND sheets = ?';
  return sql<{ chosen: string }>(db, query).get(...keyOf(workbook))?.chosen ?? null;
}

/** `null` goes back to the sheets that fit best. */
export function rememberSheet(db: Db, workbook: Workbook, chosen: string | null): void {
  const key = keyOf(workbook);
  sql(db, 'DELETE FROM import_sheet WHERE kind = ? AND sheets = ?').run(...key);
  if (chosen === null) return;
  sql(db, 'INSERT INTO import_sheet (kind, sheets, chosen) VALUES (?, ?, ?)').run(...key, chosen);
}
