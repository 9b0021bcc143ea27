import { sumOf } from '../collections.ts';
import type { Colour } from './fields.ts';
import type { Lot } from './lot.ts';
import type { Makeup, Makeups } from './makeup.ts';
import { blendReadings, type Readings } from './readings.ts';

/** The wine in one vessel, during and after a replay. */
export interface Wine {
  readonly name: string | null;
  readonly colour: Colour | null;
  /** Red and white wine were blended somewhere in its past. */
  readonly fromRedAndWhite: boolean;
  /** Per litre. Losses are written off and do not raise it. */
  readonly price: number | null;
  readonly makeup: Makeup;
  /** Its own map, which later results change in place. */
  readonly readings: Readings;
}

export interface WinePortion {
  readonly wine: Wine;
  readonly volume: number;
}

export function wineOf({ name, colour, price, composition }: Lot, makeups: Makeups): Wine {
  const makeup = makeups.of(composition);
  return { name, colour, fromRedAndWhite: false, price, makeup, readings: new Map() };
}

export function blendWines(
  portions: readonly WinePortion[],
  place: { readonly date: string; readonly vesselId: number },
  makeups: Makeups,
): Wine {
  const [first] = portions;
  if (first && portions.length === 1) {
    return { ...first.wine, readings: new Map(first.wine.readings) };
  }
  const total = sumOf(portions, (portion) => portion.volume);
  const ingredients = portions
    .map(({ wine, volume }) => ({ weight: volume / total, ...wine }))
    .sort((a, b) => b.weight - a.weight);
  const colours = new Set(ingredients.map((wine) => wine.colour));
  // NaN carries "unknown" through the sum.
  const price = sumOf(ingredients, (wine) => wine.weight * (wine.price ?? NaN));
  return {
    name: ingredients[0]?.name ?? null,
    colour: colours.size === 1 ? (ingredients[0]?.colour ?? null) : null,
    fromRedAndWhite:
      (colours.has('red') && colours.has('white')) ||
      ingredients.some((wine) => wine.fromRedAndWhite),
    price: Number.isNaN(price) ? null : price,
    makeup: makeups.blend(ingredients),
    readings: blendReadings(ingredients, place),
  };
}
