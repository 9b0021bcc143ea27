import type { Reading } from '../../book/analyses/readings.ts';
import type { Cellar, HeldLot } from '../../book/cellar.ts';
import { addDays } from '../../book/days.ts';
import type { LedgerEntry } from '../../book/ledger/ledger.ts';
import { fills } from '../../book/ledger/operation.ts';
import { vesselMoves } from '../../book/orders/whereabouts.ts';

/** A laboratory dates its results some days after the sample. Later ones are of an older wine. */
const DAYS_TO_ANALYSE = 7;

/**
 * The wine that leaves a vessel on `day`, as it is before the entry `next`, or else today. Where a
 * level was not measured by that day, the first result that follows stands in for it, if nothing
 * has gone into the vessel meanwhile.
 */
export function departedLot(
  cellar: Cellar,
  vesselId: number,
  day: string,
  next: LedgerEntry | undefined,
): HeldLot | null {
  const lot = lotBefore(cellar, vesselId, next);
  if (!lot) return null;
  const moves = vesselMoves(cellar.entries, vesselId);
  const later = next ? moves.slice(moves.findIndex(({ entry }) => entry === next)) : [];
  const end = later.find(({ entry, after }) => after === 0 || fills(entry.operation, vesselId));
  const lastDay = addDays(day, DAYS_TO_ANALYSE);
  const readings = new Map<string, Reading>();
  for (const [analyteId, latest] of lotBefore(cellar, vesselId, end?.entry)?.readings ?? []) {
    const reading = bestKnown(latest, day, lastDay);
    if (reading) readings.set(analyteId, reading);
  }
  const { name, colour, price, descent, fromRedAndWhite } = lot;
  return {
    ...{ name, colour, price, descent, fromRedAndWhite, readings },
    // It is costly, and worked out only when it is read.
    get composition() {
      return lot.composition;
    },
  };
}

function lotBefore(
  cellar: Cellar,
  vesselId: number,
  entry: LedgerEntry | undefined,
): HeldLot | null {
  if (entry) return cellar.lotsAround(entry, vesselId).before;
  return cellar.holdings.find(({ vessel }) => vessel.id === vesselId)?.lot ?? null;
}

function bestKnown(latest: Reading, day: string, lastDay: string): Reading | undefined {
  let then: Reading | undefined = latest;
  let next: Reading | undefined;
  while (then && then.date > day && then.basis !== 'predicted')
    [next, then] = [then, then.previous];
  const isMeasured = then !== undefined && then.basis !== 'predicted';
  return !isMeasured && next && next.date <= lastDay ? next : then;
}
