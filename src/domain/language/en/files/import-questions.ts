import type { Formats } from '../../formats.ts';
import { fieldNames } from '../words/fields.ts';

export const importQuestions = (f: Formats) => ({
  dateOrder: (p: { text: string }) =>
    `the date ${f.quote(p.text)} is ambiguous, as nothing says whether the day or the month comes first`,
  decimalMark: (p: { text: string }) =>
    `the number ${f.quote(p.text)} is ambiguous, as nothing says which mark is the decimal one`,
  date: () => 'the date of these results is missing',
  unit: () => 'the unit is not clear',
  acidityUnit: () => 'the unit does not say as which acid this acidity is expressed',
  missingColumn: (p: { field: keyof ReturnType<typeof fieldNames> }) =>
    `no column was recognised as ${f.quote(fieldNames()[p.field])}`,
  twoColumns: () => 'two columns have this heading, and only one can be read',
  sampledWine: (p: { vessel: string; day: string }) =>
    `wine went into ${f.quote(p.vessel)} on ${f.date(p.day)}, and nothing says whether this sample was taken before or after that`,
});

const ORDERS = {
  dmy: 'day first',
  mdy: 'month first',
  ymd: 'year first',
};

export const importAnswers = (f: Formats) => ({
  order: (p: { order: keyof typeof ORDERS; day: string }) => `${ORDERS[p.order]}, ${f.date(p.day)}`,
  decimals: (p: { value: number }) => `about ${Math.round(p.value)}, with decimals`,
  thousands: (p: { value: number }) => `${p.value}, a whole number`,
  today: () => 'today; any other day can be given',
  unit: (p: { unit: string }) => f.unit(p.unit),
  column: (p: { heading: string }) => `read ${f.quote(p.heading)}`,
  ignore: () => 'leave this column out',
  before: () => 'sampled before the wine went in',
  after: () => 'sampled after the wine went in',
});
