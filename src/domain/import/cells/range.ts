import { plainCharacters } from './text.ts';

/** These patterns backtrack, and would be slow on a text far too long to be one. */
const LONGEST_RANGE = 200;

/** The two ends of "12-13" or "12 à 13 %". A unit written once holds for both. */
export function rangeIn(text: string): [string, string] | undefined {
  if (text.length > LONGEST_RANGE) return undefined;
  const ends = /^(\d[\d.,' ]*?) ?(?:-|to|à|\.\.) ?(\d[\d.,' ]*?)( ?[^\d.,' eE-].*)?$/.exec(
    plainCharacters(text),
  );
  const [, low, high, unit = ''] = ends ?? [];
  return low && high ? [low + unit, high + unit] : undefined;
}

/** The two terms of "13 ± 0.5". */
export function marginIn(text: string): { centre: string; margin: string } | undefined {
  if (text.length > LONGEST_RANGE) return undefined;
  const [, centre, margin] = /^(.*\S) ?(?:±|\+\/?-) ?(\S.*)$/.exec(plainCharacters(text)) ?? [];
  return centre && margin ? { centre, margin } : undefined;
}

const BOUND_WORD = /^(min|max)(?:i|imum)?\b[.:]? ?(.+)$|^(.+?) ?\b(min|max)(?:i|imum)?\.?$/i;

/** "max 4" and "12 mini", written with a sign. */
export function withBoundSign(text: string): string {
  if (text.length > LONGEST_RANGE) return text;
  const [, before, rest, start, after] = BOUND_WORD.exec(text) ?? [];
  const word = (before ?? after)?.toLowerCase();
  return word ? `${word === 'min' ? '>' : '<'}${rest ?? start ?? ''}` : text;
}
