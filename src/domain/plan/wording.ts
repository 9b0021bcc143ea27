import type { BookAnalyte } from '../book/analyses/analyte.ts';
import { builtInAnalyte } from '../book/analyses/built-in-analytes.ts';
import { readOriginName, type OriginName } from '../book/wines/origin-names.ts';
import { cached, lookUp, type Dictionary } from '../collections.ts';
import { TRAITS } from '../composition.ts';
import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import { PRICE, type ShareRule } from '../problem/schema.ts';
import { fromPricePerLitre, type Litres, type VolumeUnit } from '../units.ts';

/** How the things of a problem are named and measured: as the book does, if it came from one. */
export interface Wording {
  readonly language: Language;
  readonly volumeUnit: VolumeUnit;
  readonly volume: (litres: Litres) => string;
  /** Writes what one `volumeUnit` costs. */
  readonly price: (perLitre: number) => string;
  readonly analyte: (id: string) => string;
  /** Writes the levels of an analyte, with their unit if one is given. */
  readonly level: (analyteId: string, unit?: string) => (level: number) => string;
  /** A level as a bare number, in the unit that it is written in. */
  readonly figure: (analyteId: string, level: number | undefined) => number | undefined;
  readonly lotIn: (tank: string) => string | undefined;
}

/** What a book knows of a problem's names and units. */
export interface BookNames {
  readonly analytes: readonly BookAnalyte[];
  /** By vessel code, for the lots that have a name. */
  readonly lotNames: Dictionary<string>;
  /** The user's. The problem itself is always in litres. */
  readonly volumeUnit: VolumeUnit;
}

export function wordingFor(language: Language, book?: BookNames): Wording {
  const format = formatsFor(language);
  const volumeUnit = book?.volumeUnit ?? 'L';
  const price = (perLitre: number): string => format.money(fromPricePerLitre(perLitre, volumeUnit));
  return {
    language,
    volumeUnit,
    volume: (litres) => format.volume(litres, volumeUnit),
    price,
    analyte: (id) => {
      if (id === PRICE) return textsFor(language).planNames.price(volumeUnit);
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

const MOST_ORIGINS_NAMED = 4;

/** "Bordeaux" and "AOC Bordeaux" are one origin, but "AOP Corse" and "IGP Corse" are two. */
function withoutRespellings(origins: readonly string[]): string[] {
  const kinds = new Map<string, OriginName['kind'][]>();
  return origins.filter((origin) => {
    const { place, kind } = readOriginName(origin);
    const named = cached(kinds, place, () => []);
    const isRespelt = named.some((other) => !other || !kind || other === kind);
    if (!isRespelt) named.push(kind);
    return !isRespelt;
  });
}

/** The wine that a share rule counts: "Merlot or Syrah, 2025". */
export function describeMatch(rule: ShareRule, language: Language): string {
  const text = textsFor(language).planNames;
  const traits = TRAITS.flatMap((trait) => {
    const wanted = rule[trait];
    const names = [wanted ?? []].flat();
    const values = trait === 'origin' ? withoutRespellings(names.map(String)) : names;
    // A country may hold dozens of origins.
    const isLong = trait === 'origin' && values.length > MOST_ORIGINS_NAMED;
    const shown = isLong ? [...values.slice(0, MOST_ORIGINS_NAMED - 1), '…'] : values;
    return wanted === undefined ? [] : [shown.join(text.or)];
  });
  return traits.join(', ') || text.anyWine;
}
