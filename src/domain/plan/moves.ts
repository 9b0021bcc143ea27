import type { Ingredient, WineOutcome } from './blend.ts';

/** A line of a recipe, with the wine that it goes to. */
export interface Move extends Ingredient {
  readonly to: string;
  /** The same for the same two ends, from one plan to the next. */
  readonly key: string;
}

export function movesOf(wines: readonly WineOutcome[]): Move[] {
  return wines.flatMap(({ id, recipe }) =>
    recipe.map((line) => ({ ...line, to: id, key: JSON.stringify([line.from, id]) })),
  );
}
