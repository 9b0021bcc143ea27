import {
  unitsOf,
  type AnalyteDraft,
  type BookAnalyte,
} from '../../../domain/book/analyses/analyte.ts';
import {
  BUILT_IN_ANALYTES,
  builtInAnalyte,
} from '../../../domain/book/analyses/built-in-analytes.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { inEveryLanguage } from '../../../domain/language/language.ts';
import { PRICE } from '../../../domain/problem/schema.ts';
import { deleteUnlessUsed, saveRow, sql, type Db } from '../sql.ts';

interface Row {
  id: string;
  name: string | null;
  unit: string | null;
  rough: number | null;
  shownUnit: string | null;
  tolerance: number | null;
}

/** The built-in analytes, used or not, then the user's own. */
export function readAnalytes(db: Db): BookAnalyte[] {
  const rows = sql<Row>(
    db,
    'SELECT id, name, unit, rough, shown_unit AS shownUnit, tolerance FROM analyte ORDER BY id',
  ).all();
  const analytes = new Map(BUILT_IN_ANALYTES.map((analyte) => [analyte.id, analyte]));
  for (const row of rows) analytes.set(row.id, analyteOf(row));
  return [...analytes.values()];
}

function analyteOf({ id, name, unit, rough, shownUnit, tolerance }: Row): BookAnalyte {
  // The user's own analyte stays theirs, even if a later version builds in the same id.
  const base = (name === null && builtInAnalyte(id)) || {
    id,
    builtIn: false,
    names: inEveryLanguage(() => name ?? id),
    unit: unit ?? '',
    tolerance: 0,
    rough: rough === 1,
  };
  return { ...base, shownUnit: shownUnit ?? base.unit, tolerance: tolerance ?? base.tolerance };
}

/** Makes sure that a result or a spec can refer to the analyte. */
export function useAnalyte(db: Db, id: string): void {
  if (sql<object>(db, 'SELECT 1 FROM analyte WHERE id = ?').get(id)) return;
  if (!builtInAnalyte(id)) missing('analyte', id);
  sql(db, 'INSERT INTO analyte (id) VALUES (?)').run(id);
}

/** Adds an analyte of the user's own, or changes the one with this id. */
export function saveAnalyte(db: Db, draft: AnalyteDraft): void {
  const { id, shownUnit, tolerance } = draft;
  if (id === PRICE) throw new Refusal({ code: 'analyte.reserved', params: { name: id } });
  const analytes = readAnalytes(db);
  const known = analytes.find((analyte) => analyte.id === id);
  if (!known && analytes.length >= BOOK_LIMITS.analytes) {
    throw new Refusal({ code: 'analyte.tooMany', params: { limit: BOOK_LIMITS.analytes } });
  }
  const { unit } = known?.builtIn ? known : draft;
  if (known && known.unit !== unit && isUsed(db, id)) {
    throw new Refusal({ code: 'analyte.unitInUse', params: { name: draft.name } });
  }
  const units = unitsOf({ id, unit });
  if (shownUnit !== null && !units.includes(shownUnit)) {
    const params = { name: draft.name, unit: shownUnit, units };
    throw new Refusal({ code: 'analyte.unitMismatch', params });
  }
  const own = known?.builtIn
    ? { name: null, unit: null, rough: null }
    : { name: draft.name, unit, rough: Number(draft.rough) };
  saveRow(db, 'analyte', id, { ...own, shownUnit, tolerance });
}

function isUsed(db: Db, id: string): boolean {
  const uses = `SELECT 1 FROM result WHERE analyte_id = :id
                UNION ALL SELECT 1 FROM profile_spec WHERE analyte_id = :id`;
  return sql<object>(db, uses).get({ id }) !== undefined;
}

export function deleteAnalyte(db: Db, id: string): void {
  deleteUnlessUsed('analyte', id, () => sql(db, 'DELETE FROM analyte WHERE id = ?').run(id));
}
