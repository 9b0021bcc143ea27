import type { Dictionary } from '../../collections.ts';
import type { BookAnalyte } from '../analyte.ts';
import type { Cellar } from '../cellar.ts';
import type { Colour } from '../fields.ts';
import type { AnalysisResult } from '../result.ts';
import type { Vessel } from '../vessel.ts';
import { type Level, levelsOn } from './levels.ts';

export interface GridRow {
  readonly vessel: Vessel;
  readonly volume: number;
  readonly lot: string | null;
  readonly colour: Colour | null;
  /** What is known of its wine now, by analyte id. */
  readonly latest: Dictionary<Level>;
  /** The results entered for the grid's day, by analyte id. */
  readonly ofTheDay: Dictionary<AnalysisResult>;
}

export interface AnalysesGrid {
  readonly date: string;
  readonly analytes: readonly BookAnalyte[];
  /** The analytes that have a level or a limit anywhere in the book. */
  readonly columns: readonly string[];
  readonly rows: readonly GridRow[];
  /** The days that have results, latest first. */
  readonly dates: readonly string[];
  /** Results dated when their vessel was empty, which count for no wine. */
  readonly strayResults: number;
}

export function analysesGridOf(cellar: Cellar, today: string, date = today): AnalysesGrid {
  const levelOf = levelsOn(cellar, today);
  const used = usedAnalytes(cellar);
  const columns = cellar.analytes.filter(({ id }) => used.has(id));
  const ofTheDay = Map.groupBy(
    cellar.results.filter((result) => result.date === date),
    (result) => result.vesselId,
  );
  const rows = cellar.holdings
    .filter(({ vessel }) => !vessel.retired)
    .map(({ vessel, volume, lot }) => ({
      vessel,
      volume,
      lot: lot?.name ?? null,
      colour: lot?.colour ?? null,
      latest: Object.fromEntries(
        columns.flatMap((analyte) => {
          const reading = lot?.readings.get(analyte.id);
          return reading ? [[analyte.id, levelOf(reading, analyte)]] : [];
        }),
      ),
      ofTheDay: Object.fromEntries(
        ofTheDay.get(vessel.id)?.map((result) => [result.analyteId, result]) ?? [],
      ),
    }));
  return {
    date,
    analytes: cellar.analytes,
    columns: columns.map(({ id }) => id),
    rows,
    dates: [...new Set(cellar.results.map((result) => result.date))].sort().reverse(),
    strayResults: cellar.strayResults.size,
  };
}

export function usedAnalytes({ results, holdings, orders, styles }: Cellar): Set<string> {
  const specs = [...orders, ...styles].flatMap(({ profile }) => profile.specs);
  const used = new Set([...results, ...specs].map(({ analyteId }) => analyteId));
  for (const { lot } of holdings) {
    for (const id of lot?.readings.keys() ?? []) used.add(id);
  }
  return used;
}
