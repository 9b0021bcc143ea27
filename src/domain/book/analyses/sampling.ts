import { cached } from '../../collections.ts';
import { movementIn, type LedgerEntry } from '../ledger/ledger.ts';
import { fills } from '../ledger/operation.ts';
import type { Positions } from '../ledger/position.ts';
import type { AnalysisResult } from './result.ts';

/** One of the wines that a vessel held on a day: what a filling left, or what began the day. */
export type SampledWine = LedgerEntry | null;

/** Says which wine a result is of, where a vessel held more than one on the day of the sample. */
export class Sampling {
  /** By vessel id, then by day. */
  readonly #entries = new Map<number, Map<string, LedgerEntry[]>>();
  readonly #positions: Positions;

  constructor(entries: readonly LedgerEntry[], positions: Positions) {
    this.#positions = positions;
    for (const entry of entries) {
      for (const { vesselId } of entry.movements) {
        const days = cached(this.#entries, vesselId, () => new Map<string, LedgerEntry[]>());
        cached(days, entry.position.day, () => []).push(entry);
      }
    }
  }

  /** Those that move a vessel on a day, in order. */
  entriesOn(vesselId: number, day: string): readonly LedgerEntry[] {
    return this.#entries.get(vesselId)?.get(day) ?? [];
  }

  heldWineOn(vesselId: number, day: string): boolean {
    let last: LedgerEntry | undefined;
    for (const [other, entries] of this.#entries.get(vesselId) ?? []) {
      if (other === day) return true;
      if (other > day) break;
      last = entries.at(-1);
    }
    return last !== undefined && movementIn(last, vesselId)?.after !== 0;
  }

  /** In order, and never none. A blend that is only partly pumped is not one of them. */
  winesOn(vesselId: number, day: string): SampledWine[] {
    const entries = this.entriesOn(vesselId, day);
    const made = entries.filter(
      (entry, index) => fills(entry.operation, vesselId) && !goesOnWith(entry, entries[index + 1]),
    );
    const [first] = entries;
    const beganEmpty = first !== undefined && movementIn(first, vesselId)?.before === 0;
    return beganEmpty && made.length > 0 ? made : [null, ...made];
  }

  /**
   * If the operation that a result came after has since been cancelled or taken elsewhere, it is of
   * the wine before that. If the vessel was empty until later that day, it is of the wine that came.
   */
  wineOf({
    vesselId,
    date,
    after,
  }: Pick<AnalysisResult, 'vesselId' | 'date' | 'after'>): SampledWine {
    const entries = this.#entries.get(vesselId)?.get(date);
    if (!entries) return null;
    const anchor = this.#positions.get(after ?? 0);
    const isBefore = ({ position, operation }: LedgerEntry): boolean =>
      anchor?.day === date ? position.rank <= anchor.rank : operation.id <= (after ?? 0);
    const filling = entries.findLast((one) => fills(one.operation, vesselId) && isBefore(one));
    return filling ?? this.winesOn(vesselId, date)[0] ?? null;
  }
}

/** Pumpings in a row into one vessel, under one name, are one blend. */
function goesOnWith({ operation }: LedgerEntry, next: LedgerEntry | undefined): boolean {
  const { vesselId, lotName } = operation;
  return !!lotName && next?.operation.vesselId === vesselId && next.operation.lotName === lotName;
}
