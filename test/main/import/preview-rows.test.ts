import { expect, it } from 'vitest';
import { importing, lines } from '../../support/importing.ts';

it('shows the first rows of a long file, and a later one that is at fault', () => {
  const vessels = Array.from({ length: 500 }, (_, i) => `T${i},5000,${i === 400 ? 'lots' : 4000}`);
  const file = lines('Tank,Capacity,Volume', 'North cellar', ...vessels);
  const { shownRows } = importing().preview('stock', file).tables[0];
  expect(shownRows).toHaveLength(31);
  expect(shownRows.slice(0, 2)).toEqual([
    { line: 2, cells: ['North cellar', '', ''], skipped: true, troubled: [] },
    { line: 3, cells: ['T0', '5000', '4000'], skipped: false, troubled: [] },
  ]);
  expect(shownRows.at(-1)).toMatchObject({
    line: 403,
    cells: ['T400', '5000', 'lots'],
    troubled: ['Volume'],
  });
});
