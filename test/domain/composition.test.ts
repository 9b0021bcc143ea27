import { expect, test } from 'vitest';
import { blendComposition, sharesBy } from '../../src/domain/composition.ts';

const syrah = { variety: 'Syrah', vintage: 2025 };
const merlot = { variety: 'Merlot' };

test('a blend joins like parts, largest first, and leaves the unknown unlisted', () => {
  const composition = blendComposition([
    { volume: 100, composition: [{ ...merlot, share: 1 }] },
    { volume: 100, composition: [{ ...syrah, share: 1 }] },
    { volume: 200, composition: [{ ...syrah, share: 0.5 }] },
    { volume: 0, composition: [{ variety: 'Gamay', share: 1 }] },
  ]);
  expect(composition).toEqual([
    { ...syrah, share: 0.5 },
    { ...merlot, share: 0.25 },
  ]);
});

test('shares by one trait end with what is unknown', () => {
  const composition = [
    { ...syrah, share: 0.25 },
    { ...merlot, share: 0.75 },
  ];
  expect(sharesBy(composition, 'variety').map(({ value }) => value)).toEqual(['Merlot', 'Syrah']);
  expect(sharesBy(composition, 'vintage')).toEqual([
    { value: '2025', share: 0.25 },
    { value: null, share: 0.75 },
  ]);
});

test('rounding leaves no unknown rest', () => {
  const composition = [0.7, 0.2, 0.1].map((share) => ({ ...syrah, share }));
  expect(sharesBy(composition, 'variety')).toHaveLength(1);
});
