import { sumOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';
import { blendReadings, type Readings } from '../analyses/readings.ts';
import type { Colour } from '../fields.ts';
import type { Lot } from '../ledger/lot.ts';
import type { Descent, Lineage } from './lineage.ts';

/** The wine in one vessel at one moment. */
export interface Wine {
  readonly name: string | null;
  readonly colour: Colour | null;
  /** Red and white wine were blended somewhere in its past. */
  readonly fromRedAndWhite: boolean;
  /** Per litre. Losses are written off and do not raise it. */
  readonly price: number | null;
  readonly descent: Descent;
  /** The latest. */
  readonly readings: Readings;
}

export interface WinePortion {
  readonly wine: Wine;
  readonly volume: Millilitres;
}

export function wineOf({ name, colour, price, composition }: Lot, lineage: Lineage): Wine {
  const descent = lineage.add(composition, []);
  return { name, colour, fromRedAndWhite: false, price, descent, readings: new Map() };
}

export function blendWines(
  portions: readonly WinePortion[],
  place: { readonly date: string; readonly vesselId: number },
  lineage: Lineage,
): Wine {
  const [first] = portions;
  if (first && portions.length === 1) return first.wine;
  const total = sumOf(portions, (portion) => portion.volume);
  const ingredients = portions
    .map(({ wine, volume }) => ({ weight: volume / total, wine, readings: wine.readings }))
    .sort((a, b) => b.weight - a.weight);
  const largest = ingredients[0]?.wine;
  const colours = portions.map(({ wine }) => wine.colour);
  // NaN carries "unknown" through the sum.
  const price = sumOf(ingredients, ({ weight, wine }) => weight * (wine.price ?? NaN));
  const parents = ingredients.map(({ weight, wine }) => ({ weight, descent: wine.descent }));
  return {
    name: largest?.name ?? null,
    colour: colours.reduce((shared, colour) => (shared === colour ? shared : null)),
    fromRedAndWhite:
      (colours.includes('red') && colours.includes('white')) ||
      portions.some(({ wine }) => wine.fromRedAndWhite),
    price: Number.isNaN(price) ? null : price,
    descent: lineage.add([], parents),
    readings: blendReadings(ingredients, place),
  };
}
