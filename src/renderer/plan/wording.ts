import { builtInAnalyte } from '../../domain/book/built-in-analytes.ts';
import { sharesBy, TRAITS } from '../../domain/composition.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { type Part, PRICE, type ShareRule } from '../../domain/problem/schema.ts';
import { problemTexts } from '../messages/problem.ts';

export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

export function analyteName(id: string, language: Language): string {
  if (id === PRICE) return problemTexts(language).price;
  // A plain word takes a capital, like the built-in names; "pH" and "β-ionone" must not.
  const capitalised = id.replace(/^[a-zà-ÿ](?=\p{Ll}{2})/u, (letter) => letter.toUpperCase());
  return builtInAnalyte(id)?.names[language] ?? capitalised;
}

/** Writes the levels of an analyte, with their unit if one is given. */
export function levelWriter(
  id: string,
  language: Language,
  unit?: string,
): (level: number) => string {
  const format = formatsFor(language);
  return (level) => (id === PRICE ? format.money(level) : format.measure(level, unit));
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

/** The wine that a share rule counts: "Merlot or Syrah, 2025". */
export function describeMatch(rule: ShareRule, language: Language): string {
  const text = problemTexts(language);
  const traits = TRAITS.flatMap((trait) => {
    const wanted = rule[trait];
    return wanted === undefined ? [] : [[wanted].flat().join(text.or)];
  });
  return traits.join(', ') || text.anyWine;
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
