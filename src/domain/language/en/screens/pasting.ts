import type { Formats } from '../../formats.ts';
import { MOST_PASTED_NAMED, pastedNames, type PastedNames } from '../../phrases.ts';

export const pasting = (f: Formats) => ({
  pastedTable: 'Pasted table',
  pasted: (cells: number) => `${f.count(cells, 'cell', 'cells')} pasted`,
  partlyPasted: (cells: number) => `${f.count(cells, 'cell', 'cells')} pasted, but not all`,
  notPasted: 'Nothing was pasted',
  noValues: 'What you copied holds no results.',
  tooLarge: (rows: number, columns: number) =>
    `A block of ${f.count(rows, 'row', 'rows')} and ${f.count(columns, 'column', 'columns')} does not fit from this cell. Start higher or further left, add analytes, or copy the table with its headings and vessel codes.`,
  matched: 'Columns were matched by heading, and rows by vessel code.',
  rowsFromCursor: (vessels: string[]) =>
    `With no vessel codes, the rows went from the cursor to ${f.list(vessels, 6)}.`,
  columnsFromCursor: (analytes: string[]) =>
    `With no headings, the columns went from the cursor to ${f.list(analytes, 12)}.`,
  unknownColumns: (names: PastedNames) =>
    `Left out, as no analyte was recognised: ${pastedNames(f, names, 'column')}.`,
  unknownRows: (names: PastedNames) =>
    `Left out, as no vessel was recognised: ${pastedNames(f, names, 'row')}.`,
  emptyVessels: (vessels: string[]) =>
    `Empty on this day, so the results would count for no wine: ${f.list(vessels, MOST_PASTED_NAMED)}.`,
  titles: (titles: PastedNames) => `Skipped as a title: ${pastedNames(f, titles, '')}.`,
  takenFor: (pairs: readonly { text: string; vessel: string }[]) =>
    `Read as a vessel: ${f.list(
      pairs.map(({ text, vessel }) => `${f.quote(text)} as ${vessel}`),
      MOST_PASTED_NAMED,
    )}.`,
  assumedUnits: (columns: string[]) => `No unit was stated, so read as: ${f.list(columns)}.`,
  openInImporter: 'Match them in the import preview',

  areCodes: 'Does the first column hold vessel codes?',
  areCodesAdvice: (examples: PastedNames) =>
    `${f.list(examples.map(String), 5)} could be vessels or results.`,
  codes: 'Vessel codes',
  results: 'Results',
  whichRows: 'Did you copy one row for each vessel?',
  whichRowsAdvice: (vessel: string) => `${vessel} has a line for each wine that it held this day.`,
  rowPerVessel: 'One for each vessel',
  rowPerWine: 'One for each line shown',
  whichUnit: (heading: string) => `In which unit is ${f.quote(heading)}?`,
  whichUnitAdvice: 'Nothing is pasted until you choose.',
});
