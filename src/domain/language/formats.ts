import { cached, once } from '../collections.ts';
import {
  fromLitres,
  type Litres,
  isUndetected,
  type ShownLevel,
  type VolumeUnit,
} from '../units.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a language's folder says about its way of writing. */
export interface Conventions {
  /** For `Intl`, which writes the numbers, dates and lists. */
  readonly locale: string;
  /** In fields and exported files. */
  readonly decimalMark: DecimalMark;
  /** What a spreadsheet in this language opens without asking. */
  readonly csvSeparator: string;
  /** Ends a list that is cut short, as in `T1, T2 and 8 more`. */
  readonly more: (count: string) => string;
  /** A result of which the laboratory found none, in full and for a narrow cell. An import reads both. */
  readonly notDetected: { readonly long: string; readonly short: string };
  /** Users' text, between quotation marks. */
  readonly quote: (text: string) => string;
  /** A stored unit for people to read, which an import reads back. */
  readonly unit: (unit: string) => string;
}

/** A name that comes with the data, by language, such as an analyte's. */
export type Translated = Readonly<{ en: string } & Partial<Record<string, string>>>;

/** Numbers, dates and lists as one language writes them. */
export interface Formats extends Conventions {
  /** With at most `decimals` decimals. */
  number(value: number, decimals?: number): string;
  /** A number of things, as in `3 tanks`. French takes the singular for none. */
  count(things: number, one: string, many: string): string;
  /** An analysis, to four significant digits, with its unit if it has one. */
  measure(value: ShownLevel, unit?: string): string;
  /** As `measure`, after its `<` or `>`; or else "not detected". */
  result(value: ShownLevel, qualifier: string | null | undefined, unit?: string): string;
  litres(volume: Litres): string;
  /** In the reader's unit. A small volume keeps more decimals, so that it never reads as none. */
  volume(litres: Litres, unit: VolumeUnit): string;
  /** A fraction of 1, with at most `decimals` decimals. */
  percent(fraction: number, decimals?: number): string;
  /** Two decimals and no symbol, since a problem names no currency. */
  money(amount: number): string;
  /** A day given as `YYYY-MM-DD`. */
  date(day: string): string;
  /** Past `most` items, the last are counted: `T1, T2 and 8 more`. */
  list(items: readonly string[], most?: number): string;
  /** In this language, or else in English. */
  name(names: Translated): string;
}

const NO_BREAK_SPACE = '\u00a0';

/** Units are stored in plain characters, and shown with their subscripts. */
export const typeset = (text: string): string => text.replace('H2SO4', 'H₂SO₄');

export function createFormats(language: string, conventions: Conventions): Formats {
  const { locale } = conventions;
  const numberFormats = new Map<string, Intl.NumberFormat>();
  const write = (value: number, options: Intl.NumberFormatOptions): string =>
    cached(numberFormats, JSON.stringify(options), () => {
      return new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
    }).format(value);
  const withUnit = (text: string, unit?: string): string =>
    unit ? `${text}${NO_BREAK_SPACE}${typeset(unit)}` : text;
  // Each takes milliseconds to load, which a command that writes no date or list need not wait for.
  const days = once(
    () => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
  );
  const plurals = once(() => new Intl.PluralRules(locale));
  const lists = once(() => new Intl.ListFormat(locale));

  const formats: Formats = {
    ...conventions,
    number: (value, decimals = 6) => write(value, { maximumFractionDigits: decimals }),
    count: (things, one, many) =>
      `${write(things, {})} ${plurals().select(things) === 'one' ? one : many}`,
    measure: (value, unit) =>
      withUnit(
        write(value, {
          maximumSignificantDigits: 4,
          maximumFractionDigits: 0,
          roundingPriority: 'morePrecision',
        }),
        unit,
      ),
    result: (value, qualifier, unit) => {
      if (isUndetected({ value, qualifier })) return conventions.notDetected.long;
      return (qualifier ? qualifier + NO_BREAK_SPACE : '') + formats.measure(value, unit);
    },
    litres: (volume) =>
      withUnit(write(volume, { maximumFractionDigits: Math.abs(volume) < 10 ? 3 : 1 }), 'L'),
    volume: (litres, unit) => {
      if (unit === 'L') return formats.litres(litres);
      const volume = fromLitres(litres, unit);
      const usualDecimals = unit === 'hL' ? 2 : 1;
      return withUnit(formats.number(volume, Math.abs(volume) < 1 ? 5 : usualDecimals), unit);
    },
    percent: (fraction, decimals = 1) =>
      write(fraction, { style: 'percent', maximumFractionDigits: decimals }),
    money: (amount) => write(amount, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    date: (day) => days().format(new Date(day)),
    list: (items, most = Infinity) => {
      if (items.length <= most) return lists().format(items);
      const named = items.slice(0, most - 1);
      return lists().format([...named, conventions.more(write(items.length - named.length, {}))]);
    },
    name: (names) => names[language] ?? names.en,
  };
  return formats;
}
