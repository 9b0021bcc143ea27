import { expect, it } from 'vitest';
import { supplyByColour, supplyFor } from '../../../src/domain/planning/supply.ts';
import { cellarOf, L, opening, result, tank } from '../../support/book.ts';

const offers = supplyByColour(
  cellarOf({
    vessels: [
      tank('T1', 9000, { heel: 100 * L }),
      ...['T2', 'T3', 'T4', 'T5'].map((code) => tank(code)),
    ],
    operations: [
      opening(1, 1000, { colour: 'red', price: 2 }),
      opening(2, 2000, { colour: 'red' }),
      opening(3, 4000, { colour: 'white', price: 1 }),
      opening(4, 8000),
    ],
    results: [
      ...[13, 14.5, 11].map((level, index) => result(index + 1, 2, 'alcohol', level)),
      ...[1, 2].map((vessel) => result(vessel, 2, 'a420', 3)),
      result(1, 2, 'a520', 4),
      result(2, 2, 'a520', 0),
    ],
  }),
);

it('spans the lots of a colour, and never reads what is missing as zero', () => {
  expect(supplyFor(offers, 'red')).toMatchObject({
    lots: 2,
    volume: 2900 * L,
    levels: { alcohol: { min: 13, max: 14.5, lots: 2 } },
    price: { min: 2, max: 2, lots: 1 },
    hue: { min: 0.75, max: 0.75, lots: 1 },
  });
});

it('takes the colours allowed, and lots of no colour only for a wine with none', () => {
  expect(supplyFor(offers, 'rose')).toEqual({ lots: 0, volume: 0, levels: {} });
  expect(supplyFor(offers, 'red', ['white']).lots).toBe(3);
  expect(supplyFor(offers, null)).toMatchObject({
    lots: 4,
    levels: { alcohol: { min: 11, max: 14.5, lots: 3 } },
  });
});
