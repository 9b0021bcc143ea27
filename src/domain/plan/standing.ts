import { lookUp } from '../collections.ts';
import { shareTowards } from '../composition.ts';
import type { Limit } from '../problem/limits.ts';
import type { Assessment } from './assess.ts';
import type { WineOutcome } from './blend.ts';

/**
 * The tightest value of a limit that a plan would still meet. `undefined` where the plan says
 * nothing of it, as of the analysis of a wine that is not made.
 */
export function standingOn(
  limit: Limit,
  { preblends, wines, tanks }: Assessment,
): number | undefined {
  const blends = [...preblends, ...wines];
  if ('receiver' in limit) {
    const wine = blends.find(({ id }) => id === limit.receiver.id);
    const value = wine && standingInWine(limit, wine);
    return Number.isFinite(value) ? value : undefined;
  }
  if ('base' in limit) {
    const { id, volume, heel } = limit.base;
    const { pumped = 0, drawn = 0 } = tanks.find((tank) => tank.id === id) ?? {};
    return { stock: Math.max(pumped + heel, drawn), heel: volume - pumped, minUse: drawn }[
      limit.kind
    ];
  }
  const pumpings = blends.flatMap((wine) => wine.recipe).filter(({ inPlace }) => !inPlace);
  if (limit.kind === 'volumeStep' || pumpings.length === 0) return undefined;
  return pumpings.reduce((least, { volume }) => Math.min(least, volume), Infinity);
}

function standingInWine(limit: Extract<Limit, { receiver: unknown }>, wine: WineOutcome): number {
  const level = (analyte: string): number => lookUp(wine.analysis, analyte) ?? NaN;
  switch (limit.kind) {
    case 'volume':
    case 'capacity':
      return wine.volume;
    case 'maxSources':
      return wine.recipe.length;
    case 'spec':
      return level(limit.analyte);
    case 'ratio':
      return level(limit.ratio.numerator) / level(limit.ratio.denominator);
    case 'share':
      if (wine.volume === 0) return NaN;
      return shareTowards(limit.side, wine.composition, limit.rule);
    case 'sourceShare':
    case 'sourceVolume': {
      const drawn = wine.recipe.find(({ from }) => from === limit.source)?.volume ?? 0;
      return limit.kind === 'sourceShare' ? drawn / wine.volume : drawn;
    }
  }
}
