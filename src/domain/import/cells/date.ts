import { saysNothing } from './number.ts';
import { fold } from './text.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

interface Day {
  readonly kind: 'date';
  /** `YYYY-MM-DD`, the day as written, whatever time zone follows it. */
  readonly day: string;
  /** The order that this spelling proves its writer to use. */
  readonly proves?: DateOrder;
}

export type DateReading =
  | Day
  | { readonly kind: 'ambiguous'; readonly readings: Partial<Record<DateOrder, string>> }
  | { readonly kind: 'blank' }
  | { readonly kind: 'invalid' };

const LONGEST_DATE = 80;
const YEARS = { first: 1950, last: 2099 };
const MILLISECONDS_A_DAY = 86_400_000;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

const MONTH_LANGUAGES = ['en', 'fr', 'de', 'de-AT', 'es', 'it', 'pt', 'nl'];
const SHORTEST_MONTH = 3;

/** Each name of a month and each way to cut it short. "jui" begins two months, and has no number. */
function listMonths(): Map<string, number | undefined> {
  const months = new Map<string, number | undefined>([
    ['mrz', 3],
    ['mrt', 3],
    ['maerz', 3],
  ]);
  for (const language of MONTH_LANGUAGES) {
    const names = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const name = fold(names.format(Date.UTC(2000, month - 1)));
      for (let length = SHORTEST_MONTH; length <= name.length; length++) {
        const start = name.slice(0, length);
        months.set(start, !months.has(start) || months.get(start) === month ? month : undefined);
      }
    }
  }
  return months;
}

let monthsByName: Map<string, number | undefined> | undefined;

/** From 1, for a folded word. */
export const monthOf = (word: string): number | undefined =>
  (monthsByName ??= listMonths()).get(word);

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|lun(?:di)?|mardi|mar(?=\.? \d+ [a-z]{3})|mer(?:credi)?|jeu(?:di)?|ven(?:dredi)?|sam(?:edi)?|dim(?:anche)?|le)[.,]* /;
const TIME =
  /(?:t|,? (?:at |a |- )?)\d{1,2} ?[:h] ?(?:\d\d(?::\d\d(?:[.,]\d+)?)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|[a-z]{1,2}[sd]?t)? ?(?:[-+]\d\d(?::?\d\d)?)?$/;

function dayOf(year: number, month: number, day: number): string | undefined {
  if (year < YEARS.first || year > YEARS.last) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function fullYear(written: string): number {
  const year = Number(written);
  if (written.length !== 2) return year;
  return year + (year < 70 ? 2000 : 1900);
}

/** The day that a spreadsheet means by a serial number. */
export function dayOfSerial(serial: number): string | undefined {
  const date = new Date(SERIAL_EPOCH + Math.floor(serial) * MILLISECONDS_A_DAY);
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Reads a date. `03/04/2026` stays ambiguous unless `order` says what comes first. */
export function readDate(written: string, order?: DateOrder): DateReading {
  if (written.length > LONGEST_DATE) return { kind: 'invalid' };
  if (!/\d/.test(written)) return { kind: saysNothing(written) ? 'blank' : 'invalid' };
  const text = fold(written).replace(WEEKDAY, '').replace(TIME, '');

  const numbers = /^(\d{1,2}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{4}|\d\d)\.?$/.exec(text);
  if (numbers) return readInAnyOrder(numbers[1] ?? '', numbers[2] ?? '', numbers[3] ?? '', order);
  const day = readYearFirst(text) ?? readSerial(text) ?? readWithMonthName(text);
  return day === undefined ? { kind: 'invalid' } : { kind: 'date', day };
}

function readYearFirst(text: string): string | undefined {
  const parts =
    /^(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  return parts ? dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

function readSerial(text: string): string | undefined {
  const parts = /^([3-6]\d)[ ,.']?(\d{3})(?:[.,]\d+)?$/.exec(text);
  return parts ? dayOfSerial(Number(`${parts[1] ?? ''}${parts[2] ?? ''}`)) : undefined;
}

function readWithMonthName(text: string): string | undefined {
  const tokens =
    text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b/g, '').match(/\d+|\p{L}+/gu) ?? [];
  const [name, ...otherWords] = tokens.filter((token) => /\D/.test(token));
  const [first, second, ...otherNumbers] = tokens.filter((token) => /\d/.test(token));
  if (!name || !first || !second || otherWords.length + otherNumbers.length > 0) return undefined;
  const month = monthOf(name);
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  return month ? dayOf(fullYear(year), month, Number(day)) : undefined;
}

function readInAnyOrder(a: string, b: string, c: string, order?: DateOrder): DateReading {
  // Year first is rare, so it is weighed only where 26/04/02 would otherwise fall in 2002.
  const mayBeYearFirst = c.length === 2 && (order === 'ymd' || (Number(a) >= 20 && Number(c) < 20));
  const candidates: Record<DateOrder, string | undefined> = {
    dmy: dayOf(fullYear(c), Number(b), Number(a)),
    mdy: dayOf(fullYear(c), Number(a), Number(b)),
    ymd: mayBeYearFirst ? dayOf(fullYear(a), Number(b), Number(c)) : undefined,
  };
  const possible = DATE_ORDERS.flatMap((each) => {
    const day = candidates[each];
    return day === undefined ? [] : [[each, day] as const];
  });
  const [first] = possible;
  if (!first) return { kind: 'invalid' };
  if (possible.length === 1) return { kind: 'date', day: first[1], proves: first[0] };
  if (possible.every(([, day]) => day === first[1])) return { kind: 'date', day: first[1] };
  const chosen = order && candidates[order];
  return chosen
    ? { kind: 'date', day: chosen }
    : { kind: 'ambiguous', readings: Object.fromEntries(possible) };
}

/** The order that a heading such as "Date (JJ/MM/AAAA)" announces. */
export function announcedOrder(heading: string): DateOrder | undefined {
  const text = fold(heading);
  if (/\b[dj]{1,2}[-/.]m{1,2}[-/.][ya]{2,4}\b/.test(text)) return 'dmy';
  if (/\bm{1,2}[-/.][dj]{1,2}[-/.][ya]{2,4}\b/.test(text)) return 'mdy';
  return /\b[ya]{2,4}[-/.]m{1,2}[-/.][dj]{1,2}\b/.test(text) ? 'ymd' : undefined;
}
