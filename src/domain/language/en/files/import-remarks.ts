import type { Formats } from '../../formats.ts';
import { writtenLevels } from '../../phrases.ts';

export const importRemarks = (f: Formats) => ({
  outsideTable: () => 'a title or a note, outside the table',
  otherSheet: () => 'this sheet holds no table of this kind',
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
  unknownStyle: (p: { name: string }) => `the book has no style ${f.quote(p.name)}`,
  noShares: (p: { text: string }) => `${f.quote(p.text)} gives no shares, so it counts as unknown`,
  noVolume: () => 'no volume is given, so the vessel is added empty',
  averaged: () => 'the replicates have no mean, so they were averaged',
  spreadEvenly: () => 'vintages and origins are taken as spread evenly over the varieties',
  assumedUnit: (p: { unit: string }) => `no unit is stated, so it is taken as ${f.unit(p.unit)}`,
  dateFromTitle: (p: { day: string }) => `the date, ${f.date(p.day)}, is taken from this line`,
  unusual: (p: { text: string; likely: readonly { value: number; unit: string }[] }) =>
    `${f.quote(p.text)} is unusual for a wine; check it` +
    (p.likely.length > 0 ? `, as it may stand for ${writtenLevels(p.likely, f).join(' or ')}` : ''),
  futureDate: (p: { day: string }) => `${f.date(p.day)} is in the future`,
  emptyVessel: (p: { code: string }) => `${f.quote(p.code)} was empty on that day`,
  redated: (p: { day: string }) =>
    `the book has operations dated up to ${f.date(p.day)}, which is after today. They are dated today, so that this stock follows them. If the computer’s date is wrong, set it right first`,
  clockBehind: (p: { day: string }) =>
    `the book goes on until ${f.date(p.day)}, so the computer’s date seems wrong. This stock is dated after each vessel’s last operation`,
  holdsAnalyses: () => 'import this file as analyses too, to read this column',
  ignoredColumn: () => 'this column is not imported',
});
