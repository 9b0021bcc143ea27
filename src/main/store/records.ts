import type { LedgerRecords } from '../../domain/book/ledger.ts';
import type { BookRecords } from '../../domain/book/records.ts';
import { readAnalytes } from './analytes.ts';
import { readOperations } from './operation-rows.ts';
import { readOrders } from './orders.ts';
import { readPositions } from './positions.ts';
import { readReservations } from './reservations.ts';
import { readResults } from './results.ts';
import { readLabelRules, readSettings } from './settings.ts';
import { type Db, sql } from './sql.ts';
import { readStyles } from './styles.ts';
import { readVessels } from './vessels.ts';
import { readOrigins, readVarieties } from './vocabulary.ts';

export function readLedgerRecords(db: Db): LedgerRecords {
  return { vessels: readVessels(db), operations: readOperations(db), positions: readPositions(db) };
}

export function readRecords(db: Db): BookRecords {
  return {
    settings: readSettings(db),
    labelRules: readLabelRules(db),
    ...readLedgerRecords(db),
    analytes: readAnalytes(db),
    results: readResults(db),
    orders: readOrders(db),
    styles: readStyles(db),
    varieties: readVarieties(db),
    origins: readOrigins(db),
    reservations: readReservations(db),
  };
}

/** Whether the user has yet to put anything in the book. */
export function isBlank(db: Db): boolean {
  const anyRecord = `SELECT 1 FROM settings UNION ALL SELECT 1 FROM vessel
    UNION ALL SELECT 1 FROM wine_order UNION ALL SELECT 1 FROM style`;
  return sql<object>(db, anyRecord).get() === undefined;
}
