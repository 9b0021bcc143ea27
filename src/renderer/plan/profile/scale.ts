import type { Limits } from '../../../domain/language/describe-limits.ts';
import { tidy } from '../../../domain/units.ts';

export interface AskedLevels extends Limits {
  readonly desired?: number;
  /** The relative gap to `desired` that counts as none. */
  readonly tolerance: number;
}

/** An axis, with the original minimum at -1, desired level at 0 and maximum at 1. */
export interface AxisScale {
  readonly positionOf: (level: number) => number;
  /** Rounded to a figure that someone might have typed. */
  readonly levelAt: (position: number) => number;
}

/** Levels further out are drawn here. */
export const AXIS_END = 1.3;

/** An adjusted mark lies no further out, which leaves room to drag it on. */
const FURTHEST_MARK = 1.15;

/** A half of an axis has between this many round figures and ten times as many. */
const FEWEST_STEPS = 15;

/** As a fraction of the desired level: one extreme tank must not flatten a real gap. */
const WIDEST_OPEN_REACH = 0.4;

/**
 * Each half of an axis is stretched to its own limit, so that a density allowed 0.2% and an aroma
 * allowed 50% read alike. A half with no limit runs to the furthest of the tanks' levels: no blend
 * can pass it, and the scale then holds still from one plan to the next. It follows what was asked as it
 * was ordered, so that a mark stays where it is dropped, and stretches only to hold `adjusted`.
 */
export function scaleFor(
  asked: AskedLevels,
  tankLevels: readonly number[],
  adjusted: readonly number[] = [],
): AxisScale {
  const { min, max, desired, tolerance } = asked;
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
  const below = Math.max(
    min !== undefined && min < middle ? middle - min : openReach(down),
    ...adjusted.map((level) => (middle - level) / FURTHEST_MARK),
  );
  const above = Math.max(
    max !== undefined && max > middle ? max - middle : openReach(up),
    ...adjusted.map((level) => (level - middle) / FURTHEST_MARK),
  );
  const onAxis = (position: number): number => Math.max(-AXIS_END, Math.min(AXIS_END, position));

  return {
    positionOf: (level) => onAxis((level - middle) / (level < middle ? below : above)),
    levelAt: (position) => {
      const reach = position < 0 ? below : above;
      const step = 10 ** Math.floor(Math.log10(reach / FEWEST_STEPS));
      return tidy(step * Math.round((middle + reach * onAxis(position)) / step));
    },
  };
}
