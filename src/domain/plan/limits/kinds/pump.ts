import type { Litres } from '../../../units.ts';
import type { WineOutcome } from '../../blend.ts';
import { type BrokenLimit, compare, type LimitKind, TOLERANCE } from '../kind.ts';

function pumpingsOf(
  blends: readonly WineOutcome[],
): { volume: Litres; transfer: BrokenLimit['transfer'] }[] {
  return blends.flatMap(({ id: to, recipe }) =>
    recipe.flatMap(({ from, volume, inPlace }) =>
      inPlace ? [] : { volume, transfer: { from, to } },
    ),
  );
}

const OF_THE_PUMP = {
  of: 'cellar',
  dimension: 'litres',
  comesFrom: 'cellar',
  lifted: () => 0,
  reluctance: 2,
} as const;

export const minTransfer: LimitKind<'cellar'> = {
  ...OF_THE_PUMP,
  fields: { min: 'minTransfer' },
  standing: (_, blends) =>
    pumpingsOf(blends).reduce((least, { volume }) => Math.min(least, volume), Infinity),
  check: (limit, blends) =>
    pumpingsOf(blends).flatMap(({ volume, transfer }) =>
      compare(limit, volume, limit.value).map((broken) => ({ ...broken, transfer })),
    ),
  loosened: ({ value }) => value / 2,
};

export const volumeStep: LimitKind<'cellar'> = {
  ...OF_THE_PUMP,
  fields: { min: 'volumeStep' },
  standing: () => NaN,
  check: ({ path, value: step }, blends) =>
    pumpingsOf(blends)
      .filter(({ volume }) => Math.abs(volume / step - Math.round(volume / step)) > TOLERANCE)
      .map(({ volume, transfer }) => ({ path, limit: step, value: volume, transfer })),
};
