import type { Litres, VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';
import { fieldNames } from '../words/fields.ts';

const FORMATS = {
  xls: 'an old (.xls) or password-protected workbook',
  pdf: 'a PDF',
  archive: 'an archive or a document other than an xlsx workbook',
  markup: 'a web page or an XML document',
  binary: 'neither text nor an xlsx workbook',
};

const MEASURES = {
  megabytes: 'MB',
  unpackedMegabytes: 'MB once unpacked',
  rows: 'rows',
  columns: 'columns',
  cells: 'cells',
  characters: 'characters in a cell',
  rowCharacters: 'characters in a row',
  fileCharacters: 'characters in all',
  titleCharacters: 'characters in headings and in rows with no figure',
  sheets: 'sheets',
  numberFormats: 'number formats',
  depth: 'levels of nesting',
  headings: 'headings',
  records: 'vessels or orders',
  results: 'results',
  analytes: 'analytes',
  wines: 'wines in an order',
  parts: 'parts in a composition',
};

const EXPECTED = {
  number: 'a number',
  date: 'a date',
  vintage: 'a vintage',
  colour: 'one colour (red, white or rosé)',
  composition: 'a composition such as Merlot 70% + Malbec 30%',
  yesOrNo: 'yes or no',
  status: 'a status (open, blended, dispatched or cancelled)',
  labelRules: 'a set of label rules (EU, US or AU)',
};

export type Expected = keyof typeof EXPECTED;

export const importCauses = (f: Formats) => ({
  emptyFile: () => 'the file is empty',
  unreadableFormat: (p: { format: keyof typeof FORMATS }) =>
    `this is ${FORMATS[p.format]}; save the table as xlsx or CSV`,
  damagedWorkbook: () => 'the workbook is damaged or incomplete; save it again',
  unknownEncoding: () =>
    'the text encoding is neither Unicode nor Windows-1252; save the file as CSV UTF-8',
  pastLimit: (p: { what: keyof typeof MEASURES; limit: number }) =>
    `this is past the limit of ${f.number(p.limit)} ${MEASURES[p.what]}`,
  openQuote: () => 'a quotation mark opens a cell and does not close it',
  noHeading: () => 'no row of headings was found',
  noRows: () => 'there is no row to import under the headings',
  noAnalyte: () => 'no column holds results',
  noKnownVessel: (p: { sample: string }) =>
    `no sample, such as ${f.quote(p.sample)}, names a vessel of the book; import the stock first`,
  unknownSheet: (p: { name: string; known: string[] }) =>
    `there is no sheet ${f.quote(p.name)}, only ${f.list(p.known)}`,
  unknownVessel: (p: { vessel: string }) => `there is no vessel ${f.quote(p.vessel)}`,
  noWineInBook: (p: { vessel: string }) =>
    `no wine can have come from ${f.quote(p.vessel)}, which the book has as empty`,
  noWineInFile: (p: { vessel: string }) => `the file shows no wine in ${f.quote(p.vessel)}`,
  unknownHeading: (p: { heading: string }) => `no column is headed ${f.quote(p.heading)}`,
  unknownRole: (p: { role: string; known: string[] }) =>
    `a column cannot be read as ${f.quote(p.role)}, only as one of: ${p.known.join(', ')}`,
  extraCells: () =>
    'the row has more cells than there are headings; put quotation marks around any cell that holds the separator',
  unreadable: (p: { text: string; expected: Expected }) =>
    `${f.quote(p.text)} is not ${EXPECTED[p.expected]}`,
  wrongUnit: (p: { unit: string; known: string[] }) =>
    `the unit ${f.quote(p.unit)} does not fit here${p.known.length > 0 ? `; use one of: ${p.known.join(', ')}` : ''}`,
  outOfRange: (p: { text: string }) => `${f.quote(p.text)} is not a possible value here`,
  missingValue: (p: { field: keyof ReturnType<typeof fieldNames> }) =>
    `${f.quote(fieldNames()[p.field])} is needed and has no value`,
  retiredNotEmpty: () => 'a retired vessel must be empty',
  overWhole: () => 'the shares add up to more than 100%',
  overCapacity: (p: { litres: Litres; capacity: Litres; unit: VolumeUnit }) =>
    `${f.volume(p.litres, p.unit)} is more than the capacity, ${f.volume(p.capacity, p.unit)}`,
  crossed: () => 'the minimum, the target and the maximum are not in that order',
  otherOrigin: (p: { name: string }) =>
    `the book, or an earlier line, gives ${f.quote(p.name)} another kind or country. Correct it, or write the kind in the name, as in ${f.quote('PGI …')}`,
  whichWine: (p: { order: string }) =>
    `${f.quote(p.order)} is for several wines in the book, and this row does not say which one; give its name, variety or colour`,
  conflict: (p: { name: string; line: number }) =>
    `${f.quote(p.name)} is already on line ${p.line}, with other values`,
});

/** Where a fault is, in a spreadsheet or a problem file. */
export const filePlaces = () => ({
  sheet: 'sheet',
  line: 'line',
  column: 'column',
  analytes: 'analyte',
  bases: 'base',
  preblends: 'pre-blend',
  targets: 'wine',
  colon: ': ',
  moreFaults: 'More faults follow these.',
});
