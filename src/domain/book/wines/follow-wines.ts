import type { Millilitres } from '../../units.ts';
import { recordResult, type Reading } from '../analyses/readings.ts';
import type { AnalysisResult } from '../analyses/result.ts';
import type { Sampling } from '../analyses/sampling.ts';
import { changedLot, touches, type ChangeOfDetails } from '../ledger/details.ts';
import type { LedgerEntry } from '../ledger/ledger.ts';
import { meaningOf } from '../ledger/operation-kinds.ts';
import type { Operation } from '../ledger/operation.ts';
import { comparePositions, type Position } from '../ledger/position.ts';
import type { Lineage } from './lineage.ts';
import { blendWines, wineOf, type Wine, type WinePortion } from './wine.ts';

/** What one vessel held on each side of an operation. `before` has every result up to then. */
export interface Around<Held> {
  readonly before: Held | null;
  readonly after: Held | null;
}

interface Wines {
  /** By vessel id; an empty vessel has none. */
  readonly wines: ReadonlyMap<number, Wine>;
  readonly around: (entry: LedgerEntry, vesselId: number) => Around<Wine>;
  /** Results dated when their vessel was empty. They count for no wine. */
  readonly strayResults: ReadonlySet<AnalysisResult>;
}

/** A result counts as soon as its wine is there, so it goes with what is drawn off that day. */
interface DueResult extends Position {
  readonly result: AnalysisResult;
}

/** Follows each wine, with its analyses, through a ledger. */
export function followWines(
  entries: readonly LedgerEntry[],
  results: readonly AnalysisResult[],
  sampling: Sampling,
  lineage: Lineage,
): Wines {
  const due = results.map((result) => {
    return { result, day: result.date, rank: sampling.wineOf(result)?.position.rank ?? 0 };
  });
  const replay = new WineReplay(due, lineage);
  for (const entry of entries) replay.apply(entry);
  return replay.finish();
}

class WineReplay {
  readonly #wines = new Map<number, Wine>();
  /** For each of an entry's movements, the wine before it; then the one that the entry leaves. */
  readonly #history = new Map<LedgerEntry, (Wine | undefined)[]>();
  readonly #strayResults = new Set<AnalysisResult>();
  /** By vessel id, latest first. */
  readonly #waiting: Map<number, DueResult[]>;
  readonly #lineage: Lineage;

  constructor(results: readonly DueResult[], lineage: Lineage) {
    this.#lineage = lineage;
    this.#waiting = Map.groupBy(results, ({ result }) => result.vesselId);
    for (const own of this.#waiting.values()) own.sort(comparePositions).reverse();
  }

  apply(entry: LedgerEntry): void {
    const { operation, movements, position } = entry;
    const held = movements.map(({ vesselId }) => this.#takeResults(vesselId, position));
    const wine = this.#wineAfter(operation, movements.at(-1)?.before ?? 0);
    if (wine) this.#wines.set(operation.vesselId, wine);
    for (const { vesselId, after } of movements) {
      if (after === 0) this.#wines.delete(vesselId);
    }
    this.#history.set(entry, [...held, wine]);
  }

  finish(): Wines {
    for (const vesselId of this.#waiting.keys()) this.#takeResults(vesselId);
    const around: Wines['around'] = (entry, vesselId) => {
      const index = entry.movements.findIndex((movement) => movement.vesselId === vesselId);
      const wines = this.#history.get(entry) ?? [];
      const left = vesselId === entry.operation.vesselId ? wines.at(-1) : wines[index];
      const isEmptied = entry.movements[index]?.after === 0;
      return { before: wines[index] ?? null, after: isEmptied ? null : (left ?? null) };
    };
    return { wines: this.#wines, strayResults: this.#strayResults, around };
  }

  /** Gives the vessel's wine, with its results up to a position or else with all of them. */
  #takeResults(vesselId: number, until?: Position): Wine | undefined {
    const waiting = this.#waiting.get(vesselId) ?? [];
    const wine = this.#wines.get(vesselId);
    let readings: Map<string, Reading> | undefined;
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      if (until && comparePositions(next, until) >= 0) break;
      if (wine) recordResult((readings ??= new Map(wine.readings)), next.result);
      else this.#strayResults.add(next.result);
      waiting.pop();
    }
    if (wine && readings) this.#wines.set(vesselId, { ...wine, readings });
    return this.#wines.get(vesselId);
  }

  #wineAfter(operation: Operation, held: Millilitres): Wine | undefined {
    const present = this.#wines.get(operation.vesselId);
    switch (meaningOf(operation).wine) {
      case 'foundThere':
      case 'blended':
        return this.#blended(present ? [{ wine: present, volume: held }] : [], operation);
      case 'redescribed':
        return present && operation.cleared && this.#changed(present, operation);
      case 'unchanged':
        return present;
    }
  }

  #blended(portions: WinePortion[], operation: Operation): Wine {
    const { lot, volume, draws = [], lotName, colour } = operation;
    if (lot && volume) portions.push({ wine: wineOf(lot, this.#lineage), volume });
    for (const draw of draws) {
      const wine = this.#wines.get(draw.vesselId);
      if (wine) portions.push({ wine, volume: draw.volume });
    }
    const blend = blendWines(portions, operation, this.#lineage);
    if (!lotName && !colour) return blend;
    return { ...blend, name: lotName ?? blend.name, colour: colour ?? blend.colour };
  }

  #changed(wine: Wine, change: ChangeOfDetails): Wine {
    const { composition, ...details } = changedLot({ ...wine, composition: [] }, change);
    const isRecomposed = touches(change, 'composition');
    const descent = isRecomposed ? this.#lineage.add(composition, []) : wine.descent;
    return { ...wine, ...details, descent };
  }
}
