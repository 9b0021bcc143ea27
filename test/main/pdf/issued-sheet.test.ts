import { describe, expect, test } from 'vitest';
import { renderIssuedSheet as renderFile } from '../../../src/main/pdf/transfer/issued-sheet.ts';
import { positionOf } from '../../../src/main/pdf/transfer/radar.ts';
import { L } from '../../support/book.ts';
import { pdfPages, pdfText } from '../../support/pdf.ts';
import { blendOf, contentOf } from '../../support/sheet-content.ts';

const renderIssuedSheet = async (content, copy) => (await renderFile(content, copy)).bytes;
const textOf = async (content, copy = 'cellar') => pdfText(await renderIssuedSheet(content, copy));
const oneWine = (more) => contentOf([blendOf('Grand vin', 2)], more);

function expectInOrder(text, lines) {
  for (const line of lines) {
    expect(text).toContain(line);
    text = text.slice(text.indexOf(line));
  }
}

describe('the cellar copy', () => {
  test('has all that the work needs', async () => {
    const made = blendOf('Grand vin', 2, 3);
    const { stage } = made;
    stage.steps[0].reaches = 'heel';
    stage.steps[1].fills = true;
    stage.steps.unshift(
      { kind: 'drain', number: 1, volume: 20 * L, lot: 'Lees' },
      { kind: 'inPlace', number: 2, volume: 150 * L, ingredient: 'D3', lot: 'Base' },
    );
    const partFull = [{ vessel: stage.vessel, volume: stage.volume }];
    const content = contentOf([made], { revision: 2, note: 'Inert first.\nCall me.', partFull });
    const text = await textOf(content);
    expectInOrder(text, [
      'Domaine fictif',
      'Transfer sheet 12 9 Mar 2026',
      'Revision 2, cellar copy',
      '5 L left in the hoses',
      'D3 (193 L)',
      'replaces the earlier ones',
      'Inert first.\nCall me.',
      'Ordered by Carried out by Checked by',
      'Wine 1 of 1 · 2,007 L · Fictional Wines Ltd Capacity 2,200 L',
      'Grand vin Into D3',
      'Actual Time Initials',
      '1 D3 20 L',
      'Drain what is left',
      '2 D3 150 L',
      'Do not pump',
      '3 T3 1,003 L 4,000 L',
      'Lot 3 → 2,992 L → 1,003 L\nPump to the heel',
      '4 T4 1,004 L 4,000 L 1,003 L\nLot 4 → 2,991 L → 2,007 L\nFill the destination',
      '5 Mix well',
      'should hold 2,007 L',
      'Alcohol 13.12 % vol 12.5 to 13.5 Variety Merlot 87%',
      'pH ≈ 3.52',
      'Page 1 of 1',
    ]);
    expect(text).not.toMatch(/7\.77|7\.81|8\.88|48,251|price|cost|U\+/i);
  });

  test.each([
    ['en', 'L', (litres) => `${litres.toLocaleString('en')}L`, 'Page'],
    ['fr', 'hL', (litres) => `${String(litres / 100).replace('.', ',')}hL`, 'Étape'],
    ['en', 'gal', (litres) => `${Number((litres / 3.785411784).toFixed(1))}gal`, 'Step'],
  ])('of sixty steps in %s and %s has each, under its heading', async (...given) => {
    const [language, volumeUnit, write, heading] = given;
    const content = contentOf([blendOf('Grande cuvée', 59)], { language, volumeUnit });
    const pages = pdfPages(await renderIssuedSheet(content, 'cellar')).map((page) =>
      page.replaceAll(' ', ''),
    );
    const withSteps = pages.filter((page) => /^\d+T\d/m.test(page));
    expect(withSteps.length).toBeGreaterThan(2);
    for (const page of withSteps) expect(page).toMatch(new RegExp(`Grandecuvée.*D1[^]*${heading}`));
    const steps = Array.from({ length: 59 }, (_, index) => index + 1);
    expectInOrder(
      pages.join(),
      steps.map((step) => `\n${step}T${step}${write(1000 + step)}`),
    );
    expect(pages.join()).toMatch(/\n60(Mix|Homog)/);
  });

  test('tells spare vessels, pre-blends and the vessels of a split wine apart', async () => {
    const made = [blendOf('S', 1), blendOf('P', 1, 3), blendOf('W', 1, 5), blendOf('W', 1, 7)];
    made[0].stage.blend = null;
    made[1].blend.kind = 'preblend';
    const text = await textOf(contentOf(made, { blends: [made[1].blend, made[2].blend] }));
    expectInOrder(text, ['Set aside first Into D1', 'Pre-blend', 'vessel 1 of 2', 'vessel 2 of 2']);
    expect(text.match(/What to expect of W/g)).toHaveLength(1);
  });

  test('loses nothing of names that are too long for a page together', async () => {
    const made = blendOf('Second', 8, 4);
    for (const step of made.stage.steps.slice(0, -1)) {
      [step.lot, step.from.code] = ['Q'.repeat(200), 'Z'.repeat(200)];
    }
    made.blend.composition = Array.from({ length: 8 }, (_, index) => {
      return { variety: index + 'J'.repeat(199), origin: index + 'K'.repeat(199), share: 0.125 };
    });
    const text = await textOf(contentOf([blendOf('First', 2), made]));
    const counts = [/Q/g, /Z/g, /J/g, /K/g].map((letter) => text.match(letter).length);
    expect(counts).toEqual([1600, 1600, 1592, 1592]);
  });
});

describe('the office copy', () => {
  test('adds the costs, the label claims and the radar', async () => {
    const made = blendOf('Grand vin', 2);
    made.blend.office.labelFaults = ['Tannat is absent.'];
    Object.assign(made.blend.office, { cost: 15_641.01, maxPrice: 7.78 });
    expectInOrder(await textOf(contentOf([made], { volumeUnit: 'hL' }), 'office'), [
      'Revision 1, office copy',
      '1 T1 10.01 hL',
      'For the office',
      'T1 Lot 1 10.01 hL 50% 777.00 7,777.77',
      'Price of the wine before losses 20.03 hL 100% 777.00 15,563.31',
      'Losses 3.88 77.70',
      'Total cost with the losses 780.88 15,641.01',
      '778.00 per hectolitre at most for the price of the wine, before losses',
      'Merlot · 2025 · Gers · 13 % vol',
      'Merlot 86.99% ≥ 85%',
      'Tannat is absent.',
      'European Union',
      'Profile',
      'Tannins',
    ]);
  });

  test('takes no unknown price for zero', async () => {
    const made = blendOf('Grand vin', 2);
    Object.assign(made.blend.office, { cost: null, costPerLitre: null });
    made.blend.office.recipe[1].price = null;
    expectInOrder(await textOf(contentOf([made]), 'office'), [
      'T2 Lot 2 1,002 L 50% unknown unknown',
      '2,003 L 100% unknown unknown',
      'with the losses unknown unknown',
    ]);
  });

  test.each([
    [{ min: 10, desired: 12, max: 16 }, [10, 11, 12, 14, 16, 99], [-1, -0.5, 0, 0.5, 1, 1.3]],
    [{ min: 2, desired: null, max: 4 }, [2, 3, 4], [-1, 0, 1]],
    [{ min: null, desired: null, max: 100 }, [100], [1]],
    [{ min: 0, desired: null, max: null }, [0], [-1]],
  ])('draws a level at its limit on the bar, for %o', (wish, levels, positions) => {
    expect(levels.map((expected) => positionOf({ ...wish, expected }))).toEqual(positions);
  });
});

test.each([
  ['A4', '595.28 841.89'],
  ['Letter', '612 792'],
])('is on %s paper', async (paper, size) => {
  const bytes = await renderIssuedSheet(oneWine({ paper }), 'cellar');
  expect(Buffer.from(bytes).includes(`/MediaBox [0 0 ${size}]`)).toBe(true);
});

test('a reprint has the same bytes', async () => {
  const content = oneWine();
  const first = await renderIssuedSheet(content, 'office');
  await renderIssuedSheet(oneWine({ language: 'fr' }), 'cellar');
  expect(await renderIssuedSheet(content, 'office')).toEqual(first);
  expect(Buffer.from(first).includes('D:20260309000000Z')).toBe(true);
});

test('units are written in the sheet’s language', async () => {
  const text = await textOf(oneWine({ language: 'fr' }), 'office');
  expect(text).toContain('tartrique');
  expect(text).not.toContain('tartaric');
});
