import { expect, it } from 'vitest';
import { readClipboard } from '../../../src/domain/import/pasted/clipboard.ts';
import { matchTable } from '../../../src/domain/import/pasted/matching.ts';
import { namesIn, PastedTable } from '../../../src/domain/import/pasted/pasted-table.ts';
import { recognise } from '../../../src/main/import/recognition/pasted-cells.ts';
import { cellarOf, tank } from '../../support/book.ts';

const CODES = ['T1', 'T2', 'C03', 'AT', '0010', '1', '2', '17'];
const cellar = cellarOf({ vessels: CODES.map((code) => tank(code)) });

function match(text, answers = {}) {
  const rows = readClipboard(text);
  if (!rows) return { kind: 'forImporter' };
  const names = namesIn(rows);
  const table = new PastedTable(rows, names, recognise(cellar, names), CODES);
  return matchTable(table, cellar.analytes, answers);
}

/** Each value with its vessel and analyte, or else with its distance from the cursor. */
function cellsOf(text, answers) {
  const { values, vessels, columns } = match(text, answers).block;
  return values
    .flatMap((row, down) =>
      row.flatMap((value, across) =>
        value
          ? `${vessels?.[down] ?? `+${down}`} ${columns?.[across].analyteId ?? `+${across}`} ${value}`
          : [],
      ),
    )
    .join('; ');
}

it.each([
  ['one value', '12.5\r\n', '+0 +0 12.5'],
  ['words alone', 'lost', ''],
  ['a column with gaps', '\n1,5\n\n<0,05\n', '+1 +0 1,5; +3 +0 <0,05'],
  ['cells with no value', 'n/a\t3.2\nND\t-', '+0 +1 3.2; +1 +0 ND'],
  ['a stray word', 'lost\t3.2\n12\t3.3', '+0 +0 lost; +0 +1 3.2; +1 +0 12; +1 +1 3.3'],
  ['a number that its neighbour settles', '1,048\t3.2', '+0 +0 1048; +0 +1 3.2'],
  ['a number that nothing settles', '1,048\t3', '+0 +0 1,048; +0 +1 3'],
  ['a number between both marks', '1,048\t3.2\t3,2', '+0 +0 1,048; +0 +1 3.2; +0 +2 3,2'],
  ['a column of numbers that are also codes', '17\n2', '+0 +0 17; +1 +0 2'],

  ['headings and codes', 'pH\tTank\tAlcohol\n3.4\tT2\t12.5', 'T2 ph 3.4; T2 alcohol 12.5'],
  [
    'French headings',
    'Cuve;TAV (% vol);SO2 L\nT2;12,5;\nt1;;25',
    'T2 alcohol 12,5; T1 free-so2 25',
  ],
  ['headings that start with a digit', '\t3MH\t4MMP\nT1\t900\t4', 'T1 3MH 900; T1 4MMP 4'],
  ['headings that are numbers', 'Cuve\t420\t520\nT1\t2\t3', 'T1 a420 2; T1 a520 3'],
  ['headings with no corner', 'Alcohol\tpH\nT2\t12\t3.4', 'T2 alcohol 12; T2 ph 3.4'],
  ['a heading on two lines', 'Tank\t"Free SO2\n(mg/L)"\nT1\t25', 'T1 free-so2 25'],
  ['a title', 'Morning results\t\n\t\nCuve\tTAV\nT1\t12,5', 'T1 alcohol 12,5'],
  ['numbered samples', 'Sample\tTank\tpH\n1\t17\t3.4\n2\t1\t3.5', '17 ph 3.4; 1 ph 3.5'],
  ['lots beside the codes', 'Lot\tCuve\tpH\nSB-A\tT2\t3.4', 'T2 ph 3.4'],
  ['headings alone', 'pH\tAlcohol\n3.4\t12\n\t13', '+0 ph 3.4; +0 alcohol 12; +1 alcohol 13'],
  ['one heading', 'Alcohol\n12.5\n\n13', '+0 alcohol 12.5; +2 alcohol 13'],
  ['codes alone', 'T2\t12.5\t3.4\nAT\t\t3.5', 'T2 +0 12.5; T2 +1 3.4; AT +1 3.5'],
  ['one code', 'T2\t12.5', 'T2 +0 12.5'],
  ['codes after the values’ names', 'T2\tSB-A\t12.5', 'T2 +0 12.5'],
  ['a code with leading zeros', '0010\t12.5\n17\t13', '0010 +0 12.5; 17 +0 13'],
  ['a code with no values first', 'T1\t\nT2\t13', 'T2 +0 13'],
  ['codes of another cellar', 'X1\t12.5\nX2\t13', ''],
  ['an unknown heading', 'Zork\n12.5\n13', ''],
])('places %s', (_, text, cells) => {
  expect(cellsOf(text)).toBe(cells);
});

it('says all that it left out or interpreted', () => {
  const text =
    'Lab report\n' +
    'Tank\tZork\tSugar\t\tpH\n' +
    'Cuve C3\t1\t2\t9\t3.3\n' +
    'T9\t1\t2\t\t3.4\n' +
    '\t\t2\t\t';
  expect(cellsOf(text)).toBe('C03 sugar 2; C03 ph 3.3');
  expect(match(text).remarks).toEqual({
    titles: ['Lab report'],
    unknownColumns: ['Zork', 4],
    unknownRows: ['T9', 5],
    takenFor: [{ text: 'Cuve C3', vessel: 'C03' }],
    assumedUnits: [{ analyteId: 'sugar', unit: 'g/L' }],
  });
});

it.each([
  ['in its heading', 'Tank\tTA (g/L tartaric)\tSugar, mg/L\nT1\t6\t900'],
  ['under its heading', 'Tank\tTA\tSugar\n\tg/L tartaric\t(mg/L)\nT1\t6\t900'],
])('takes the unit of a column from %s', (_, text) => {
  expect(match(text).block.columns.map(({ unit }) => unit)).toEqual(['g/L tartaric', 'mg/L']);
});

it('asks as which acid an acidity is given', () => {
  const text = 'Cuve\tAT (g/L)\nT1\t6';
  const heading = 'AT (g/L)';
  expect(match(text)).toEqual({ kind: 'unit', heading, units: ['g/L H2SO4', 'g/L tartaric'] });
  expect(match(text, { units: [{ heading, unit: 'g/L tartaric' }] }).block.columns).toEqual([
    { analyteId: 'total-acidity', unit: 'g/L tartaric' },
  ]);
});

it('asks whether numbers that are codes are meant as codes', () => {
  const text = '17\t30\n2\t25';
  expect(match(text)).toEqual({ kind: 'codes', examples: ['17', '2'] });
  expect(cellsOf(text, { startsWithCodes: true })).toBe('17 +0 30; 2 +0 25');
  expect(cellsOf(text, { startsWithCodes: false })).toBe('+0 +0 17; +0 +1 30; +1 +0 2; +1 +1 25');
});

it.each([
  ['dates', 'Tank\tDate\tpH\nT1\t2026-04-02\t3.4'],
  ['dates and no headings', 'T1\t02/04/2026\t3.4'],
  ['a date in its title', 'Results of 02/04/2026\nTank\tpH\nT1\t3.4'],
  ['a result a row', 'T1\tpH\t3.4\nT1\tAlcohol\t12'],
  ['vessels across', '\tT1\tT2\npH\t3.4\t3.5'],
  ['replicates', 'Tank\tpH\nT1\t3.4\nT1\t3.5'],
  ['an analyte twice', 'Tank\tAlcohol\tTAV\nT1\t12\t12.1'],
  ['commas between its cells', 'Tank,pH\nT1,3.4'],
])('leaves a table with %s to the importer', (_, text) => {
  expect(match(text)).toEqual({ kind: 'forImporter' });
});

it.each(['V1\t3.4\t"cloudy\nV2\t3.5\those 3"', 'V1\t"Pins" red\nV2\t3.5'])(
  'leaves a stray quote to the importer: %j',
  (text) => {
    expect(readClipboard(text)).toBeUndefined();
  },
);
