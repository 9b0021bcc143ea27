import { DATE_ORDERS, monthOf, readDate, type DateOrder } from './date.ts';
import { fold } from './text.ts';

/** The stretch of time that a name such as "March 2026", "KW 12" or "Stock 16.03" stands for. */
export interface NamedPeriod {
  readonly unit: 'day' | 'week' | 'month' | 'quarter' | 'year';
  readonly year?: number;
  /** How many days of its year have passed when it starts. */
  readonly start: number;
  /** The other words of the name. */
  readonly subject: string;
  /** Not so for "2025", which may be a vintage, or for "S12", which may be a site. */
  readonly isSure: boolean;
}

const MILLISECONDS_A_DAY = 86_400_000;
const DAYS_A_YEAR = 366;
/** For a name with no year: it has every day that any year has. */
const LEAP_YEAR = 2000;

const YEAR = /(?<!\d)(?:19[5-9]|20\d)\d(?!\d)/;
const NUMBERED_DAY = /(?<!\d)(?:\d{1,4}[-. ]\d\d?[-. ]\d{1,4}|\d{8})(?!\d)/;
const WEEK = /\b(week|wk|semaine|sem|semana|settimana|sett|woche|kw|cw|w|s(?= \d\d)) (\d\d?)\b/;
const QUARTER_WORD = 'quarter|qtr|trimestre|trim|quartal|kwartaal';
const QUARTER = new RegExp(
  `\\b(?:(${QUARTER_WORD}|q|t) ([1-4])|([1-4]) (?:(?:st|nd|rd|th|er|e|eme|o) )?(${QUARTER_WORD}|q|t))\\b`,
);
/** Abbreviations of months that are also everyday words. */
const DOUBTFUL_MONTH = /^(set|out|gen|ago|mag|mar|marc|may)$/;

const startOf = (year: number, month: number, day = 1): number =>
  (Date.UTC(year, month - 1, day) - Date.UTC(year, 0)) / MILLISECONDS_A_DAY;

/** The first day of a period whose year is known. */
export function firstDayOf({ year, start }: NamedPeriod): string | undefined {
  if (year === undefined) return undefined;
  return new Date(Date.UTC(year, 0, 1 + start)).toISOString().slice(0, 10);
}

const subjectOf = (text: string): string => text.match(/\p{L}+|\d+/gu)?.join(' ') ?? '';

function numberedDay(text: string, order: DateOrder): NamedPeriod | undefined {
  const [written] = NUMBERED_DAY.exec(text) ?? [];
  if (!written) return undefined;
  const parted = written.replace(/^(\d\d)(\d\d)(20\d\d)$/, '$1-$2-$3');
  const reading = readDate(parted, order);
  if (reading.kind !== 'date' || (reading.proves ?? order) !== order) return undefined;
  const [year = 0, month = 0, day] = reading.day.split('-').map(Number);
  const subject = subjectOf(text.replace(written, ' '));
  return { unit: 'day', year, start: startOf(year, month, day), subject, isSure: true };
}

/** `words` are those of a name, without its year. */
function withMonthName(words: readonly string[], year?: number): NamedPeriod | undefined {
  // Of "Jan-Mar", the last month tells how recent it is.
  const name = words.findLast((word) => monthOf(word));
  const month = monthOf(name ?? '');
  if (!month) return undefined;
  const numbers = words.filter((word) => /^\d\d?$/.test(word)).map(Number);
  const subject = words.filter((word) => !monthOf(word) && !/^(\d\d?|st|nd|rd|th|er)$/.test(word));
  const [first, second] = numbers;
  // "Mar 26" is the month in 2026 more often than the day, and "26 Mar" is the day.
  const endsInYear = year === undefined && /^2\d$/.test(words.at(-1) ?? '');
  const ownYear = endsInYear ? 2000 + (second ?? first ?? 0) : year;
  const day = endsInYear && second === undefined ? undefined : first;
  if (day !== undefined && (day < 1 || day > 31)) return undefined;
  return {
    unit: day === undefined ? 'month' : 'day',
    year: ownYear,
    start: startOf(ownYear ?? LEAP_YEAR, month, day),
    subject: subject.join(' '),
    isSure: !DOUBTFUL_MONTH.test(name ?? '') || ownYear !== undefined || words.length === 1,
  };
}

/** The period that a name stands for, with a date in figures read in this order. */
export function readPeriod(name: string, order: DateOrder): NamedPeriod | undefined {
  const text = fold(name)
    .replaceAll('_', ' ')
    .replace(/\b(20\d\d)(0[1-9]|1[0-2])\b/, '$1 $2');
  if (NUMBERED_DAY.test(text)) return numberedDay(text, order);
  const year = Number(YEAR.exec(text)?.[0]) || undefined;
  const words = subjectOf(text.replace(YEAR, ' '));
  const period = (
    unit: NamedPeriod['unit'],
    start: number,
    matched: string,
    isSure: boolean,
  ): NamedPeriod => ({ unit, year, start, subject: subjectOf(words.replace(matched, '')), isSure });
  const startIn = (month: number, day?: number): number => startOf(year ?? LEAP_YEAR, month, day);

  const [week, weekWord = '', weekNumber] = WEEK.exec(words) ?? [];
  // The first week may begin three days before its year.
  if (week && Number(weekNumber) <= 53) {
    return period('week', Number(weekNumber) * 7 - 10, week, weekWord.length > 1);
  }
  const [quarter, before, after, leading, trailing] = QUARTER.exec(words) ?? [];
  const quarterWord = before ?? trailing ?? '';
  if (quarter && (quarterWord !== 't' || year)) {
    return period(
      'quarter',
      startIn(Number(after ?? leading) * 3 - 2),
      quarter,
      quarterWord !== 't',
    );
  }
  const named = withMonthName(words.split(' '), year);
  if (named) return named;

  const [figures, first = '', second] = /\b(\d\d?)(?: (\d\d?))?$/.exec(words) ?? [];
  const [day, month] = (order === 'dmy' ? [first, second] : [second, first]).map(Number);
  if (figures && year && !second && Number(first) <= 12) {
    return period('month', startIn(Number(first)), figures, figures === words);
  }
  if (figures && day && month && day <= 31 && month <= 12) {
    return period('day', startIn(month, day), figures, false);
  }
  return year && !figures ? period('year', 0, '', false) : undefined;
}

export const namesPeriod = (name = ''): boolean =>
  DATE_ORDERS.some((order) => readPeriod(name, order)?.isSure);

/** The day that a name gives, year included, for each order in which it can be read. */
export function daysNamedBy(name: string): Partial<Record<DateOrder, string>> {
  return Object.fromEntries(
    DATE_ORDERS.flatMap((order) => {
      const period = readPeriod(name, order);
      const day = period?.unit === 'day' ? firstDayOf(period) : undefined;
      return day ? [[order, day]] : [];
    }),
  );
}

/**
 * A number for each period that grows with time, or `undefined` if they cannot be put in order.
 * With no years, they must fit within half a year: November then comes before January.
 */
export function timeRanks(periods: readonly NamedPeriod[]): number[] | undefined {
  if (new Set(periods.map(({ unit }) => unit)).size > 1) return undefined;
  if (periods.every(({ year }) => year !== undefined)) {
    return periods.map(({ year = 0, start }) => year * DAYS_A_YEAR + start);
  }
  if (periods.some(({ year }) => year !== undefined)) return undefined;
  const since = (first: number): number[] =>
    periods.map(({ start }) => (start - first + DAYS_A_YEAR) % DAYS_A_YEAR);
  return periods
    .values()
    .map(({ start }) => since(start))
    .find((ranks) => Math.max(...ranks) < DAYS_A_YEAR / 2);
}
