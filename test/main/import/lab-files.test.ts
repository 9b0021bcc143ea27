import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { describeReason } from '../../../src/domain/import/consequences.ts';
import { importing, lines, reasonsOf, stockedWith } from '../../support/importing.ts';

const DAY = '2026-03-17';
const resultsOf = (...rows) =>
  importing()
    .results(lines(...rows))
    .map((result) => result.replace(` ${DAY}`, ''));

describe('a deviation is never taken for the result', () => {
  it.each([
    ['under a heading that means something else', 'Measurement', ['1', '2', 'Average', 'StDev']],
    ['in French', 'Mesure', ['1', '2', 'Moy.', 'E.T.']],
    ['under no heading', '', ['a', 'b', 'Mean', 'SD']],
    ['among remarks', 'Remark', ['', '', 'Mean', 'Std. Deviation']],
    ['under an unknown label', 'Rep', ['1', '2', 'Mean', 'Repeatability limit']],
  ])('%s', (_, heading, labels) => {
    const rows = [3.4, 3.44, 3.42, 0.02].map((ph, index) => `C14,${labels[index]},${DAY},${ph}`);
    expect(resultsOf(`Sample,${heading},Date,pH`, ...rows)).toEqual(['C14 ph 3.42']);
  });

  it('nor averaged with replicates that have no mean', () => {
    const rows = ['1,3.4', '2,3.44', 'σ,0.02', 'Spread,0.04'].map((cells) => `C14,${DAY},${cells}`);
    expect(resultsOf('Sample,Date,Rep,pH', ...rows)).toEqual(['C14 ph 3.42']);
  });

  it('after the name of its sample', () => {
    const rows = [
      'C14 rep 1,3.4',
      'C14 rep 2,3.44',
      'C14 Std Dev,0.02',
      'C14 (CV%),0.6',
      '25 CV,3.3',
    ];
    expect(resultsOf('Sample,pH,Date', ...rows.map((row) => `${row},${DAY}`))).toEqual([
      'C14 ph 3.42',
      '25 CV ph 3.3',
    ]);
  });
});

it('skips controls by any of their names, but not the check of a vessel', () => {
  const rows = [
    'Wine QC,',
    'Vin témoin,',
    'Tampon pH 4,',
    'X9,Calibration',
    'T1,Contrôle FML',
    'T2 QC,',
  ];
  const { apply } = stockedWith('T1', 'T2');
  const { skipped, counts } = apply(
    'analyses',
    lines('Sample,Type,Date,pH', ...rows.map((row) => `${row},${DAY},3.4`)),
  );
  expect(reasonsOf(skipped)).toEqual(['2 control', '3 control', '4 control', '5 control']);
  expect(counts).toEqual({ resultAdded: 2 });
});

it.each([
  [
    'French abbreviations',
    'Cuve / Lot;Date analyse;T.A.V.;AV corrigée;Ac. Mal.;D.O. 420',
    '13,2;0,4;1,5;0,45',
    ['alcohol 13.2', 'volatile-acidity 0.4', 'malic-acid 1.5', 'a420 0.45'],
  ],
  [
    'American headings',
    'Tank;Pull date;Alcohol % by volume;Malic (mg/100mL);420;520',
    '13.2;ND (<5);2.5;3.4',
    ['alcohol 13.2', 'malic-acid <5', 'a420 2.5', 'a520 3.4'],
  ],
  ['a verdict in place of a figure', 'Tank;Date;RS;Malic;pH', 'dry;ML done;3.4', ['ph 3.4']],
  [
    'signs before their results',
    'Tank;Date;;Malic;;Sugar',
    '<;0.05;=;2',
    ['malic-acid <0.05', 'sugar 2'],
  ],
  [
    'signs after their results',
    'Tank;Date;Malic;Flag;Sugar;Flag',
    '0.05;<;2;',
    ['malic-acid <0.05', 'sugar 2'],
  ],
])('reads %s', (_, headings, cells, results) => {
  expect(resultsOf(headings, `T1;${DAY};${cells}`)).toEqual(
    results.map((result) => `T1 ${result}`),
  );
});

it.each([
  'Metric,Value,Unit',
  'Measurement,Final Result,Reporting Units',
  'Libellé analyse,Valeur mesurée,Unités',
])('finds one result a row under %s', (headings) => {
  const { apply, book } = stockedWith('T1');
  apply(
    'analyses',
    lines(`Tank,Date,${headings}`, `T1,${DAY},pH,3.4,`, `T1,${DAY},Sugar,0.2,g/100mL`),
  );
  expect(book.cellar().results).toMatchObject([
    { analyteId: 'ph', value: 3.4 },
    { analyteId: 'sugar', value: 2 },
  ]);
});

it('reads a qualifier in letters', () => {
  expect(resultsOf('Tank,Date,Test,Qualifier,Result', `T1,${DAY},Malic,LT,0.1`)).toEqual([
    'T1 malic-acid <0.1',
  ]);
});

it('asks rather than read a kilogram of sugar in a litre', () => {
  expect(() => resultsOf('Cuve;Date;Sucres;TAV', `C1;${DAY};1,048;13.1`)).toThrow('--decimal ,');
});

it('takes the vessel from the name of a sheet', async () => {
  const bytes = await writeXlsxFile(
    [
      ['Date', 'pH'],
      [DAY, 3.4],
    ],
    { sheet: 'C7' },
  ).toBuffer();
  expect(stockedWith('C7').results(bytes)).toEqual([`C7 ${DAY} ph 3.4`]);
});

it('prefers a description to the number that a lab gives the sample', () => {
  expect(resultsOf('Sample #,Sample Description,Date,pH', `2603170001,T-12,${DAY},3.4`)).toEqual([
    'T-12 ph 3.4',
  ]);
});

it('takes the unit of each result from the column beside it', () => {
  const { apply, book } = stockedWith('T1');
  apply('analyses', lines('Tank,Date,Free SO2,Unit,Sugar,Unit', `T1,${DAY},25,ppm,0.2,g/100mL`));
  expect(book.cellar().results.map(({ value }) => value)).toEqual([25, 2]);
});

it('points out an unusual level with its likely reading, and imports it as written', () => {
  const { apply, book } = stockedWith('T1');
  const { notes } = apply(
    'analyses',
    lines(
      'Tank,Date,Alcohol (% vol),VA (g/L acetic),TA (meq/L),Total SO2 (mg/L)',
      `T1,${DAY},0.135,35,75,0.12`,
    ),
  );
  expect(notes.items.map(({ reason }) => describeReason(reason, 'en'))).toEqual([
    expect.stringMatching(/^“0.135” is unusual.*13.5\s% vol$/),
    expect.stringMatching(/^“35” is unusual.*0.35\sg\/L acetic$/),
    expect.stringMatching(/^“0.12” is unusual.*0.12\sg\/L$/),
  ]);
  expect(book.cellar().results.map(({ value }) => value)).toContain(0.135);
});

it('does not give the date of the report to a row that lacks its own', () => {
  expect(() =>
    resultsOf('Rapport du 20/03/2026', 'Date;Cuve;pH', '17/03/2026;C1;3,4', ';C2;3,5'),
  ).toThrow(/line 4.*missing/);
});

it('gives a merged date to every row that it spans', async () => {
  const date = { value: new Date(DAY), format: 'dd/mm/yyyy', rowSpan: 2 };
  const bytes = await writeXlsxFile([
    ['Date', 'Tank', 'pH'],
    [date, 'T1', 3.4],
    [null, 'T2', 3.5],
  ]).toBuffer();
  expect(importing().results(bytes)).toEqual([`T1 ${DAY} ph 3.4`, `T2 ${DAY} ph 3.5`]);
});
