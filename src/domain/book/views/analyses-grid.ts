import type { Dictionary } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';
import type { BookAnalyte } from '../analyses/analyte.ts';
import type { AnalysisResult } from '../analyses/result.ts';
import { Samples } from '../analyses/samples.ts';
import type { SampledWine } from '../analyses/sampling.ts';
import { cellarAfter, type Cellar, type HeldLot, type Holding } from '../cellar.ts';
import type { Colour } from '../fields.ts';
import { movementIn } from '../ledger/ledger.ts';
import { fills, isFillingKind, type FillingKind } from '../ledger/operation.ts';
import type { Vessel } from '../ledger/vessel.ts';
import { markedReadingsOn, type MarkedReading } from './levels.ts';

interface GridWine {
  readonly volume: Millilitres;
  readonly lot: string | null;
  readonly colour: Colour | null;
  /** What was known of it by the end of the grid's day, by analyte id. */
  readonly latest: Dictionary<MarkedReading>;
  /** The results entered for the grid's day, by analyte id. */
  readonly ofTheDay: Dictionary<AnalysisResult>;
}

/** One of the wines that a vessel held on the grid's day, with its own results. */
export interface GridMoment extends GridWine {
  /** To pass with a result: the operation that made it, or `null` if it began the day. */
  readonly after: number | null;
  /** That operation, with the codes of the vessels that it and its earlier pumpings drew from. */
  readonly filling: {
    readonly kind: FillingKind;
    readonly time: string | null;
    readonly sources: readonly string[];
    readonly wasEmpty: boolean;
  } | null;
}

/** A vessel as it ended the grid's day, with the results of all its wines of that day. */
export interface GridRow extends GridWine {
  readonly vessel: Vessel;
  /** In order, and never none. If there are several, a result must say which was sampled. */
  readonly moments: readonly GridMoment[];
}

export interface AnalysesGrid {
  readonly date: string;
  readonly today: string;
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
  const used = usedAnalytes(cellar);
  const columns = cellar.analytes.filter(({ id }) => used.has(id));
  const done = cellar.entries.filter(({ position }) => position.day <= date);
  const then = date < today ? cellarAfter(cellar, done, date) : cellar;
  const samples = new Samples(cellar);
  const marked = markedReadingsOn(cellar, date);
  const codes = new Map(cellar.vessels.map(({ id, code }) => [id, code]));

  const gridWine = (
    { volume, lot }: Omit<Holding, 'vessel'>,
    results: readonly AnalysisResult[],
  ): GridWine => ({
    volume,
    lot: lot?.name ?? null,
    colour: lot?.colour ?? null,
    latest: Object.fromEntries(
      columns.flatMap((analyte) => {
        const reading = lot?.readings.get(analyte.id);
        return reading ? [[analyte.id, marked(reading, analyte)]] : [];
      }),
    ),
    ofTheDay: Object.fromEntries(results.map((result) => [result.analyteId, result])),
  });
  const momentOf = (holding: Holding, wine: SampledWine, previous: SampledWine): GridMoment => {
    const { id } = holding.vessel;
    const entries = cellar.sampling.entriesOn(id, date);
    const pumpings = entries
      .slice(previous ? entries.indexOf(previous) + 1 : 0, wine ? entries.indexOf(wine) + 1 : 0)
      .filter(({ operation }) => fills(operation, id));
    const draws = pumpings.flatMap(({ operation }) => operation.draws ?? []);
    const sources = [...new Set(draws.map(({ vesselId }) => codes.get(vesselId) ?? ''))];
    const wasEmpty = pumpings.some((entry) => movementIn(entry, id)?.before === 0);
    const { id: after = null, kind, time = null } = wine?.operation ?? {};
    return {
      ...gridWine(heldAs(then, holding, date, wine), samples.resultsOf(wine, id, date)),
      after,
      filling: kind && isFillingKind(kind) ? { kind, time, sources, wasEmpty } : null,
    };
  };
  const rows = then.holdings
    .map((holding) => {
      const { vessel } = holding;
      const moments = samples
        .winesOn(vessel.id, date)
        .map((wine, index, wines) => momentOf(holding, wine, wines[index - 1] ?? null));
      const results = moments.flatMap(({ ofTheDay }) => Object.values(ofTheDay));
      return { vessel, ...gridWine(holding, results), moments };
    })
    .filter(({ vessel, moments }) => !vessel.retired || moments.some(({ volume }) => volume > 0));
  return {
    date,
    today,
    analytes: cellar.analytes,
    columns: columns.map(({ id }) => id),
    rows,
    dates: [...new Set(cellar.results.map((result) => result.date))].sort().reverse(),
    strayResults: cellar.strayResults.size,
  };
}

/** One wine of a day, as it was last. */
function heldAs(
  { sampling, lotsAround }: Cellar,
  atEnd: Holding,
  day: string,
  wine: SampledWine,
): { volume: Millilitres; lot: HeldLot | null } {
  const { id } = atEnd.vessel;
  const entries = sampling.entriesOn(id, day);
  const later = entries.slice(wine ? entries.indexOf(wine) + 1 : 0);
  const end = later.find((one) => fills(one.operation, id) || movementIn(one, id)?.after === 0);
  if (!end) return atEnd;
  return { volume: movementIn(end, id)?.before ?? 0, lot: lotsAround(end, id).before };
}

export function usedAnalytes({ results, holdings, orders, styles }: Cellar): Set<string> {
  const specs = [...orders, ...styles].flatMap(({ profile }) => profile.specs);
  const used = new Set([...results, ...specs].map(({ analyteId }) => analyteId));
  for (const { lot } of holdings) {
    for (const id of lot?.readings.keys() ?? []) used.add(id);
  }
  return used;
}
