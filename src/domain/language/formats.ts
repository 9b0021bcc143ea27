import { cached } from '../collections.ts';
import { CURRENCY, fromLitres, type VolumeUnit } from '../units.ts';
import type { Language } from './language.ts';

/** Numbers, dates and lists as one language writes them. */
export interface Formats {
  readonly language: Language;
  /** With at most `decimals` decimals. */
  number(value: number, decimals?: number): string;
  /** A number of things, as in `3 tanks`. French takes the singular for none. */
  count(things: number, one: string, many: string): string;
  /** An analysis, to four significant digits, with its unit if it has one. */
  measure(value: number, unit?: string): string;
  litres(volume: number): string;
  /** In the reader's unit. A small volume keeps more decimals, so that it never reads as none. */
  volume(litres: number, unit: VolumeUnit): string;
  /** A stored unit for people to read, which an import reads back. */
  unit(unit: string): string;
  /** A fraction of 1, with at most `decimals` decimals. */
  percent(fraction: number, decimals?: number): string;
  /** Two decimals and no symbol, since a problem names no currency. */
  money(amount: number): string;
  /** A day given as `YYYY-MM-DD`. */
  date(day: string): string;
  /** Past `most` items, the last are counted: `T1, T2 and 8 more`. */
  list(items: readonly string[], most?: number): string;
  /** Users' text, between quotation marks. */
  quote(text: string): string;
}

const LOCALES: Record<Language, string> = { en: 'en-GB', fr: 'fr-FR' };
const MORE: Record<Language, string> = { en: 'more', fr: 'autres' };
const NO_BREAK_SPACE = '\u00a0';

/** Units are stored in plain characters, and shown with their subscripts. */
export const typeset = (text: string): string => text.replace('H2SO4', 'H₂SO₄');

function createFormats(language: Language): Formats {
  const locale = LOCALES[language];
  const numberFormats = new Map<string, Intl.NumberFormat>();
  const write = (value: number, options: Intl.NumberFormatOptions): string =>
    cached(numberFormats, JSON.stringify(options), () => {
      return new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
    }).format(value);
  const withUnit = (text: string, unit?: string): string =>
    unit ? `${text}${NO_BREAK_SPACE}${typeset(unit)}` : text;
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  const plurals = new Intl.PluralRules(locale);
  const lists = new Intl.ListFormat(locale);

  const formats: Formats = {
    language,
    number: (value, decimals = 6) => write(value, { maximumFractionDigits: decimals }),
    count: (things, one, many) =>
      `${write(things, {})} ${plurals.select(things) === 'one' ? one : many}`,
    measure: (value, unit) =>
      withUnit(
        write(value, {
          maximumSignificantDigits: 4,
          maximumFractionDigits: 0,
          roundingPriority: 'morePrecision',
        }),
        unit,
      ),
    litres: (volume) =>
      withUnit(write(volume, { maximumFractionDigits: Math.abs(volume) < 10 ? 3 : 1 }), 'L'),
    volume: (litres, unit) => {
      if (unit === 'L') return formats.litres(litres);
      const volume = fromLitres(litres, unit);
      const usualDecimals = unit === 'hL' ? 2 : 1;
      return withUnit(formats.number(volume, Math.abs(volume) < 1 ? 5 : usualDecimals), unit);
    },
    unit: (unit) =>
      language === 'en'
        ? unit.replace(`${CURRENCY}/`, 'per ')
        : unit
            .replace(`${CURRENCY}/`, 'par ')
            .replace(/ tartaric$/, ' tartrique')
            .replace(/ acetic$/, ' acétique'),
    percent: (fraction, decimals = 1) =>
      write(fraction, { style: 'percent', maximumFractionDigits: decimals }),
    money: (amount) => write(amount, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    date: (day) => days.format(new Date(day)),
    list: (items, most = Infinity) => {
      if (items.length <= most) return lists.format(items);
      const named = items.slice(0, most - 1);
      return lists.format([
        ...named,
        `${write(items.length - named.length, {})} ${MORE[language]}`,
      ]);
    },
    quote: (text) =>
      language === 'fr' ? `«${NO_BREAK_SPACE}${text}${NO_BREAK_SPACE}»` : `“${text}”`,
  };
  return formats;
}

const formatsByLanguage = new Map<Language, Formats>();

export function formatsFor(language: Language): Formats {
  return cached(formatsByLanguage, language, () => createFormats(language));
}
