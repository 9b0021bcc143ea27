import { cached } from '../../collections.ts';
import type { LedgerEntry } from '../ledger/ledger.ts';
import type { Positions } from '../ledger/position.ts';
import { missing } from '../missing.ts';
import type { AnalysisResult, ResultDraft, ResultKey } from './result.ts';
import type { SampledWine, Sampling } from './sampling.ts';

interface SampledCellar {
  readonly entries: readonly LedgerEntry[];
  readonly results: readonly AnalysisResult[];
  readonly sampling: Sampling;
  readonly positions: Positions;
}

/** The results that the book has of each wine, and the place of those that come in. */
export class Samples {
  readonly #cellar: SampledCellar;
  readonly #byDay: Map<string, AnalysisResult[]>;
  readonly #byVessel = new Map<string, Map<number, AnalysisResult[]>>();

  constructor(cellar: SampledCellar) {
    this.#cellar = cellar;
    this.#byDay = Map.groupBy(cellar.results, ({ date }) => date);
  }

  /** Of all the wines that a vessel held on a day. */
  resultsOn(vesselId: number, day: string): readonly AnalysisResult[] {
    const ofTheDay = cached(this.#byVessel, day, () =>
      Map.groupBy(this.#byDay.get(day) ?? [], (result) => result.vesselId),
    );
    return ofTheDay.get(vesselId) ?? [];
  }

  resultsOf(wine: SampledWine, vesselId: number, day: string): AnalysisResult[] {
    const { sampling } = this.#cellar;
    return this.resultsOn(vesselId, day).filter((result) => sampling.wineOf(result) === wine);
  }

  /** Those that came after a filling of that day which is no longer in force. */
  ofCancelledFillings(vesselId: number, day: string): AnalysisResult[] {
    const { entries } = this.#cellar;
    return this.resultsOn(vesselId, day).filter(
      ({ after }) => after !== null && !entries.some(({ operation }) => operation.id === after),
    );
  }

  /** In order. A blend that was sampled while it was only partly pumped is one of them. */
  winesOn(vesselId: number, day: string): SampledWine[] {
    const { sampling } = this.#cellar;
    const sampled = this.resultsOn(vesselId, day).map((result) => sampling.wineOf(result));
    return [...new Set([...sampling.winesOn(vesselId, day), ...sampled])].sort(
      (a, b) => (a?.position.rank ?? 0) - (b?.position.rank ?? 0),
    );
  }

  /** Those that a key names: with no `after`, of any wine of the day. The last is the one in force. */
  named({ vesselId, date, analyteId, after }: ResultKey): AnalysisResult[] {
    const results =
      after === undefined
        ? this.resultsOn(vesselId, date)
        : this.resultsOf(this.#cellar.sampling.wineOf({ vesselId, date, after }), vesselId, date);
    return results.filter((result) => result.analyteId === analyteId);
  }

  /**
   * The result to store. If nothing says which wine was
   * sampled, it is the day's last, unless the book has this very result of another.
   */
  placed(draft: ResultDraft): AnalysisResult {
    const { vesselId, date, value, qualifier } = draft;
    const { sampling, positions } = this.#cellar;
    if (draft.after && !positions.has(draft.after)) missing('operation', draft.after);
    const isTwin = (result: AnalysisResult): boolean =>
      result.value === value && result.qualifier === qualifier;
    const twin = draft.after === undefined && this.named(draft).findLast(isTwin);
    if (twin) return twin;
    const { after = sampling.winesOn(vesselId, date).at(-1)?.operation.id ?? null } = draft;
    return { ...draft, after: sampling.wineOf({ vesselId, date, after })?.operation.id ?? null };
  }
}
