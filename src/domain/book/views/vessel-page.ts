import type { Millilitres } from '../../units.ts';
import type { BookAnalyte } from '../analyses/analyte.ts';
import { hueOf } from '../analyses/hue.ts';
import type { AnalysisResult } from '../analyses/result.ts';
import type { Cellar } from '../cellar.ts';
import type { Lot } from '../ledger/lot.ts';
import type { OperationVersion } from '../ledger/operation.ts';
import type { Vessel } from '../ledger/vessel.ts';
import { missing } from '../missing.ts';
import { promisesOf, type Promised } from '../promised.ts';
import { directoryOf, type Directory } from './directory.ts';
import { historyOf, type HistoryLine } from './history.ts';
import { seriesOf, type Series } from './levels.ts';

export interface VesselPage {
  readonly vessel: Vessel;
  readonly volume: Millilitres;
  readonly promised: Promised;
  readonly lot: Lot | null;
  /** Of the wine that it holds now. */
  readonly series: readonly Series[];
  readonly hue: number | null;
  /** All those entered under this vessel, latest first. A stray one found it empty. */
  readonly results: readonly (AnalysisResult & { readonly stray: boolean })[];
  readonly analytes: readonly BookAnalyte[];
  readonly history: readonly HistoryLine[];
  readonly directory: Directory;
}

export function vesselPageOf(
  cellar: Cellar,
  amended: readonly OperationVersion[],
  id: number,
  today: string,
): VesselPage {
  const holding = cellar.holdings.find(({ vessel }) => vessel.id === id) ?? missing('vessel', id);
  const { vessel, volume, lot } = holding;
  return {
    vessel,
    volume,
    promised: promisesOf(cellar)(holding),
    lot: lot && {
      name: lot.name,
      colour: lot.colour,
      price: lot.price,
      composition: cellar.lineage.composition(lot.descent),
    },
    series: seriesOf(cellar, lot?.readings, today),
    hue: lot && hueOf(lot.readings),
    results: cellar.results
      .filter(({ vesselId }) => vesselId === id)
      .map((result) => ({ ...result, stray: cellar.strayResults.has(result) }))
      .reverse(),
    analytes: cellar.analytes,
    history: historyOf(cellar, amended, id),
    directory: directoryOf(cellar),
  };
}
