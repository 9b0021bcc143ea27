import { expect, it } from 'vitest';
import { readResults } from '../../../src/main/import/importer.ts';
import { importing, input, requestOf } from '../../support/importing.ts';

const expected = JSON.parse(input('expected.json').toString());

it.each(Object.keys(expected).filter((name) => expected[name].rows))('reads %s', (name) => {
  const { rows } = readResults(importing().book, requestOf('analyses', input(name)));
  expect(rows).toHaveLength(expected[name].rows.length);
  expect(rows).toEqual(expect.arrayContaining(expected[name].rows));
});

it('asks about an ambiguous date, and takes the answer', () => {
  const { results } = importing();
  expect(() => results(input('lab-ambiguous-date.csv'))).toThrow(
    /line 2.*03\/04\/2026.*\n.*--dates dmy/,
  );
  expect(results(input('lab-ambiguous-date.csv'), { dates: 'dmy' })).toEqual([
    'T1 2026-04-03 alcohol 12.5',
    'T2 2026-04-05 alcohol 13.1',
  ]);
});

it('loads a whole cellar, and adds nothing the second time', () => {
  const { apply, book, held } = importing();
  const load = () =>
    [
      apply('stock', input('cellar-stock.csv')),
      apply('analyses', input('cellar-lab.csv')),
      apply('orders', input('cellar-orders.csv')),
    ].map(({ counts }) => counts);
  expect(load()).toEqual([{ vesselAdded: 7, opening: 5 }, { resultAdded: 30 }, { orderAdded: 2 }]);
  for (const [code, [litres, price]] of Object.entries(expected['cellar-stock.csv'].stock)) {
    expect([held(code).volume / 1000, held(code).lot.price]).toEqual([litres, price]);
  }
  const before = book.bytes();
  expect(load()).toEqual([{}, {}, {}]);
  expect(Buffer.compare(book.bytes(), before)).toBe(0);
});
