import { describeLimits } from '../../domain/language/describe-limits.ts';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';

export interface Range<Value extends number = number> {
  readonly min: Value | null;
  readonly desired?: Value | null;
  readonly max: Value | null;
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

export function describeRange<Value extends number>(
  { min, max }: Range<Value>,
  write: (value: Value) => string,
  language: Language,
): string | undefined {
  return describeLimits({ min: min ?? undefined, max: max ?? undefined }, write, language);
}
