import { apportion } from '../apportion.ts';
import { sumOf } from '../collections.ts';
import type { Transfer } from '../plan/plan.ts';
import { SAMPLE_SIZES, type Glassware } from '../scenario/notebook.ts';
import { tidy } from '../units.ts';

/** With fewer, one graduation too many or too few changes the dose by over a tenth. */
const FEWEST_GRADUATIONS = 10;

export interface Dose {
  readonly from: string;
  /** In the plan, before rounding. */
  readonly share: number;
  readonly millilitres: number;
  /** What the cylinder reads once it is in. */
  readonly level: number;
  readonly isTooSmall: boolean;
}

/** Its doses come largest first, and add up to the sample. */
export interface Mix {
  readonly id: string;
  readonly doses: readonly Dose[];
}

export interface BenchRecipe {
  /** Mixed first, each to the size of the sample, and then drawn like a tank. */
  readonly preblends: readonly Mix[];
  readonly wine: Mix;
}

export function smallestDose({ graduation }: Glassware): number {
  return tidy(FEWEST_GRADUATIONS * graduation);
}

/** One wine of a plan, scaled down to a sample. `undefined` if the plan does not make it. */
export function benchRecipe(
  transfers: readonly Transfer[],
  wine: string,
  glassware: Glassware,
): BenchRecipe | undefined {
  const into = Map.groupBy(transfers, ({ to }) => to);
  const mixOf = (id: string): Mix[] => {
    const draws = into.get(id);
    return draws ? [{ id, doses: dosesOf(draws, glassware) }] : [];
  };
  const [mix] = mixOf(wine);
  return mix && { wine: mix, preblends: mix.doses.flatMap(({ from }) => mixOf(from)) };
}

function dosesOf(transfers: readonly Transfer[], glassware: Glassware): Dose[] {
  const { sample, graduation } = glassware;
  const draws = transfers.toSorted((a, b) => b.volume - a.volume);
  const total = sumOf(draws, ({ volume }) => volume);
  const graduations = apportion(
    Math.round(sample / graduation),
    draws.map(({ volume }) => volume),
  );
  let level = 0;
  return draws.map(({ from, volume }, index) => {
    const millilitres = tidy((graduations[index] ?? 0) * graduation);
    level = tidy(level + millilitres);
    const isTooSmall = millilitres < smallestDose(glassware);
    return { from, share: volume / total, millilitres, level, isTooSmall };
  });
}

export function dosesIn({ preblends, wine }: BenchRecipe): Dose[] {
  return [...preblends, wine].flatMap(({ doses }) => doses);
}

/** A round size of sample in which every dose can be measured, if one is within reach. */
export function sampleToMeasure(doses: readonly Dose[], glassware: Glassware): number | undefined {
  const least = doses.reduce((smallest, { share }) => Math.min(smallest, share), 1);
  const size = 10 * Math.ceil(tidy(smallestDose(glassware) / least / 10));
  return size <= SAMPLE_SIZES.max ? size : undefined;
}

/** The millilitres to fetch from each tank for some recipes. A pre-blend is made, not fetched. */
export function samplesToFetch(recipes: readonly BenchRecipe[]): Map<string, number> {
  const fetched = new Map<string, number>();
  for (const recipe of recipes) {
    for (const { from, millilitres } of dosesIn(recipe)) {
      if (recipe.preblends.some(({ id }) => id === from)) continue;
      fetched.set(from, tidy((fetched.get(from) ?? 0) + millilitres));
    }
  }
  return fetched;
}
