import { shareTowards } from '../../../composition.ts';
import type { LimitKind } from '../kind.ts';

/** Of a variety, a vintage or an origin. Unknown wine counts towards the maximum alone. */
export const share: LimitKind<'shares'> = {
  of: 'shares',
  fields: { min: 'min', max: 'max' },
  dimension: 'fraction',
  comesFrom: 'share',
  standing: ({ side, rule }, wine) =>
    wine.volume === 0 ? NaN : shareTowards(side, wine.composition, rule),
  sidesDiffer: true,
};
