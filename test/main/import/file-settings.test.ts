import { expect, it } from 'vitest';
import { describeEffect } from '../../../src/domain/import/consequences.ts';
import { importing } from '../../support/importing.ts';

const GALLONS = 'Tank,Capacity (gal),Volume (gal)\nT1,500,400';
const LAB = 'Tank,Date,TA (g/L tartaric),VA (g/L),Malic (g/L)\nT1,2026-04-15,6.1,0.5,ND';
const ACETIC = { columns: [{ heading: 'VA', unit: 'g/L acetic' }] };
const adopt = ['units', 'rules'];

const offeredBy = ({ settings }) =>
  settings.offered.map(({ params }) => params.unit ?? params.preset);
const wordsOf = ({ changes }) =>
  changes.items.map(({ effect }) => describeEffect(effect, 'en').replace(/\s/g, ' '));

it('offers the units and the rules of a first file, and takes nothing unasked', () => {
  const { apply, book } = importing();
  expect(offeredBy(apply('stock', GALLONS))).toEqual(['gal', 'us']);
  expect(book.cellar().settings).toMatchObject({ volumeUnit: 'L', labelPreset: 'eu' });
  expect(apply('stock', GALLONS, { adopt }).settings).toEqual({ offered: [], adopted: [] });
});

it('takes them when asked, and speaks them from the preview on', () => {
  const { apply, preview, refusal, book } = importing();
  expect(wordsOf(preview('stock', GALLONS, { adopt }))).toContain('opening stock of 400 gal');
  expect(book.cellar().settings.volumeUnit).toBe('L');
  apply('stock', GALLONS, { adopt: ['units'] });
  expect(book.cellar().settings).toMatchObject({ volumeUnit: 'gal', labelPreset: 'eu' });
  expect(refusal('stock', GALLONS.replace('400', '600'))).toMatch(/600\sgal .* 500\sgal/);

  expect(wordsOf(apply('analyses', LAB, { ...ACETIC, adopt }))).toEqual([
    'Total acidity 6.1 g/L tartaric, 15 Apr 2026',
    'Volatile acidity 0.5 g/L acetic, 15 Apr 2026',
    'Malic acid not detected, 15 Apr 2026',
  ]);
  const changed = book.cellar().analytes.filter(({ unit, shownUnit }) => unit !== shownUnit);
  expect(changed.map(({ shownUnit }) => shownUnit)).toEqual(['g/L tartaric', 'g/L acetic']);
  expect(offeredBy(preview('analyses', LAB.replace('g/L tartaric', 'meq/L'), ACETIC))).toEqual([]);
  expect(wordsOf(preview('analyses', LAB.replace('ND', '0.2'), ACETIC))).toEqual([
    'Malic acid 0.2 g/L, 15 Apr 2026, instead of not detected',
  ]);
});

it.each([
  ['Order,Volume (L),AVA\nK7,500,Lodi', ['us']],
  ['Order,Volume (L),Region\nK7,500,Barossa Valley', ['au']],
  ['Order,Volume (gal),Label rules\nK7,500,AU', ['gal', 'au']],
  ['Order,Volume (gal),Origin\nK7,500,AOP Fitou', ['gal']],
  ['Order,Qty,Unit\nK7,5,hL', ['hL']],
  ['Order,Volume\nK7,500', []],
])('finds in %j: %j', (text, offered) => {
  expect(offeredBy(importing().preview('orders', text))).toEqual(offered);
});
