import { sumOf } from '../../../collections.ts';
import { type Problem, PROBLEM_LIMITS } from '../../../problem/schema.ts';
import type { LimitKind } from '../kind.ts';

/** A wine whose minimum volume is lifted must still exist, in this many litres. */
export const LEAST_WINE = 1;

/** Lifting a wine's volume outright would answer "make none of it". */
const LOOSENING = 0.1;

/** More litres than the whole cellar holds, or than all the wines could draw. */
export function plentyFor({ bases, targets, minTransfer, transferLoss }: Problem): number {
  const held = sumOf(bases, (base) => Math.max(base.volume, base.heel));
  const wanted = sumOf(targets, (target) => target.volume.max + minTransfer + transferLoss);
  return Math.min(10 * (held + wanted + LEAST_WINE), PROBLEM_LIMITS.litres);
}

export const volume: LimitKind<'volume'> = {
  of: 'volume',
  fields: { min: 'min', max: 'max' },
  only: 'targets',
  dimension: 'litres',
  comesFrom: 'volume',
  standing: (_, wine) => wine.volume,
  lifted: ({ side }, problem) => (side === 'min' ? LEAST_WINE : plentyFor(problem)),
  isLiftable: ({ side, value }) => side === 'max' || value > LEAST_WINE,
  loosened: ({ side, value }) => value * (side === 'max' ? 1 + LOOSENING : 1 - LOOSENING),
  reluctance: 1,
};

export const capacity: LimitKind<'wine'> = {
  of: 'wine',
  fields: { max: 'capacity' },
  only: 'preblends',
  dimension: 'litres',
  standing: (_, preblend) => preblend.volume,
};
