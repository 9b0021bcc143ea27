import { updated } from '../book-write.ts';

export const SPAN_SIDES = ['min', 'desired', 'max'] as const;
export type SpanSide = (typeof SPAN_SIDES)[number];

/** What is asked of a volume, an analyte or the hue. */
export type AskedSpan<Value> = Record<SpanSide, Value | null>;

export const NO_SPAN = { min: null, desired: null, max: null } as const;

export const isCrossed = (...levels: (number | null)[]): boolean =>
  levels
    .filter((level) => level !== null)
    .some((level, index, stated) => level < (stated[index - 1] ?? level));

/**
 * A span with what a row says of it. In `given`, a side is `null` if the row has room for it and
 * leaves it blank. A row that brings no new figure changes nothing. One that does states the span
 * anew: its blanks go, and so does whatever it has no room for and contradicts.
 */
export function restated<Value extends number>(
  kept: AskedSpan<Value>,
  given: Partial<AskedSpan<Value>>,
): AskedSpan<Value> {
  const after = (side: SpanSide): Value | null => updated(kept[side], given[side] ?? undefined);
  const { min, desired, max } = kept;
  if (SPAN_SIDES.every((side) => after(side) === kept[side])) return { min, desired, max };

  const stated = (side: SpanSide): Value | null =>
    typeof given[side] === 'number' ? after(side) : null;
  const own = { min: stated('min'), desired: stated('desired'), max: stated('max') };
  // Limits that the new target is outside of were set around another one.
  const hasMoved = own.desired !== null && isCrossed(min, own.desired, max);
  const sideOf = (side: SpanSide): Value | null => {
    if (given[side] !== undefined || hasMoved) return own[side];
    const tried = { ...own, [side]: kept[side] };
    return isCrossed(tried.min, tried.desired, tried.max) ? null : kept[side];
  };
  return { min: sideOf('min'), desired: sideOf('desired'), max: sideOf('max') };
}
