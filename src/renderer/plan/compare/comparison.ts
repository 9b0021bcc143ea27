import { lookUp } from '../../../domain/collections.ts';
import { wineIn, type MadeWine, type PlanOutcome } from '../../../domain/plan/outcome.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { PRICE } from '../../../domain/problem/schema.ts';
import { wineFigures, type Figure } from '../result/figures.ts';

type Pair<Item> = readonly [Item, Item];

/** One number of two plans. */
export interface ComparedLine {
  readonly kind: 'headline' | 'tank' | 'analyte';
  readonly label: string;
  readonly values: Pair<number | undefined>;
  readonly write: (value: number) => string;
}

interface ComparedWine {
  readonly id: string;
  readonly lines: readonly ComparedLine[];
}

function compared<Subject>(
  kind: ComparedLine['kind'],
  figures: readonly Figure<Subject>[],
  [first, second]: Pair<Subject | undefined>,
): ComparedLine[] {
  const lines = figures.map(({ label, valueIn, write }): ComparedLine => {
    const value = (subject: Subject | undefined): number | undefined =>
      subject === undefined ? undefined : valueIn(subject);
    return { kind, label, write, values: [value(first), value(second)] };
  });
  return lines.filter(({ values }) => values.some((value) => value !== undefined));
}

/** As they are written: a difference that cannot be seen is none. */
export function differs({ values: [first, second], write }: ComparedLine): boolean {
  if (first === undefined || second === undefined) return first !== second;
  return write(first) !== write(second);
}

/** So that a difference has no more decimals than the levels that it lies between. */
function asWritten(level: number | undefined): number | undefined {
  return level && (Math.abs(level) < 1000 ? Number(level.toPrecision(4)) : Math.round(level));
}

/** Every wine of either plan, with the tanks drawn on and the analytes asked for in either. */
export function compareWines(
  outcomes: Pair<PlanOutcome | undefined>,
  wording: Wording,
): ComparedWine[] {
  const problems = outcomes.flatMap((outcome) => outcome?.problem ?? []);
  const targets = Map.groupBy(
    problems.flatMap((problem) => problem.targets),
    ({ id }) => id,
  );
  const units = new Map(
    problems.flatMap(({ analytes }) => analytes.map(({ id, unit }) => [id, unit])),
  );

  return [...targets].map(([id, versions]) => {
    const wines = [wineIn(outcomes[0], id), wineIn(outcomes[1], id)] as const;
    const tanks = new Set(wines.flatMap((wine) => wine?.recipe.map(({ from }) => from) ?? []));
    const analytes = new Set(versions.flatMap(({ specs }) => Object.keys(specs)));
    analytes.delete(PRICE);
    const draws = [...tanks].map((tank): Figure<MadeWine> => ({
      label: tank,
      valueIn: ({ recipe }) => recipe.find(({ from }) => from === tank)?.volume ?? 0,
      write: wording.volume,
    }));
    const levels = [...analytes].map((analyte): Figure<MadeWine> => ({
      label: wording.analyte(analyte),
      valueIn: ({ analysis }) => asWritten(lookUp(analysis, analyte)),
      write: wording.level(analyte, units.get(analyte)),
    }));
    const lines = [
      ...compared('headline', wineFigures(wording), wines),
      ...compared('tank', draws, wines),
      ...compared('analyte', levels, wines),
    ];
    return { id, lines };
  });
}
