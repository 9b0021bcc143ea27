import type { Language } from './language.ts';
import { textsFor } from './texts.ts';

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
