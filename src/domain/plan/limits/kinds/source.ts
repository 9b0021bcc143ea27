import { cached } from '../../../collections.ts';
import type { WineOutcome } from '../../blend.ts';
import type { LimitKind } from '../kind.ts';

/** A locked wine limits every tank, and would search its recipe for each. */
const recipes = new WeakMap<WineOutcome, ReadonlyMap<string, number>>();

function drawnFrom(source: string, wine: WineOutcome): number {
  const index = (): Map<string, number> =>
    new Map(wine.recipe.map(({ from, volume }) => [from, volume]));
  return cached(recipes, wine, index).get(source) ?? 0;
}

export const sourceShare: LimitKind<'sources'> = {
  of: 'sources',
  fields: { min: 'minShare', max: 'maxShare' },
  dimension: 'fraction',
  standing: ({ source }, wine) => drawnFrom(source, wine) / wine.volume,
};

export const sourceVolume: LimitKind<'sources'> = {
  of: 'sources',
  fields: { min: 'minVolume', max: 'maxVolume' },
  dimension: 'litres',
  standing: ({ source }, wine) => drawnFrom(source, wine),
};
