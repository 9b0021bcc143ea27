import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';

export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** "12 to 13", "at least 12", "at most 13", "12" when both are 12, or nothing with neither. */
export function describeLimits(
  { min, max }: Limits,
  write: (value: number) => string,
  language: Language,
): string | undefined {
  const text = textsFor(language).problem;
  if (min === undefined) return max === undefined ? undefined : text.atMost(write(max));
  if (max === undefined) return text.atLeast(write(min));
  return min === max ? write(min) : text.between(write(min), write(max));
}

export interface Range {
  readonly min: number | null;
  readonly desired?: number | null;
  readonly max: number | null;
}

/** What each field of a range should say is wrong with it. */
export function rangeFaults(
  { min, desired = null, max }: Range,
  language: Language,
): Partial<Record<keyof Range, string>> {
  const { aboveMax, belowMin } = textsFor(language).profile;
  const [low, high] = [min ?? -Infinity, max ?? Infinity];
  if (low > high) return { min: aboveMax, max: belowMin };
  if (desired === null) return {};
  if (desired < low) return { desired: belowMin };
  return desired > high ? { desired: aboveMax } : {};
}

export function describeRange(
  { min, max }: Range,
  write: (value: number) => string,
  language: Language,
): string | undefined {
  return describeLimits({ min: min ?? undefined, max: max ?? undefined }, write, language);
}
