import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import type { Change } from '../../../domain/import/consequences.ts';
import { saveAnalyte } from '../../store/records/analytes.ts';
import type { Db } from '../../store/sql.ts';
import type { ImportContext } from '../context.ts';

/** What brings one record in line with the file. It has no change if the book agrees already. */
export interface BookWrite {
  readonly changes: readonly Change[];
  /** Having no change of its own does not mean that the book held it already. */
  readonly isUncounted?: boolean;
  apply(db: Db): void;
}

export const NO_WRITE: BookWrite = { changes: [], apply: () => undefined };

/** Wider than the rounding of a change of unit, and far narrower than any real difference. */
const RELATIVE_NOISE = 1e-9;

export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= RELATIVE_NOISE * Math.max(Math.abs(a), Math.abs(b));
}

/** The file's number, unless it gives none or only respells the book's. */
export function updated<Kept extends number | null, Given extends number>(
  kept: Kept,
  given: Given | undefined,
): Kept | Given {
  return given === undefined || (kept !== null && isNear(kept, given)) ? kept : given;
}

/** Adds those of `analytes` that the book lacks. */
export function analyteWrites(
  analytes: Iterable<BookAnalyte>,
  { cellar, findings }: ImportContext,
): BookWrite[] {
  const known = new Set(cellar.analytes.map(({ id }) => id));
  const added = [...new Set(analytes)].filter(({ id }) => !known.has(id));
  const limit = BOOK_LIMITS.analytes;
  if (known.size + added.length > limit) {
    findings.fault({}, { code: 'pastLimit', params: { what: 'analytes', limit } });
  }
  return added.map(({ id, unit, tolerance, rough }) => ({
    changes: [{ subject: id, effect: { code: 'analyteAdded' } }],
    apply: (db) => saveAnalyte(db, { id, name: id, unit, shownUnit: null, tolerance, rough }),
  }));
}
