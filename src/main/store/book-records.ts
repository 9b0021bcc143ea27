import type { BookRecords } from '../../domain/book/cellar.ts';
import type { LedgerRecords } from '../../domain/book/ledger/ledger.ts';
import { readOperations } from './ledger/operation-rows.ts';
import { readPositions } from './ledger/positions.ts';
import { readAnalytes } from './records/analytes.ts';
import { readOrders } from './records/orders.ts';
import { readReservations } from './records/reservations.ts';
import { readResults } from './records/results.ts';
import { readLabelRules, readSettings } from './records/settings.ts';
import { readStyles } from './records/styles.ts';
import { readVessels } from './records/vessels.ts';
import { readOrigins, readVarieties } from './records/vocabulary.ts';
import { sql, type Db } from './sql.ts';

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
