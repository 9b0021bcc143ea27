import { sumOf } from '../../domain/collections.ts';
import { type Limit, limitsOf, type SetLimit, withLimit } from '../../domain/problem/limits.ts';
import { type Problem, PROBLEM_LIMITS } from '../../domain/problem/schema.ts';
import { blendedInPlace } from '../../domain/problem/sources.ts';

/** A wine whose minimum volume is lifted must still exist, in this many litres. */
export const LEAST_WINE = 1;

/** The limits that can be lifted without losing any plan. */
export function liftableLimitsOf(problem: Problem): SetLimit[] {
  const inPlace = blendedInPlace(problem);
  return limitsOf(problem).filter((limit) => {
    // All of such a tank goes into its wine, so more in it is no easing.
    if (limit.kind === 'stock') return !inPlace.has(limit.base.id);
    return limit.kind !== 'volume' || limit.side === 'max' || limit.value > LEAST_WINE;
  });
}

/** The problem without these limits. Those that it must have are moved out of the way. */
export function lifted(problem: Problem, limits: readonly Limit[]): Problem {
  const plenty = plentyFor(problem);
  const valueFor = ({ kind, side }: Limit): number | undefined => {
    if (kind === 'volume') return side === 'min' ? LEAST_WINE : plenty;
    if (kind === 'stock') return plenty;
    return ['minTransfer', 'volumeStep', 'heel', 'minUse'].includes(kind) ? 0 : undefined;
  };
  return limits.reduce((eased, limit) => withLimit(eased, limit.path, valueFor(limit)), problem);
}

/** More litres than the whole cellar holds, or than all the wines could draw. */
export function plentyFor({ bases, targets, minTransfer, transferLoss }: Problem): number {
  const held = sumOf(bases, (base) => Math.max(base.volume, base.heel));
  const wanted = sumOf(targets, (target) => target.volume.max + minTransfer + transferLoss);
  return Math.min(10 * (held + wanted + LEAST_WINE), PROBLEM_LIMITS.litres);
}
