import { expect, test } from 'vitest';
import { MOST_GLASSES } from '../../../src/domain/tasting/flight.ts';
import { renderBenchSheet } from '../../../src/main/pdf/bench-sheet.ts';
import { pdfPages, pdfText } from '../../support/pdf.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';

const tanks = Array.from({ length: 70 }, (_, index) => `T${index + 1}`);
const wines = Array.from({ length: MOST_GLASSES + 1 }, (_, index) => `W${index + 1}`);
const problem = problemOf({
  bases: tanks.map((id) => ({ id, volume: 5000, price: 7.77 })),
  preblends: [{ id: 'P' }],
  targets: wines.map((id) => ({ id, volume: { max: 1000 } })),
});

const entry = (letter, transfers, more = {}) => ({
  letter,
  title: `Plan ${letter}`,
  notes: '',
  isPreferred: false,
  wine: null,
  transfers: transfersOf(...transfers),
  ...more,
});

function sheet(entries, more = {}) {
  const flight = { entries, wines, glassware: { sample: 250, graduation: 0.5 } };
  const contents = { T1: 'Old vines' };
  return renderBenchSheet({
    problem,
    flight,
    subject: 'Spring',
    contents,
    language: 'en',
    date: '2026-03-04',
    ...more,
  });
}
const textOf = async (entries, more?) =>
  pdfText((await sheet(entries, more)).bytes).replace(/\s+/g, ' ');

const THIRDS = [
  ['T1', 'W1', 300],
  ['T2', 'W1', 300],
  ['T3', 'W1', 300],
];

test('gives doses that add up, what to fetch, the notes so far and room for more', async () => {
  const text = await textOf([entry('A', THIRDS, { notes: 'Flint\n<b>中', isPreferred: true })]);
  expect(text).toMatch(
    /T1 · Old vines 33.3% 83.5 83.5.* T2 33.3% 83.5 167.0.* T3 33.3% 83.0 250.0/,
  );
  expect(text).toContain('T1 – 84 mL · T2 – 84 mL · T3 – 83 mL');
  expect(text).toContain('Plan A ★ preferred');
  expect(text).toContain('Notes on A: Flint / <b>⟦U+4E2D⟧');
  expect(text).toMatch(/Appearance.*Nose.*Palate.*Verdict/);
  expect(text).not.toMatch(/7\.77|▲|does not meet/);
});

test('says how a wine departs from its order, on its own glass alone', async () => {
  const departures = [{ wine: 'W2', text: 'The label cannot say Merlot.' }];
  const text = await textOf([entry('A', [...THIRDS, ['T4', 'W2', 500]], { departures })]);
  expect(text.split('A · W2').map((part) => part.includes('▲ The label cannot say'))).toEqual([
    false,
    true,
  ]);
});

test('in French, mixes a pre-blend first and warns of a dose that is too small', async () => {
  const premixed = [
    ['T1', 'P', 396],
    ['T2', 'P', 4],
    ['P', 'W1', 400],
    ['T3', 'W1', 600],
  ];
  const text = await textOf([entry('A', premixed)], { language: 'fr' });
  expect(text).toMatch(/moins de 5 mL.*Un échantillon de 500 mL/);
  expect(text).toMatch(
    /d’abord le pré-assemblage P.*T2 1 ?% ▲ 2,5 250,0.*ensuite le vin.*T3 60 % 150,0.*P · pré/,
  );
});

test('pours alike variants once, each for its own wine, and marks one that breaks a limit', async () => {
  const text = await textOf([
    entry('A', [...THIRDS, ['T4', 'W2', 500]]),
    entry('B', [...THIRDS, ['T5', 'W2', 1500]]),
    entry(
      'C',
      [
        ['T6', 'W1', 100],
        ['T7', 'W2', 100],
      ],
      { wine: 'W2' },
    ),
  ]);
  expect(text.match(/[A-C = ]+ · W\d/g).map((title) => title.trim())).toEqual([
    'A = B · W1',
    'A · W2',
    'B · W2',
    'C · W2',
  ]);
  expect(text.match(/\w does not meet the limits/g)).toEqual(
    Array(2).fill('B does not meet the limits'),
  );
});

test('a recipe longer than a page loses no dose', async () => {
  const { bytes } = await sheet([
    entry(
      'A',
      tanks.map((tank) => [tank, 'W1', 10]),
    ),
  ]);
  expect(pdfPages(bytes).length).toBeGreaterThan(1);
  expect(pdfText(bytes).match(/☐ T\d+/g)).toEqual(tanks.map((tank) => `☐ ${tank}`));
});

test('refuses a recipe whose tank has gone or whose pre-blend is empty, and more recipes than a sheet holds', async () => {
  await expect(sheet([entry('A', [['P', 'W1', 10]])])).rejects.toThrow('no recipe to print');
  await expect(
    sheet([
      entry('A', [
        ['', 'W1', 10],
        ['T1', 'W1', 10],
      ]),
    ]),
  ).rejects.toThrow('no recipe to print');
  await expect(
    sheet([
      entry(
        'A',
        wines.map((wine) => ['T1', wine, 1]),
      ),
    ]),
  ).rejects.toThrow('201 recipes');
});
