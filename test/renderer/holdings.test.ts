import { expect, it } from 'vitest';
import { overviewOf } from '../../src/domain/book/views/overview.ts';
import { textsFor } from '../../src/domain/language/texts.ts';
import { filterHoldings, valueOf } from '../../src/renderer/cellar/holdings.ts';
import { cellarOf, opening, tank } from '../support/book.ts';

const { vessels } = overviewOf(
  cellarOf({
    vessels: [tank('A'), tank('B'), tank('C'), tank('D', 100, { retired: true, note: 'Leaks' })],
    operations: [
      opening(1, 100, {
        colour: 'rose',
        price: 2,
        composition: [{ variety: 'Mourvèdre', vintage: 2025, share: 1 }],
      }),
      opening(2, 500),
    ],
  }),
);

it.each([
  ['', null, 'ABC'],
  ['2025 MOURVEDRE', null, 'A'],
  ['rose', null, 'A'],
  ['2024 mourvèdre', null, ''],
  ['leaks', null, 'D'],
  ['', 'unknown', 'B'],
  ['', 'empty', 'C'],
  ['', 'retired', 'D'],
])('finds %j among %s', (search, content, codes) => {
  const found = filterHoldings(vessels, { search, content }, textsFor('en').cellar.contents);
  expect(found.map(({ vessel }) => vessel.code).join('')).toBe(codes);
});

it('never values a lot without a price at nothing', () => {
  expect(valueOf(vessels)).toEqual({ value: 200, unpriced: 1 });
  expect(valueOf(vessels.slice(1))).toEqual({ value: undefined, unpriced: 1 });
});
