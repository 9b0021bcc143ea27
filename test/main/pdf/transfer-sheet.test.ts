import { describe, expect, test } from 'vitest';
import { formatsFor } from '../../../src/domain/language/texts.ts';
import { renderPdf } from '../../../src/main/pdf/document/pdf.ts';
import { renderTransferSheet } from '../../../src/main/pdf/transfer/problem-sheet.ts';
import { pdfPages, pdfText } from '../../support/pdf.ts';
import { problemOf, provedPlan, transfersOf } from '../../support/plans.ts';
import { solved, workedCase } from '../../support/solving.ts';

const render = (problem, plan, language = 'en') =>
  renderTransferSheet({ problem, plan, language, date: '2026-03-09' });

const textOf = async (problem, transfers, language = 'en') =>
  pdfText((await render(problem, provedPlan(problem, transfers), language)).bytes);

const problem = problemOf({
  name: 'Spring reds',
  transferLoss: 10,
  analytes: [{ id: 'alcohol', unit: '% vol' }],
  bases: [
    { id: 'T1', volume: 5000, price: 7.77, analysis: { alcohol: 13 } },
    {
      id: 'T2',
      volume: 1260,
      heel: 50,
      price: 7.77,
      analysis: { alcohol: 11 },
      composition: [{ variety: 'Syrah', share: 1 }],
    },
  ],
  targets: [
    {
      id: 'Grand vin',
      volume: { min: 1, max: 9000 },
      specs: { alcohol: { min: 12, max: 13 }, price: { max: 8.88 } },
      sources: { T1: { inPlace: true }, T2: {} },
    },
    { id: 'Second vin', volume: { max: 9000 } },
    { id: 'Third vin', volume: { max: 9000 } },
  ],
});
const transfers = transfersOf(
  ['T1', 'Grand vin', 3600],
  ['T2', 'Grand vin', 1200],
  ['T1', 'Second vin', 1390],
);
const plan = provedPlan(problem, transfers);

/** One wine from tanks with these names: 1,001 L from the first, 1,002 L from the next… */
function blendOf(names, wine = 'W') {
  const bases = names.map((id) => ({ id, volume: 2000, price: 1 }));
  const blend = problemOf({ bases, targets: [{ id: wine, volume: { max: 1e6 } }] });
  return [blend, names.map((from, index) => ({ from, to: wine, volume: 1001 + index }))];
}

describe('the sheet', () => {
  test('gives the work in order, with levels and what to expect', async () => {
    const lines = [
      'Transfer sheet 9 Mar 2026',
      'Spring reds',
      'Best possible (proved)',
      'Not made in this plan: Third vin.',
      'Ordered by Carried out by Checked by',
      'Second vin Into vessel:',
      '1 T1 1,390 L 5,000 L',
      '→ 3,600 L → 1,390 L',
      '2 Mix well',
      'Grand vin Blended in place in T1',
      '3 T1 3,600 L – 3,600 L',
      'Do not pump',
      '4 T2 1,200 L 1,260 L 3,600 L',
      'Pump to the heel → 50 L → 4,800 L',
      '5 Mix well',
      'What to expect of Grand vin',
      'Alcohol 12.5 % vol 12 to 13 Variety Syrah 25%',
      '(unknown) 75%',
      'Page 1 of 1',
    ];
    let rest = await textOf(problem, transfers);
    for (const line of lines) {
      expect(rest).toContain(line);
      rest = rest.slice(rest.indexOf(line));
    }
  });

  test('is written in French, with its narrow spaces', async () => {
    const text = await textOf(problem, transfers, 'fr');
    expect(text).toContain('Fiche de transfert 9 mars 2026');
    expect(text).toMatch(/4 T2 1 ?200 L 1 ?260 L/);
    expect(text).toContain('alcoométrique 12,5 % vol 12 à 13');
    expect(text).not.toContain('U+');
  });

  test('shows no price or cost', async () => {
    expect(await textOf(problem, transfers)).not.toMatch(/7\.77|8\.88|48,251|price|cost/i);
  });

  test('has the same name and bytes each time', async () => {
    const first = await render(problem, plan);
    await render(problem, plan, 'fr');
    expect(await render(problem, plan)).toEqual(first);
    expect(first.name).toBe('Transfer sheet - Spring reds - 2026-03-09.pdf');
    expect(Buffer.from(first.bytes).includes('D:20260309000000Z')).toBe(true);
  });

  test('repeats the wine and the headings over sixty steps, from the first page on', async () => {
    const names = Array.from({ length: 60 }, (_, index) => `Tank ${index + 1}`);
    const [blend, draws] = blendOf(names, 'Grande cuvée');
    const pages = pdfPages((await render(blend, provedPlan(blend, draws))).bytes);
    expect(pages).toHaveLength(3);
    for (const [index, page] of pages.entries()) {
      expect(page).toMatch(/Grande cuvée.*Step Source and lot Volume/s);
      expect(page).toContain(`Page ${index + 1} of 3`);
    }
    for (const [index, { from, volume }] of draws.entries()) {
      expect(pages.join()).toContain(`${index + 1} ${from} ${volume.toLocaleString('en')} L`);
    }
  });

  test('asks for a spare vessel when two wines wait for each other', async () => {
    const exchange = problemOf({
      transferLoss: 5,
      bases: ['A', 'B'].map((id) => ({ id, volume: 1000, price: 1 })),
      targets: [
        { id: 'X', volume: { max: 2000 }, sources: { A: { inPlace: true }, B: {} } },
        { id: 'Y', volume: { max: 2000 }, sources: { B: { inPlace: true }, A: {} } },
      ],
    });
    const draws = transfersOf(['A', 'X', 695], ['B', 'X', 200], ['A', 'Y', 300], ['B', 'Y', 795]);
    const text = (await textOf(exchange, draws)).replace(/\s+/g, ' ');
    expect(text).toMatch(/A spare vessel is needed.*does not count the 5 L/);
    expect(text).toMatch(/1 B 200 L 1,000 L 0 ?L Kept for X → 795 L/);
    expect(text).toMatch(/6 B 200 L 200 L 695 L From the spare vessel of.*step 1/);
  });

  test('says so when the best plan is to make nothing', async () => {
    expect(await textOf(blendOf(['T1'])[0], [])).toContain('there is nothing to pump');
  });
});

describe('names', () => {
  test('are printed as typed', async () => {
    const names = [
      'Œil-de-Perdrix Żubr',
      '<b>Cuve</b> & fils',
      'Ξινόμαυρο',
      'Саперави',
      'საფერავი',
      'Rượu Đà Lạt',
      'Fetească Neagră ș',
      'Affinage fleuri',
      'Cuve\u0301e de\u0301compose\u0301e',
      '__proto__',
    ];
    const text = await textOf(...blendOf(names));
    for (const name of names) expect(text).toContain(name.normalize('NFC'));
    expect(text).not.toContain('U+');
  });

  test('give a number, and say why, for what would not show', async () => {
    const text = await textOf(...blendOf(['中', '央', '🍇', 'a\nb', 'T\u200b1', 'א12']));
    const spelt = ['⟦U+4E2D⟧', '⟦U+592E⟧', '⟦U+1F347⟧', 'a⟦U+000A⟧b', 'T⟦U+200B⟧1', '⟦U+05D0⟧12'];
    for (const name of spelt) expect(text).toContain(name);
    expect(text).toContain('by its Unicode number');
  });

  test('that differ only in spaces or encoding are told apart', async () => {
    const text = await textOf(...blendOf(['T1', 'T1 ', 'é', 'e\u0301']));
    const rows = ['1 T1 1,001', '2 T1⟦U+0020⟧ 1,002', '3 é 1,003', '4 e⟦U+0301⟧ 1,004'];
    for (const row of rows) expect(text).toContain(row);
  });

  test.each([90, 1000])('of %d letters wrap without losing one', async (length) => {
    const text = await textOf(...blendOf(['Q'.repeat(length), 'T2'], 'Z'.repeat(length)));
    expect(text.match(/Q/g)).toHaveLength(length);
    expect(text.replace(/[^Z…]/g, '')).toContain('Z'.repeat(length));
    expect(text).toContain('2 T2 1,002 L');
  });
});

describe('a plan', () => {
  test('that was not found is refused', async () => {
    const none = { ...plan, status: 'unknown', objective: null, transfers: [] };
    await expect(render(problem, none)).rejects.toMatchObject({
      failure: { code: 'sheet.noPlan' },
    });
  });

  test('that the checker rejects is refused', async () => {
    await expect(render(problem, { ...plan, transfers: transfers.slice(1) })).rejects.toMatchObject(
      {
        failure: { code: 'sheet.planRejected' },
      },
    );
  });

  test('is not called the best when its transfers are not those that were proved', async () => {
    const { bytes } = await render(problem, { ...plan, objective: 100, bound: 100 });
    expect(pdfText(bytes)).toContain('a better plan may exist');
  });
});

test('a document cannot read a file', async () => {
  await expect(renderPdf({ content: { image: import.meta.filename } })).rejects.toThrow('denied');
});

test('a pre-blend has its steps before the wine that draws on it', async () => {
  const premixed = problemOf({
    bases: ['T1', 'T2'].map((id) => ({ id, volume: 500, price: 1 })),
    preblends: [{ id: 'Base' }],
    targets: [{ id: 'W', volume: { max: 1000 } }],
  });
  const moves = transfersOf(['T1', 'Base', 400], ['T2', 'Base', 50], ['Base', 'W', 450]);
  expect(await textOf(premixed, moves)).toMatch(/Pre-blend[^]*T2[^]*Wine 1 of 1[^]*Base\s+450/);
});

test.each(['preblend-beats-pump', 'preblend-loss'])('%s fills, mixes, then draws', async (name) => {
  const premixed = workedCase(name);
  const found = await solved(premixed);
  const text = pdfText((await render(premixed, found)).bytes);
  const { id } = premixed.preblends[0];
  const drawn = text.search(new RegExp(`^\\d+ ${id} `, 'm'));
  expect(text.indexOf('Mix well')).toBeGreaterThan(text.indexOf('Pre-blend'));
  expect(drawn).toBeGreaterThan(text.indexOf('Mix well'));
  for (const { from, volume } of found.transfers) {
    expect(text).toContain(`${from} ${formatsFor('en').litres(volume).replace('\u00a0', ' ')}`);
  }
});

describe('a file that was eased on the workbench', () => {
  const fileWith = (alcohol, price) =>
    problemOf({
      analytes: [{ id: 'alcohol', unit: '% vol' }],
      bases: [{ id: 'T1', volume: 5000, price: 7.77, analysis: { alcohol: 13 } }],
      targets: [
        {
          id: 'Red',
          volume: { min: 100, max: 100 },
          specs: { alcohol: { max: alcohol }, price: { max: price } },
        },
      ],
    });
  const eased = fileWith(14.5, 9);
  const plan = provedPlan(eased, transfersOf(['T1', 'Red', 100]));
  const request = { problem: eased, plan, language: 'en', date: '2026-03-09' };

  test('needs a yes, and then prints the file’s limits and what breaks them, but no price', async () => {
    const opened = fileWith(12.5, 6.66);
    await expect(renderTransferSheet({ ...request, opened })).rejects.toThrow('as it was opened');
    const { bytes } = await renderTransferSheet({ ...request, opened, acceptsDepartures: true });
    const text = pdfText(bytes);
    expect(text).toMatch(/departs from the file’s limits\n.*12\.5.*here, 13.*\nRed – It departs/);
    expect(text).toMatch(/Alcohol 13 % vol ≤ 12\.5\s+outside/);
    expect(text).not.toMatch(/14\.5|7\.77|6\.66|price|best/i);
  });

  test('needs none if the plan meets the file after all', async () => {
    const { bytes } = await renderTransferSheet({ ...request, opened: fileWith(13.5, 8) });
    expect(pdfText(bytes)).toMatch(/best[^]*≤ 13\.5/i);
  });
});
