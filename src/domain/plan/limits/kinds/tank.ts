import { sumOf } from '../../../collections.ts';
import { SIDES } from '../../../problem/schema.ts';
import { pumpable } from '../../../problem/sources.ts';
import { compare, type LimitKind } from '../kind.ts';
import { plentyFor } from './size.ts';

export const minUse: LimitKind<'tank'> = {
  of: 'tank',
  fields: { min: 'minUse' },
  dimension: 'litres',
  standing: (_, { drawn }) => drawn,
  check: (limit, { drawn }) => (limit.isInPlace ? [] : compare(limit, drawn, limit.value)),
  lifted: () => 0,
};

const OF_THE_STOCK = {
  of: 'tank',
  dimension: 'litres',
  comesFrom: 'cellar',
  reluctance: 3,
} as const;

export const heel: LimitKind<'tank'> = {
  ...OF_THE_STOCK,
  fields: { min: 'heel' },
  standing: ({ base }, { pumped }) => base.volume - pumped,
  check: ({ path, base }, { pumped }) => compare({ path, side: 'max' }, pumped, pumpable(base)),
  lifted: () => 0,
};

/** All of a tank that a wine is blended in goes into that wine, so more in it is no easing. */
export const stock: LimitKind<'tank'> = {
  ...OF_THE_STOCK,
  fields: { max: 'volume' },
  standing: ({ base }, { pumped, drawn }) => Math.max(pumped + base.heel, drawn),
  check: ({ path, base, isInPlace }, { pumped, drawn }) => [
    // Where there is a heel, it takes the blame for pumping too much.
    ...(base.heel > 0 ? [] : compare({ path, side: 'max' }, pumped, base.volume)),
    ...(isInPlace ? SIDES.flatMap((side) => compare({ path, side }, drawn, base.volume)) : []),
  ],
  lifted: (_, problem) => plentyFor(problem),
  isLiftable: ({ isInPlace }) => !isInPlace,
  loosened: ({ value }, { targets, transferLoss }) =>
    value + sumOf(targets, (target) => target.volume.max + transferLoss),
};
