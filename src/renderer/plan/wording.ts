import { sharesBy, TRAITS, type Part } from '../../domain/composition.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { problemTexts } from '../messages/problem.ts';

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
  const text = problemTexts(language);
  if (min === undefined) return max === undefined ? undefined : text.atMost(write(max));
  if (max === undefined) return text.atLeast(write(min));
  return min === max ? write(min) : text.between(write(min), write(max));
}

/** A lot in one line: "Merlot 60%, Syrah 40% · 2025"; nothing if nothing is known. */
export function describeComposition(
  parts: readonly Part[],
  language: Language,
): string | undefined {
  const format = formatsFor(language);
  const traits = TRAITS.map((trait) => {
    const shares = sharesBy(parts, trait);
    return shares
      .flatMap(({ value, share }) => {
        if (value === null) return [];
        return shares.length === 1 ? value : `${value} ${format.percent(share, 0)}`;
      })
      .join(', ');
  });
  return traits.filter(Boolean).join(' · ') || undefined;
}
