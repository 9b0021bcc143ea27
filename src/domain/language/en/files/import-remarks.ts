import type { Formats, Translated } from '../../formats.ts';
import { word } from '../../message.ts';
import {
  differenceList,
  linesAndColumns,
  MOST_VESSELS_NAMED,
  writtenLevels,
  type Difference,
  type FileParts,
} from '../../phrases.ts';
import { claimWarnings, type OfClaim } from '../plans/claim-warnings.ts';
import { fieldNames } from '../words/fields.ts';
import { exportCells } from './export.ts';

const PARTS = { line: 'line', column: 'column' };
const STATUSES = exportCells().status;

interface OfOrder {
  order: string;
  status: keyof typeof STATUSES;
}

export const importRemarks = (f: Formats) => ({
  outsideTable: () => 'a title or a note, outside the table',
  otherSheet: () => 'this sheet holds no table of this kind',
  lesserSheet: () => 'another sheet fits better; choose this one to read it',
  unfilledSheet: () => 'this sheet is not filled in yet',
  hiddenSheet: () => 'this sheet is hidden; choose it to read it',
  olderSheet: (p: { newer: string }) =>
    `${f.quote(p.newer)} is more recent; choose this sheet to read it`,
  dateFromSheet: (p: { day: string }) =>
    `the date, ${f.date(p.day)}, is taken from the name of this sheet`,
  hiddenRead: (p: FileParts) =>
    `what is hidden or filtered out is read too: ${linesAndColumns(p, PARTS, f)}`,
  hiddenSkipped: (p: FileParts) => `hidden: ${linesAndColumns(p, PARTS, f)}`,
  struckOut: (p: { lines: string }) =>
    `what is struck out is read like the rest: ${linesAndColumns(p, PARTS, f)}`,
  maskedValue: (p: { text: string }) =>
    `a number format hides ${f.quote(p.text)}, which is read all the same`,
  scaledValue: (p: { text: string }) =>
    `a number format shows thousands or millions, so figures are read as they are shown, such as ${f.quote(p.text)}`,
  unreadFormat: (p: { text: string }) =>
    `the number format of ${f.quote(p.text)} is not understood, so the number is read without it`,
  conditionalFormat: (p: { text: string }) =>
    `conditional formatting shows some numbers as ${f.quote(p.text)}; they are read without it`,
  loneQuote: (p: { lines: string }) =>
    `a quotation mark opens a cell and does not close it, so it is dropped: ${linesAndColumns(p, PARTS, f)}`,
  shortRows: (p: { heading: string }) =>
    `every row has fewer cells than there are headings, and ends before ${f.quote(p.heading)}. If a heading holds the separator, put quotation marks around it`,
  total: () => 'a total or a statistic',
  control: () => 'a calibration, a control or a limit',
  deviation: () => 'a deviation, which is not a result',
  replicate: () => 'a replicate, whose mean is the result',
  noName: () => 'the row names no vessel, sample or order',
  noValues: () => 'the row holds no value',
  noValue: (p: { text: string }) => `${f.quote(p.text)} is not a value`,
  repeated: (p: { line: number }) => `the same as line ${p.line}`,
  superseded: (p: { line: number }) =>
    `line ${p.line} gives this result again, and is the one kept`,
  unknownVessel: (p: { sample: string }) => `${f.quote(p.sample)} names no vessel of the book`,
  severalVessels: (p: { sample: string; codes: string[] }) =>
    `${f.quote(p.sample)} names several vessels: ${f.list(p.codes)}`,
  doubtfulClaim: (p: OfClaim) => `order ${p.order} · ${word(claimWarnings(f), p.warning)}`,
  unknownStyle: (p: { name: string }) =>
    `the book has no style ${f.quote(p.name)}, so the order takes its colour and limits from its row`,
  targetOutside: () => 'the target lies outside the limits, and the limits prevail',
  blankKept: () =>
    `the book has a limit or a target that this row leaves blank, and keeps it; write ${f.quote('any')} to remove it`,
  statusKept: (p: OfOrder) =>
    `${f.quote(p.order)} is ${STATUSES[p.status]} in the book, and stays so; change its status on the Orders screen if that is wrong`,
  closedOrder: (p: OfOrder & { differences: readonly Difference[] }) =>
    `${f.quote(p.order)} is ${STATUSES[p.status]}, so it is left as it is, without these changes: ${differenceList(f, p.differences, { none: 'not set', separator: '; ' })}`,
  orderOnSheet: (p: { order: string; sheet: number }) =>
    `${f.quote(p.order)} changes although it is on sheet ${p.sheet}; check that sheet`,
  orderBlended: (p: { order: string }) =>
    `${f.quote(p.order)} changes although its wine is blended; check that the wine still meets it`,
  severalWines: (p: { order: string; references: readonly string[] }) =>
    `${f.quote(p.order)} is for several wines, and each is an order of its own: ${f.list(p.references.map(f.quote), MOST_VESSELS_NAMED)}`,
  wineNotListed: (p: { order: string }) =>
    `the book also has ${f.quote(p.order)}, which the file does not list; it stays open`,
  orderAbove: (p: { order: string }) =>
    `the row has no reference, and is taken as another wine of ${f.quote(p.order)}`,
  wineName: () => 'this column only tells the wines of one order apart, and is not otherwise kept',
  noShares: (p: { text: string }) => `${f.quote(p.text)} gives no shares, so it counts as unknown`,
  noVolume: () => 'no volume is given, so the vessel is added empty',
  averaged: () => 'the replicates have no mean, so they were averaged',
  spreadEvenly: () => 'vintages and origins are taken as spread evenly over the varieties',
  assumedUnit: (p: { unit: string }) => `no unit is stated, so it is taken as ${f.unit(p.unit)}`,
  dateFromTitle: (p: { day: string }) => `the date, ${f.date(p.day)}, is taken from this line`,
  unusual: (p: { text: string; likely: readonly { value: number; unit: string }[] }) =>
    `${f.quote(p.text)} is unusual for a wine; check it` +
    (p.likely.length > 0 ? `, as it may stand for ${writtenLevels(p.likely, f).join(' or ')}` : ''),
  earlierWine: () =>
    'a result of a wine that the vessel held before, which is not the one in it now',
  workedOut: (p: { code: string }) =>
    `this level was not measured in ${f.quote(p.code)}, and the book has its own knowledge of the wine there`,
  predicted: (p: { code: string }) =>
    `levels of ${f.quote(p.code)} were predicted for a blend, and not measured. This book does not have that blend, so it will show them as results: have the wine analysed`,
  futureDate: (p: { day: string }) => `${f.date(p.day)} is in the future`,
  emptyVessel: (p: { code: string }) => `${f.quote(p.code)} was empty on that day`,
  otherDay: (p: { day: string }) => `the stock of another day, ${f.date(p.day)}`,
  scatteredDates: () =>
    'these dates are too far apart to be that of the stock, so they are not used',
  redated: (p: { day: string }) =>
    `the book has operations dated up to ${f.date(p.day)}, which is after today. They are dated today, so that this stock follows them. If the computer’s date is wrong, set it right first`,
  clockBehind: (p: { day: string }) =>
    `the book goes on until ${f.date(p.day)}, so the computer’s date seems wrong. This stock is dated on that day`,
  totalDisagrees: (p: { text: string; sum: number; unit?: string }) =>
    `this total is ${f.quote(p.text)}, but the rows add up to ${[f.number(p.sum), p.unit ?? []].flat().join('\u00a0')}. Check that no row is missing or mistyped`,
  totalsUnchecked: () => 'the totals from this line on are too many to be checked',
  likeTotal: (p: { name: string }) =>
    `${f.quote(p.name)} is the sum of the rows above. If it is a total, take it out of the file`,
  numbersAsVessels: () =>
    'these numbers are taken for those of vessels, and not for a count of the samples',
  wordsPassedOver: (p: { field: keyof ReturnType<typeof fieldNames>; words: string }) =>
    `read as ${f.quote(fieldNames()[p.field])}, although ${f.quote(p.words)} is not understood`,
  readAsAnalyte: (p: { analyte: Translated; words: string }) =>
    `read as ${f.quote(f.name(p.analyte))}, with ${f.quote(p.words)} taken for the mark of a method or a unit`,
  keptApart: (p: { names: readonly Translated[] }) =>
    `not taken for ${p.names.map((names) => f.quote(f.name(names))).join(' or ')}, but kept as an analyte of your own`,
  belowZero: () => 'a reading just below zero is taken as not detected',
  holdsAnalyses: () => 'import this file as analyses too, to read this column',
  ignoredColumn: () => 'this column is not imported',
});
