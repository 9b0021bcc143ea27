import { builtInAnalyte } from '../../domain/book/built-in-analytes.ts';
import type { Planning } from '../../domain/book/planning/problem.ts';
import { fromPricePerLitre, type VolumeUnit, writeVolume } from '../../domain/book/units.ts';
import { lookUp } from '../../domain/collections.ts';
import { sharesBy, TRAITS } from '../../domain/composition.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { type Part, PRICE, type ShareRule } from '../../domain/problem/schema.ts';
import { problemTexts } from '../messages/problem.ts';

export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** How the plan screen names and measures things: as the book does, if the problem came from it. */
export interface Wording {
  readonly language: Language;
  readonly volumeUnit: VolumeUnit;
  readonly volume: (litres: number) => string;
  /** Writes what one `volumeUnit` costs. */
  readonly price: (perLitre: number) => string;
  readonly analyte: (id: string) => string;
  /** Writes the levels of an analyte, with their unit if one is given. */
  readonly level: (analyteId: string, unit?: string) => (level: number) => string;
  /** A level as a bare number, in the unit that it is written in. */
  readonly figure: (analyteId: string, level: number | undefined) => number | undefined;
  readonly lotIn: (tank: string) => string | undefined;
}

export function wordingFor(
  language: Language,
  book?: Pick<Planning, 'analytes' | 'lotNames' | 'volumeUnit'>,
): Wording {
  const format = formatsFor(language);
  const volumeUnit = book?.volumeUnit ?? 'L';
  const price = (perLitre: number): string => format.money(fromPricePerLitre(perLitre, volumeUnit));
  return {
    language,
    volumeUnit,
    volume: (litres) => writeVolume(format, litres, volumeUnit),
    price,
    analyte: (id) => {
      if (id === PRICE) return problemTexts(language).price(volumeUnit);
      const known = book?.analytes.find((analyte) => analyte.id === id) ?? builtInAnalyte(id);
      return known?.names[language] ?? capitalise(id);
    },
    level: (id, unit) => (id === PRICE ? price : (level) => format.measure(level, unit)),
    figure: (id, level) => (level && id === PRICE ? fromPricePerLitre(level, volumeUnit) : level),
    lotIn: (tank) => lookUp(book?.lotNames, tank),
  };
}

/** A plain word takes a capital, like the built-in names; "pH" and "β-ionone" must not. */
function capitalise(id: string): string {
  return id.replace(/^[a-zà-ÿ](?=\p{Ll}{2})/u, (letter) => letter.toUpperCase());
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
