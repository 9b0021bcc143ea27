import type { Formats, Translated } from '../../formats.ts';
import { linesAndColumns, type FileParts } from '../../phrases.ts';
import { fieldNames } from '../words/fields.ts';

const PARTS = { line: 'line', column: 'column' };

export const importQuestions = (f: Formats) => ({
  dateOrder: (p: { text: string }) =>
    `the date ${f.quote(p.text)} is ambiguous, as nothing says whether the day or the month comes first`,
  decimalMark: (p: { text: string }) =>
    `the number ${f.quote(p.text)} is ambiguous, as nothing says which mark is the decimal one`,
  date: () => 'the date of these results is missing',
  futureStock: (p: { day: string }) =>
    `the stock is dated ${f.date(p.day)}, which is in the future`,
  unit: () => 'the unit is not clear',
  acidityUnit: () => 'the unit does not say as which acid this acidity is expressed',
  missingColumn: (p: { field: keyof ReturnType<typeof fieldNames> }) =>
    `no column was recognised as ${f.quote(fieldNames()[p.field])}`,
  whichSheet: () => 'the sheets give different figures, and nothing says which one is up to date',
  onlyHiddenSheets: () => 'no visible sheet holds a table of this kind, but some sheets are hidden',
  hiddenParts: (p: FileParts) =>
    `nothing says whether what is hidden still counts: ${linesAndColumns(p, PARTS, f)}`,
  quotedLines: (p: { text: string; line: number }) =>
    `a quotation mark opens a cell that runs to line ${p.line}, but ${f.quote(p.text)} looks like a row`,
  splitHeading: (p: { text: string }) =>
    `the rows have fewer cells than there are headings, so the separator may have cut ${f.quote(p.text)} in two`,
  twoColumns: () => 'two columns have this heading, and only one can be read',
  twoUnits: (p: { heading: string; unit: string }) =>
    `this heading states one unit, and the column ${f.quote(p.heading)} gives ${f.quote(p.unit)}`,
  numbersOrNames: (p: { field: keyof ReturnType<typeof fieldNames> }) =>
    `these numbers may only count the rows, so it is not clear which column to read as ${f.quote(fieldNames()[p.field])}`,
  fieldOrNot: (p: { field: keyof ReturnType<typeof fieldNames>; words: string }) =>
    `with ${f.quote(p.words)}, this may be something other than ${f.quote(fieldNames()[p.field])}`,
  analyteOrNot: (p: { names: readonly Translated[] }) =>
    `the heading does not make clear whether this is ${p.names.map((names) => f.quote(f.name(names))).join(' or ')}, or something else`,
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
  analyte: (p: { analyte: Translated }) => `read it as ${f.quote(f.name(p.analyte))}`,
  ownAnalyte: () => 'keep it as an analyte of my own',
  unitOfHeading: () => 'keep the unit of the heading',
  ignore: () => 'leave this column out',
  sheet: (p: { name: string }) => `read ${f.quote(p.name)}`,
  hiddenSheet: (p: { name: string }) => `read the hidden sheet ${f.quote(p.name)}`,
  readHidden: () => 'read what is hidden',
  skipHidden: () => 'leave out what is hidden',
  oneCell: () => 'these lines are one cell',
  ownRows: () => 'these lines are rows',
  oneHeading: () => 'it is one heading',
  twoHeadings: () => 'they are two headings',
  sameWine: () => 'the same wine as before',
  newWine: () => 'a new wine, with no analyses',
  rackedFrom: (p: { from: string[] }) => `racked from ${f.list(p.from)}`,
  blendOf: (p: { from: string[] }) => `a blend of ${f.list(p.from)}`,
  vessel: (p: { vessel: string }) => `the vessel ${p.vessel}`,
  newVessel: () => 'a new vessel',
  wholeCellar: () => 'the whole cellar, so they are empty',
  partOfCellar: () => 'only a part, so they stay',
  notSheetWork: () => 'this is not the sheet’s work',
  before: () => 'sampled before the wine went in',
  after: () => 'sampled after the wine went in',
});
