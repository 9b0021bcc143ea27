import type { Language } from './language.ts';
import { textsFor } from './texts.ts';

export interface Limits<Value extends number = number> {
  readonly min?: Value;
  readonly max?: Value;
}

/** "12 to 13", "at least 12", "at most 13", "12" when both are 12, or nothing with neither. */
export function describeLimits<Value extends number>(
  { min, max }: Limits<Value>,
  write: (value: Value) => string,
  language: Language,
): string | undefined {
  const text = textsFor(language).problem;
  if (min === undefined) return max === undefined ? undefined : text.atMost(write(max));
  if (max === undefined) return text.atLeast(write(min));
  return min === max ? write(min) : text.between(write(min), write(max));
}
