import { followWines } from './follow-wines.ts';
import { type LedgerEntry, replayLedger } from './ledger.ts';
import { type Descent, Lineage } from './lineage.ts';
import type { Lot } from './lot.ts';
import { compareCodes } from './names.ts';
import type { Reading } from './readings.ts';
import type { BookRecords } from './records.ts';
import type { AnalysisResult } from './result.ts';
import { tidy } from './units.ts';
import type { Vessel } from './vessel.ts';
import { Vocabulary } from './vocabulary.ts';
import type { Wine } from './wine.ts';

/** `composition` is abridged, and worked out when first read. `Cellar.lineage` has it whole. */
export interface HeldLot extends Lot {
  readonly descent: Descent;
  /** Red and white wine were blended somewhere in its past. */
  readonly fromRedAndWhite: boolean;
  /** The latest, by analyte id. */
  readonly readings: ReadonlyMap<string, Reading>;
}

export interface Holding {
  readonly vessel: Vessel;
  /** Millilitres. */
  readonly volume: number;
  /** `null` when the vessel is empty. */
  readonly lot: HeldLot | null;
}

/** A book's records, and what follows from them. */
export interface Cellar extends BookRecords {
  /** One for each vessel, in the order of their codes. */
  readonly holdings: readonly Holding[];
  readonly entries: readonly LedgerEntry[];
  readonly strayResults: ReadonlySet<AnalysisResult>;
  readonly vocabulary: Vocabulary;
  readonly lineage: Lineage;
}

export function replayCellar(records: BookRecords): Cellar {
  const vocabulary = new Vocabulary(records.varieties, records.origins);
  const ledger = replayLedger(records.vessels, records.operations, records.settings.volumeUnit);
  const lineage = new Lineage(vocabulary);
  const { wines, strayResults } = followWines(ledger, records.results, lineage);
  let compositionOf: ((descent: Descent) => Lot['composition']) | undefined;
  const lotOf = ({ price, ...wine }: Wine): HeldLot => {
    let composition: Lot['composition'] | undefined;
    return {
      ...wine,
      price: price === null ? null : tidy(price),
      get composition() {
        compositionOf ??= lineage.abridgedCompositions(
          [...wines.values()].map(({ descent }) => descent),
        );
        return (composition ??= compositionOf(wine.descent));
      },
    };
  };
  const holdings = records.vessels
    .toSorted((a, b) => compareCodes(a.code, b.code))
    .map((vessel) => {
      const wine = wines.get(vessel.id);
      return { vessel, volume: ledger.volumes.get(vessel.id) ?? 0, lot: wine ? lotOf(wine) : null };
    });
  return { ...records, holdings, entries: ledger.entries, strayResults, vocabulary, lineage };
}
