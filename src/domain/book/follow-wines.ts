import { compareDays } from './days.ts';
import type { Ledger, LedgerEntry } from './ledger.ts';
import type { Lineage } from './lineage.ts';
import type { Operation } from './operation.ts';
import { recordResult } from './readings.ts';
import type { AnalysisResult } from './result.ts';
import { blendWines, type Wine, wineOf, type WinePortion } from './wine.ts';

/** What one vessel held on each side of an operation. `before` has every result up to then. */
export interface Around<Held> {
  readonly before: Held | null;
  readonly after: Held | null;
}

export interface Wines {
  readonly around: (entry: LedgerEntry, vesselId: number) => Around<Wine>;
  /** By vessel id; an empty vessel has none. */
  readonly wines: ReadonlyMap<number, Wine>;
  /** Results dated when their vessel was empty. They count for no wine. */
  readonly strayResults: ReadonlySet<AnalysisResult>;
}

/**
 * Follows each wine, with its analyses, through a ledger. A result counts from the start of its
 * day or, if the vessel was filled that day, from the last filling: so it goes with the wine that
 * is drawn off, and it describes the blend rather than what the blend went on top of.
 */
export function followWines(
  { entries }: Pick<Ledger, 'entries'>,
  results: readonly AnalysisResult[],
  lineage: Lineage,
): Wines {
  const cellar = new WineReplay(results, lineage);
  const fillings = entries.map(({ operation }) => operation).filter(isFilling);
  const fillingsToCome = Map.groupBy(fillings.reverse(), ({ vesselId }) => vesselId);
  for (const entry of entries) {
    const { operation, movements } = entry;
    const { date } = operation;
    for (const { vesselId } of operation.kind === 'opening' ? [] : movements) {
      const dayIsDue = fillingsToCome.get(vesselId)?.at(-1)?.date !== date;
      cellar.takeResults(vesselId, (day) => day < date || (dayIsDue && day === date));
    }
    cellar.apply(entry);
    if (isFilling(operation)) fillingsToCome.get(operation.vesselId)?.pop();
  }
  return cellar.finish();
}

function isFilling({ kind }: Operation): boolean {
  return kind === 'receipt' || kind === 'transfer';
}

class WineReplay {
  readonly #wines = new Map<number, Wine>();
  readonly #around = new Map<LedgerEntry, Around<Wine>[]>();
  readonly #strayResults = new Set<AnalysisResult>();
  /** By vessel id, latest first. */
  readonly #waiting: Map<number, AnalysisResult[]>;
  readonly #lineage: Lineage;

  constructor(results: readonly AnalysisResult[], lineage: Lineage) {
    this.#lineage = lineage;
    this.#waiting = Map.groupBy(results, (result) => result.vesselId);
    for (const own of this.#waiting.values()) {
      own.sort((a, b) => compareDays(a.date, b.date)).reverse();
    }
  }

  takeResults(vesselId: number, isDue: (day: string) => boolean): void {
    const waiting = this.#waiting.get(vesselId) ?? [];
    const wine = this.#wines.get(vesselId);
    let readings;
    for (let next = waiting.at(-1); next && isDue(next.date); next = waiting.at(-1)) {
      if (wine) recordResult((readings ??= new Map(wine.readings)), next);
      else this.#strayResults.add(next);
      waiting.pop();
    }
    if (wine && readings) this.#wines.set(vesselId, { ...wine, readings });
  }

  apply(entry: LedgerEntry): void {
    const { operation, movements } = entry;
    const held = movements.map(({ vesselId }) => this.#wines.get(vesselId) ?? null);
    const wine = this.#wineAfter(operation, movements.at(-1)?.before ?? 0);
    if (wine) this.#wines.set(operation.vesselId, wine);
    for (const { vesselId, after } of movements) {
      if (after === 0) this.#wines.delete(vesselId);
    }
    this.#around.set(
      entry,
      movements.map(({ vesselId }, index) => ({
        before: held[index] ?? null,
        after: this.#wines.get(vesselId) ?? null,
      })),
    );
  }

  finish(): Wines {
    for (const vesselId of this.#waiting.keys()) this.takeResults(vesselId, () => true);
    const around: Wines['around'] = (entry, vesselId) => {
      const index = entry.movements.findIndex((movement) => movement.vesselId === vesselId);
      return this.#around.get(entry)?.[index] ?? { before: null, after: null };
    };
    return { wines: this.#wines, strayResults: this.#strayResults, around };
  }

  #wineAfter(operation: Operation, held: number): Wine | undefined {
    const present = this.#wines.get(operation.vesselId);
    const pour = (arriving: WinePortion[]): Wine => {
      const portions = present ? [{ wine: present, volume: held }, ...arriving] : arriving;
      return blendWines(portions, operation, this.#lineage);
    };
    switch (operation.kind) {
      case 'opening':
      case 'receipt':
        return pour([{ wine: wineOf(operation.lot, this.#lineage), volume: operation.volume }]);
      case 'transfer': {
        const blend = pour(
          operation.draws.flatMap(({ vesselId, volume }) => {
            const wine = this.#wines.get(vesselId);
            return wine ? [{ wine, volume }] : [];
          }),
        );
        const { lotName, colour } = operation;
        if ((lotName ?? colour) === null) return blend;
        return { ...blend, name: lotName ?? blend.name, colour: colour ?? blend.colour };
      }
      case 'relabel':
        return (
          present && {
            ...wineOf(operation.lot, this.#lineage),
            fromRedAndWhite: present.fromRedAndWhite,
            readings: present.readings,
          }
        );
      default:
        return present;
    }
  }
}
