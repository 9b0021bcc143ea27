import { cellarAfter, type Cellar } from '../../book/cellar.ts';
import type { LedgerEntry } from '../../book/ledger/ledger.ts';
import { BEGINNING } from '../../book/ledger/position.ts';
import { vesselMoves } from '../../book/orders/whereabouts.ts';
import { sumOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';

/** The book as a stock file should find it. */
export interface BookOfDay {
  readonly cellar: Cellar;
  /** The entries that the file does not know of, in order. */
  readonly later: readonly LedgerEntry[];
  /** Nothing in the book is as old as the file, so its opening stock stands for that day. */
  readonly beginsLater: boolean;
}

/** The entries that were made by hand, and those that follow them in the same vessels. */
function workOf(
  entries: readonly LedgerEntry[],
  isImported: (id: number) => boolean,
): LedgerEntry[] {
  const worked = new Set<number>();
  return entries.filter(({ operation, movements }) => {
    const isWork =
      !isImported(operation.id) || movements.some(({ vesselId }) => worked.has(vesselId));
    if (isWork) for (const { vesselId } of movements) worked.add(vesselId);
    return isWork;
  });
}

/** Whether the file's volumes are nearer those before some work than those after it. */
function precedes(
  work: readonly LedgerEntry[],
  volumeIn: (vesselId: number) => Millilitres | undefined,
): boolean {
  const byVessel = Map.groupBy(
    work.flatMap(({ movements }) => movements),
    ({ vesselId }) => vesselId,
  );
  const lead = sumOf(byVessel, ([vesselId, movements]) => {
    const volume = volumeIn(vesselId);
    if (volume === undefined) return 0;
    const [before = 0, after = 0] = [movements[0]?.before, movements.at(-1)?.after];
    return Math.abs(volume - after) - Math.abs(volume - before);
  });
  return lead > 0;
}

/**
 * A file was made at some hour of its day, and its volumes tell whether that was before the day's
 * work. What other files have entered is no such work.
 */
export function bookOfDay(
  cellar: Cellar,
  day: string,
  isImported: (operationId: number) => boolean,
  volumeIn: (vesselId: number) => Millilitres | undefined,
): BookOfDay {
  const { entries } = cellar;
  const work = workOf(
    entries.filter(({ position }) => position.day === day),
    isImported,
  );
  const since = new Set(precedes(work, volumeIn) ? work : []);
  const isAfter = (entry: LedgerEntry): boolean => entry.position.day > day || since.has(entry);
  const beginsLater = entries.length > 0 && entries.every(({ operation }) => operation.date > day);
  // Wine in a vessel that had never been used is an opening stock, however late it came.
  const cameLater = ({ operation, position }: LedgerEntry): boolean =>
    position.day === BEGINNING &&
    operation.date > day &&
    !beginsLater &&
    vesselMoves(entries, operation.vesselId)
      .slice(1)
      .every(({ entry }) => isAfter(entry));
  const later = new Set(entries.filter((entry) => isAfter(entry) || cameLater(entry)));
  const done = entries.filter((entry) => !later.has(entry));
  return {
    cellar: later.size > 0 ? cellarAfter(cellar, done, day) : cellar,
    later: [...later],
    beginsLater,
  };
}
