import { z } from 'zod';
import { transferSchema } from '../plan/plan.ts';
import { PROBLEM_LIMITS, type Problem } from '../problem/schema.ts';
import { glasswareSchema, LONGEST_NOTES, MOST_VARIANTS } from '../scenario/notebook.ts';
import { benchRecipe, dosesIn, samplesToFetch, type BenchRecipe } from './bench.ts';

/** On one sheet. */
export const MOST_GLASSES = 200;

const text = z.string().max(PROBLEM_LIMITS.textLength);

/** A variant as it comes to the bench. */
const entrySchema = z.strictObject({
  letter: z.string().min(1).max(10),
  title: text,
  notes: z.string().max(LONGEST_NOTES),
  isPreferred: z.boolean(),
  /** The one wine to pour, or `null` for each wine of the flight. */
  wine: text.nullable(),
  transfers: z
    .array(transferSchema.extend({ volume: z.number().positive().max(PROBLEM_LIMITS.litres) }))
    .max(PROBLEM_LIMITS.coefficients),
  /** In words, how each wine departs from its order, which the problem may have eased. */
  departures: z
    .array(z.strictObject({ wine: text, text }))
    .max(PROBLEM_LIMITS.targets + PROBLEM_LIMITS.preblends)
    .optional(),
});
export type Entry = z.output<typeof entrySchema>;

/** Some variants of some wines, to taste side by side. */
export const flightSchema = z.strictObject({
  entries: z.array(entrySchema).max(MOST_VARIANTS),
  wines: z.array(text).max(PROBLEM_LIMITS.targets),
  glassware: glasswareSchema,
});
export type Flight = z.output<typeof flightSchema>;

export interface Glass {
  readonly wine: string;
  /** The variants that make this wine in this very way: one glass serves for them all. */
  readonly entries: readonly Entry[];
  readonly recipe: BenchRecipe;
}

/**
 * The glasses to pour, wine by wine. A variant has none for a wine that it does not make, or whose
 * recipe names a tank that has left the problem or a pre-blend that is empty.
 */
export function glassesOf({ bases }: Problem, { entries, wines, glassware }: Flight): Glass[] {
  const tanks = new Set(bases.map(({ id }) => id));
  return wines.flatMap((wine) => {
    const glasses = entries.flatMap((entry) => {
      const recipe = (entry.wine ?? wine) === wine && benchRecipe(entry.transfers, wine, glassware);
      const canPour =
        recipe &&
        samplesToFetch([recipe])
          .keys()
          .every((tank) => tanks.has(tank));
      return canPour ? { entry, recipe } : [];
    });
    const alike = Map.groupBy(glasses, ({ recipe }) => tasteOf(recipe));
    return [...alike.values()].flatMap((group) =>
      group
        .slice(0, 1)
        .map(({ recipe }) => ({ wine, recipe, entries: group.map(({ entry }) => entry) })),
    );
  });
}

/** Without repeats. */
export function departuresIn({ wine, entries }: Glass): string[] {
  const own = entries.flatMap(({ departures = [] }) =>
    departures.filter((one) => one.wine === wine),
  );
  return [...new Set(own.map(({ text }) => text))];
}

function tasteOf(recipe: BenchRecipe): string {
  return JSON.stringify(dosesIn(recipe).map(({ from, millilitres }) => [from, millilitres]));
}
