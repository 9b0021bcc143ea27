import type { Cellar } from '../../../domain/book/cellar.ts';
import type { LedgerEntry } from '../../../domain/book/ledger/ledger.ts';
import { moveResult } from '../records/results.ts';
import type { Db } from '../sql.ts';
import { correctOperation } from './operations.ts';

/** Those that count in the stock but are dated after today, as when the clock was ahead. */
export function misdatedEntries({ entries }: Cellar, today: string): LedgerEntry[] {
  return entries.filter(({ position }) => position.day > today);
}

/** Dates them today, in their order, with the results of their wines. */
export function dateToday(db: Db, cellar: Cellar, today: string): void {
  const misdated = misdatedEntries(cellar, today);
  const todays = cellar.entries.filter(({ position }) => position.day === today);
  let newest = 0;
  for (const { operation } of misdated) {
    // Work that was entered after a gauge reading must follow it, or the reading would undo it.
    newest = Math.max(newest, operation.id);
    const before = todays.find((entry) => entry.operation.id > newest)?.operation.id ?? null;
    correctOperation(db, operation.id, { ...operation, date: today }, { before });
  }
  const lastDay = misdated.at(-1)?.position.day ?? today;
  for (const result of cellar.results.filter(({ date }) => today < date && date <= lastDay)) {
    const filling =
      cellar.sampling.wineOf(result) ??
      cellar.entries.findLast(
        ({ position }) => today <= position.day && position.day < result.date,
      );
    moveResult(db, result, { date: today, after: filling?.operation.id ?? null });
  }
}
