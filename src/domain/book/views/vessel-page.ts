import type { BookAnalyte } from '../analyte.ts';
import type { Cellar } from '../cellar.ts';
import { hueOf } from '../hue.ts';
import type { Lot } from '../lot.ts';
import { missing } from '../missing.ts';
import type { OperationVersion } from '../operation.ts';
import { type Promised, promisesOf } from '../planning/reservations.ts';
import { readingsUpTo } from '../readings.ts';
import type { AnalysisResult } from '../result.ts';
import type { Vessel } from '../vessel.ts';
import { type Directory, directoryOf } from './directory.ts';
import { type HistoryLine, historyOf } from './history.ts';
import { type Level, levelsOn } from './levels.ts';

export interface Series {
  readonly analyte: BookAnalyte;
  readonly latest: Level;
  /** Oldest first, through the vessels that the wine has been in. */
  readonly levels: readonly Level[];
}

export interface VesselPage {
  readonly vessel: Vessel;
  readonly volume: number;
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
  const levelOf = levelsOn(cellar, today);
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
    series: cellar.analytes.flatMap((analyte) => {
      const latest = lot?.readings.get(analyte.id);
      if (!latest) return [];
      const levels = readingsUpTo(latest).map((reading) => levelOf(reading, analyte));
      return [{ analyte, latest: levelOf(latest, analyte), levels }];
    }),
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
