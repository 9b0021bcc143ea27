import type { Limits } from '../wording.ts';

export interface Wish extends Limits {
  readonly desired?: number;
  /** The relative gap to `desired` that counts as none. */
  readonly tolerance: number;
}

/** Places a level on an axis: the minimum at -1, the desired level at 0, the maximum at 1. */
export type Scale = (level: number) => number;

/** Levels further out are drawn here. */
export const AXIS_END = 1.3;

/** As a fraction of the desired level: one extreme tank must not flatten a real gap. */
const WIDEST_OPEN_REACH = 0.4;

/**
 * Each half of an axis is stretched to its own limit, so that a density allowed 0.2% and an aroma
 * allowed 50% read alike. A half with no limit runs to the furthest of the tanks' levels: no blend
 * can pass it, and the scale then holds still from one plan to the next.
 */
export function scaleFor(wish: Wish, tankLevels: readonly number[]): Scale {
  const { min, max, desired, tolerance } = wish;
  const levels = [...tankLevels, min, max, desired].filter((level) => level !== undefined);
  const lowest = Math.min(...levels);
  const highest = Math.max(...levels);
  const middle = desired ?? ((min ?? lowest) + (max ?? highest)) / 2;

  const [down, up] = [middle - lowest, highest - middle];
  const openReach = (own: number): number => {
    if (desired === undefined) return own || 1;
    const spread = Math.min(Math.max(down, up), WIDEST_OPEN_REACH * desired);
    // Twice the tolerance keeps the band from filling an axis whose tanks are all alike.
    return Math.max(spread, 2 * tolerance * desired) || 1;
  };
  const below = min !== undefined && min < middle ? middle - min : openReach(down);
  const above = max !== undefined && max > middle ? max - middle : openReach(up);

  return (level) => {
    const position = (level - middle) / (level < middle ? below : above);
    return Math.max(-AXIS_END, Math.min(AXIS_END, position));
  };
}
