import { tidy, type Millilitres } from '../units.ts';
import type { BookAnalyte } from './analyses/analyte.ts';
import type { AnalysisResult } from './analyses/result.ts';
import { Sampling } from './analyses/sampling.ts';
import { replayLedger, type LedgerEntry, type LedgerRecords } from './ledger/ledger.ts';
import type { Lot } from './ledger/lot.ts';
import type { Vessel } from './ledger/vessel.ts';
import { compareCodes } from './names.ts';
import type { LabelPreset, LabelRules } from './orders/label-rules.ts';
import type { Order } from './orders/order.ts';
import type { Style } from './orders/profile.ts';
import type { Reservation } from './orders/reservation.ts';
import type { Settings } from './settings.ts';
import { followWines, type Around } from './wines/follow-wines.ts';
import { Lineage, type Descent } from './wines/lineage.ts';
import { Vocabulary, type Origin, type Variety } from './wines/vocabulary.ts';
import type { Wine } from './wines/wine.ts';

/** `composition` is abridged, and worked out when first read. `Cellar.lineage` has it whole. */
export type HeldLot = Lot & Wine;

export interface Holding {
  readonly vessel: Vessel;
  readonly volume: Millilitres;
  /** `null` when the vessel is empty. */
  readonly lot: HeldLot | null;
}

/** Everything that a book says, apart from earlier versions of its operations. */
export interface BookRecords extends LedgerRecords {
  readonly settings: Settings;
  readonly labelRules: Readonly<Record<LabelPreset, LabelRules>>;
  readonly analytes: readonly BookAnalyte[];
  readonly results: readonly AnalysisResult[];
  readonly orders: readonly Order[];
  readonly styles: readonly Style[];
  readonly varieties: readonly Variety[];
  readonly origins: readonly Origin[];
  readonly reservations: readonly Reservation[];
}

/** A book's records, and what follows from them. */
export interface Cellar extends BookRecords {
  /** One for each vessel, in the order of their codes. */
  readonly holdings: readonly Holding[];
  /** In the order in which they take effect. */
  readonly entries: readonly LedgerEntry[];
  readonly sampling: Sampling;
  readonly strayResults: ReadonlySet<AnalysisResult>;
  readonly vocabulary: Vocabulary;
  readonly lineage: Lineage;
  /** For one of the vessels that the entry moves. */
  readonly lotsAround: (entry: LedgerEntry, vesselId: number) => Around<HeldLot>;
}

export function replayCellar(records: BookRecords): Cellar {
  const entries = replayLedger(records, records.settings.volumeUnit);
  return cellarFrom(records, entries, new Sampling(entries, records.positions));
}

/** As it was once some of its entries were done, with the results up to `day` of those wines. */
export function cellarAfter(cellar: Cellar, entries: readonly LedgerEntry[], day: string): Cellar {
  const { sampling } = cellar;
  const done = new Set<LedgerEntry | null>([null, ...entries]);
  const results = cellar.results.filter(
    (result) => result.date < day || (result.date === day && done.has(sampling.wineOf(result))),
  );
  const isAllOfIt =
    entries.length === cellar.entries.length && results.length === cellar.results.length;
  return isAllOfIt ? cellar : cellarFrom({ ...cellar, results }, entries, sampling);
}

function cellarFrom(
  records: BookRecords,
  entries: readonly LedgerEntry[],
  sampling: Sampling,
): Cellar {
  const vocabulary = new Vocabulary(records.varieties, records.origins);
  const lineage = new Lineage(vocabulary);
  const { wines, strayResults, around } = followWines(entries, records.results, sampling, lineage);
  const volumes = new Map<number, Millilitres>();
  for (const { movements } of entries) {
    for (const { vesselId, after } of movements) volumes.set(vesselId, after);
  }
  let ofToday: ((descent: Descent) => Lot['composition']) | undefined;
  // Today's wines share most of their past, so their compositions are worked out together.
  const presentComposition = (descent: Descent): Lot['composition'] =>
    (ofToday ??= lineage.abridgedCompositions([...wines.values()].map((wine) => wine.descent)))(
      descent,
    );
  const pastLot = (wine: Wine | null): HeldLot | null =>
    wine && lotOf(wine, (descent) => lineage.abridgedCompositions([descent])(descent));
  const holdings = records.vessels
    .toSorted((a, b) => compareCodes(a.code, b.code))
    .map((vessel) => {
      const wine = wines.get(vessel.id);
      const lot = wine ? lotOf(wine, presentComposition) : null;
      return { vessel, volume: volumes.get(vessel.id) ?? 0, lot };
    });
  return {
    ...records,
    holdings,
    entries,
    sampling,
    strayResults,
    vocabulary,
    lineage,
    lotsAround(entry, vesselId) {
      const { before, after } = around(entry, vesselId);
      return { before: pastLot(before), after: pastLot(after) };
    },
  };
}

function lotOf(
  { price, ...wine }: Wine,
  compositionOf: (descent: Descent) => Lot['composition'],
): HeldLot {
  let composition: Lot['composition'] | undefined;
  return {
    ...wine,
    price: price === null ? null : tidy(price),
    get composition() {
      return (composition ??= compositionOf(wine.descent));
    },
  };
}
