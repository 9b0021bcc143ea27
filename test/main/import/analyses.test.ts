import { describe, expect, it } from 'vitest';
import { withAnswer } from '../../../src/domain/import/choices.ts';
import { importing, lines, reasonsOf, stockedWith } from '../../support/importing.ts';

describe('layouts', () => {
  it.each([
    [
      'an infrared analyser, with a job and a zero setting',
      lines(
        'Job,Collection Date,Sample Id,Product,Rep #,Type,Ethanol,Gluc/Fruc,Malic acid,Total acid,Density,Remark',
        '12,3/17/2026,Zero,Zero setting,1,Zero,0.00,0.0,0.0,0.0,0.9982,',
        '12,3/17/2026,T5,Finished wine,1,Normal,13.40,1.2,-0.1,5.6,0.9921,',
        ',,,,2,,13.50,1.4,-0.1,5.8,0.9923,',
      ),
      [
        'T5 2026-03-17 alcohol 13.45',
        'T5 2026-03-17 sugar 1.3',
        'T5 2026-03-17 malic-acid <0',
        'T5 2026-03-17 total-acidity 5.7',
        'T5 2026-03-17 density 0.9922',
      ],
    ],
    [
      'a density meter, with a row of units',
      lines(
        'Unique Sample ID;Date;Time;Sample Name;Method;Density;Alcohol;Alcohol;Cell Temperature;Status',
        ';;;;;[g/cm³];[% v/v];[% w/w];[°C];',
        '1041;17.03.2026;10:02:11;Tank 4;Wine;0,99102;13,21;10,52;20,00;valid',
      ),
      [
        'Tank 4 2026-03-17 density 0.99102',
        'Tank 4 2026-03-17 alcohol 13.21',
        'Tank 4 2026-03-17 Alcohol (% w/w) 10.52',
      ],
    ],
    [
      'a French report, with a letterhead and a footer',
      lines(
        'Laboratoire fictif;;;',
        'Client;Domaine fictif;Produit;Vin rouge',
        'Date de prélèvement :;03/04/2026;Édité le;15/04/2026',
        '',
        'N° labo;Référence client;Degré alcoolique à 20°C (%vol);Acidité volatile corrigée (g H2SO4/l);SO2 libre (mg/l);Nuance',
        '26001;Cuve 3;13,25;0,42;<10;0,71',
        'Page 1/1;;;',
        '* hors accréditation;;;',
      ),
      [
        'Cuve 3 2026-04-03 alcohol 13.25',
        'Cuve 3 2026-04-03 volatile-acidity 0.42',
        'Cuve 3 2026-04-03 free-so2 <10',
        'Cuve 3 2026-04-03 Nuance 0.71',
      ],
    ],
    [
      'a sample in each column',
      lines(
        'Analyses du 16 novembre 2026',
        'Paramètre;Méthode;Unité;C1;C2',
        'TAV;IRTF;% vol;12,5;13,1',
        'pH;Potentiométrie;;3,4;3,5',
      ),
      [
        'C1 2026-11-16 alcohol 12.5',
        'C1 2026-11-16 ph 3.4',
        'C2 2026-11-16 alcohol 13.1',
        'C2 2026-11-16 ph 3.5',
      ],
    ],
    [
      'a page for each sample',
      lines(
        'Sample:,Tank 1',
        'Date sampled:,14 Jan 2026',
        'Analysis,Result,Units,LOQ',
        'ethanol at 20C,13.2,% vol,0.1',
        'Sample:,Tank 2',
        'Date sampled:,15 Jan 2026',
        'Analysis,Result,Units,LOQ',
        'free sulfur dioxide,<2,mg/L,2',
        'Clarity,bright,,',
      ),
      ['Tank 1 2026-01-14 alcohol 13.2', 'Tank 2 2026-01-15 free-so2 <2'],
    ],
    [
      'one result a row, with the sample written once',
      lines(
        'Tank,Date,Test,Value,Unit',
        'T1,2026-01-14,Alcohol,13.2,%',
        ',,Turbidity,4,NTU',
        ',,Molecular SO2,0.5,mg/L',
      ),
      [
        'T1 2026-01-14 alcohol 13.2',
        'T1 2026-01-14 Turbidity 4',
        'T1 2026-01-14 Molecular SO2 0.5',
      ],
    ],
    [
      'headings on two rows',
      lines('Tank,Date,SO2,,Alcohol', ',,Free,Total,', 'T1,2026-01-14,25,90,13'),
      ['T1 2026-01-14 free-so2 25', 'T1 2026-01-14 total-so2 90', 'T1 2026-01-14 alcohol 13'],
    ],
    [
      'means in the column of samples',
      lines(
        'Sample,Date,pH',
        'T1,2026-01-14,3.40',
        'T1,2026-01-14,3.44',
        'Mean,,3.42',
        'SD,,0.03',
        'QC 1,2026-01-14,3.3',
        'T2,2026-01-14,3.6',
        'T3,2026-01-14,3.2',
        'Average,,3.4',
      ),
      ['T1 2026-01-14 ph 3.42', 'T2 2026-01-14 ph 3.6', 'T3 2026-01-14 ph 3.2'],
    ],
    [
      'a retest, listed newest first',
      lines('Tank,Date,Time,pH', 'T1,2026-01-14,2:10 PM,3.5', 'T1,2026-01-14,9:00 AM,3.4'),
      ['T1 2026-01-14 ph 3.5'],
    ],
    [
      'a stock sheet that holds analyses',
      lines(
        'Tank,Capacity,Volume,Vintage,Date,ABV,Alcohol (potential)',
        'T1,5000,4000,2025,2026-01-14,13.5%,13.7',
      ),
      ['T1 2026-01-14 alcohol 13.5', 'T1 2026-01-14 Alcohol (potential) 13.7'],
    ],
  ])('reads %s', (_, text, results) => {
    expect(importing().results(text)).toEqual(results);
  });
});

it.each([
  ['Molecular SO2 (mg/L)', 'Molecular SO2'],
  ['Bound SO₂ mg/L', 'Bound SO₂'],
  ['Sorbic acid, mg/L', 'Sorbic acid'],
  ['Sugar (Brix)', 'Sugar (Brix)'],
  ['Sugar (°)', 'Sugar (°)'],
])('keeps the whole name of the unknown column %s', (heading, id) => {
  expect(importing().results(lines(`Tank;Date;${heading}`, 'T1;2026-01-14;2'))).toEqual([
    `T1 2026-01-14 ${id} 2`,
  ]);
});

describe('what could be read two ways', () => {
  const threeMh = (...rows) =>
    importing()
      .results(lines('Tank;Date;3MH;Sugar', ...rows))[0]
      .split(' ')
      .at(-1);

  it('is decided by the rest of the file', () => {
    expect(threeMh('T1;2026-01-14;1,048;2,5')).toBe('1.048');
    expect(threeMh('T1;2026-01-14;1,048;2.5')).toBe('1048');
    expect(
      importing().results(lines('Tank,Date,pH', 'T1,03/04/2026,3.215', 'T2,03/14/2026,3.4'))[0],
    ).toBe('T1 2026-03-04 ph 3.215');
  });

  it('is asked when the file is silent, or says both', () => {
    expect(() => threeMh('T1;2026-01-14;1,048;2')).toThrow('--decimal');
    expect(() => threeMh('T1;2026-01-14;1,048;2.5', 'T2;2026-01-14;900;2,5')).toThrow('--decimal');
    const dates = ['03/04/2026', '14/03/2026', '03/14/2026'].map((date) => `T1,${date},3.4`);
    expect(() => importing().results(lines('Tank,Date,pH', ...dates))).toThrow('--dates');
  });

  it('asks for a missing date', () => {
    const text = lines('Tank,pH', 'T1,3.4');
    expect(() => importing().results(text)).toThrow('--date 2026-12-01');
    expect(importing().results(text, { date: '2026-05-06' })).toEqual(['T1 2026-05-06 ph 3.4']);
  });
});

describe('in a book', () => {
  it('finds the vessel in a sample id, and only where it is sure', () => {
    const { apply, book } = stockedWith('C14', 'C1', '3A', '3A-1', '10', '0010');
    const samples = [
      '2026-0412_C14_after MLF',
      'c 01',
      'W-3A-1-top',
      'Tank 10',
      'Lot 0010x',
      'Trial 10',
      'C1+C14',
      'C140',
    ];
    const { skipped } = apply(
      'analyses',
      lines('Sample,Date,pH', ...samples.map((sample) => `${sample},2026-01-14,3.4`)),
    );
    const { results, vessels } = book.cellar();
    expect(results.map(({ vesselId }) => vessels[vesselId - 1].code).sort()).toEqual([
      '0010',
      '10',
      '3A-1',
      'C1',
      'C14',
    ]);
    expect(reasonsOf(skipped)).toEqual(['7 unknownVessel', '8 severalVessels', '9 unknownVessel']);
  });

  it('asks once as which acid an acidity is, for each layout', () => {
    const { apply, preview, refusal, book } = stockedWith('T1');
    const first = lines('Tank,Date,VA (g/100mL)', 'T1,2026-01-14,0.06005');
    expect(refusal('analyses', first)).toContain('--unit "VA (g/100mL)=g/100 mL acetic"');
    const [{ answers }] = preview('analyses', first).questions;
    apply('analyses', first, withAnswer({}, answers[1].choices));
    apply('analyses', lines('va (g/100ml),Date,Tank', '0.1201,2026-01-15,T1'));
    expect(book.cellar().results.map(({ value }) => value)).toEqual([0.4904, 0.9808]);
    expect(
      preview('analyses', lines('Tank,Date,VA (g/100mL),pH', 'T1,2026-01-16,0.05,3')).ready,
    ).toBe(false);
  });

  it('converts units, adds own analytes, and replaces a corrected result', () => {
    const { apply, held } = stockedWith('T1');
    const file = (sugar) =>
      lines(
        'Tank,Date,RS (%),Density,Turbidity (NTU),Taster',
        `T1,2026-01-14,${sugar},992.1,4,Ann`,
      );
    expect(apply('analyses', file(0.2)).counts).toEqual({ analyteAdded: 1, resultAdded: 3 });
    expect(apply('analyses', file(0.3)).counts).toEqual({ resultChanged: 1 });
    const levels = [...held('T1').lot.readings].map(([id, { value }]) => [id, value]);
    expect(Object.fromEntries(levels)).toEqual({ sugar: 3, density: 0.9921, Turbidity: 4 });
  });

  it('takes a corrected column, and remembers it', () => {
    const { apply, refusal, book } = stockedWith('T1');
    const file = (day) => lines('Kuip,Dag,Sterkte', `T1,2026-01-${day},12.5`);
    expect(refusal('analyses', file(14))).toContain('--column "Kuip=vessel"');
    const columns = [
      ['Kuip', 'vessel'],
      ['Dag', 'date'],
      ['Sterkte', 'alcohol'],
    ].map(([heading, role]) => ({ heading, role }));
    apply('analyses', file(14), { columns });
    apply('analyses', file(15));
    expect(book.cellar().results.map(({ analyteId }) => analyteId)).toEqual(['alcohol', 'alcohol']);
  });

  it.each([
    ['T1,2026-01-14,high', 'line 2, column “pH”: “high” is not a number'],
    ['T1,2026-01-14,352', '“352” is not a possible value'],
    ['T1,2026-02-30,3.5', '“2026-02-30” is not a date'],
    ['T1,2026-01-14,3,5', 'more cells than there are headings'],
    ['T9,2026-01-14,3.5', 'import the stock first'],
  ])('refuses %s', (row, message) => {
    expect(stockedWith('T1').refusal('analyses', lines('Tank,Date,pH', row))).toContain(message);
  });
});
