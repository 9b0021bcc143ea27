import { toShownUnit } from '../book/analyses/analyte.ts';
import type { Reading } from '../book/analyses/readings.ts';
import type { Cellar, HeldLot } from '../book/cellar.ts';
import { compareDays } from '../book/days.ts';
import type { Dictionary } from '../collections.ts';
import type { WineOutcome } from '../plan/blend.ts';
import type { Problem } from '../problem/schema.ts';
import { genealogyOf } from '../tracing/genealogy.ts';

/** A wine whose analysis can serve as the profile of another. */
export interface ReferenceWine {
  readonly kind: 'lot' | 'blend' | 'result' | 'tank' | 'planned';
  /** Its vessel, or the wine of a plan. */
  readonly name: string;
  readonly lot: string | null;
  readonly date: string | null;
  /** In the units of problems. A censored result is only a bound, and is left out. */
  readonly levels: Dictionary<number>;
  /** Some of its levels were worked out from its ingredients, and not measured. */
  readonly isPredicted: boolean;
}

type Level = Pick<Reading, 'value' | 'qualifier'> & Partial<Pick<Reading, 'basis'>>;

const hasLevels = ({ levels }: ReferenceWine): boolean => Object.keys(levels).length > 0;

/** The lots in stock, then the blends of the past and each day's results, latest first. */
export function referencesInBook(cellar: Cellar): ReferenceWine[] {
  const codes = new Map(cellar.vessels.map(({ id, code }) => [id, code]));
  const analytes = new Map(cellar.analytes.map((analyte) => [analyte.id, analyte]));
  const describe = (
    vesselId: number,
    readings: Iterable<readonly [string, Level]>,
  ): Pick<ReferenceWine, 'name' | 'levels' | 'isPredicted'> => {
    const known = [...readings].filter(([, { qualifier }]) => qualifier === null);
    const levels = known.flatMap(([id, { value }]) => {
      const analyte = analytes.get(id);
      return analyte ? [[id, toShownUnit(analyte, value)] as const] : [];
    });
    const isPredicted = known.some(([, { basis }]) => basis === 'predicted');
    return { name: codes.get(vesselId) ?? '', levels: Object.fromEntries(levels), isPredicted };
  };

  const lots = cellar.holdings.flatMap(({ vessel, lot }): ReferenceWine[] =>
    lot ? [{ kind: 'lot', lot: lot.name, date: null, ...describe(vessel.id, lot.readings) }] : [],
  );
  const blends = blendsOf(cellar).map(({ vesselId, date, wine }): ReferenceWine => {
    return { kind: 'blend', lot: wine.name, date, ...describe(vesselId, wine.readings) };
  });
  const samples = Map.groupBy(cellar.results, ({ vesselId, date }) => `${vesselId} ${date}`);
  const results = [...samples.values()].flatMap((sample): ReferenceWine[] => {
    const readings = sample.map((result) => [result.analyteId, result] as const);
    const [first] = sample;
    if (!first) return [];
    return [{ kind: 'result', lot: null, date: first.date, ...describe(first.vesselId, readings) }];
  });
  results.sort((a, b) => compareDays(b.date ?? '', a.date ?? ''));
  return [...lots, ...blends.reverse(), ...results].filter(hasLevels);
}

/** Each with the results that it got before it was blended again or left the cellar. */
function blendsOf(cellar: Cellar): { vesselId: number; date: string; wine: HeldLot }[] {
  return genealogyOf(cellar).lots.flatMap(({ vesselId, inflows, wine }) => {
    const last = inflows.at(-1);
    const isBlend = inflows.length > 1 && last?.operation.draws;
    return isBlend ? [{ vesselId, date: last.operation.date, wine }] : [];
  });
}

export function tanksAsReferences({ bases }: Problem): ReferenceWine[] {
  return bases
    .map(({ id, analysis }): ReferenceWine => {
      return {
        kind: 'tank',
        name: id,
        lot: null,
        date: null,
        levels: analysis,
        isPredicted: false,
      };
    })
    .filter(hasLevels);
}

export function winesAsReferences(wines: readonly WineOutcome[]): ReferenceWine[] {
  return wines
    .map(({ id, analysis }): ReferenceWine => {
      return {
        kind: 'planned',
        name: id,
        lot: null,
        date: null,
        levels: analysis,
        isPredicted: true,
      };
    })
    .filter(hasLevels);
}
