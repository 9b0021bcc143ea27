import { expect, it } from 'vitest';
import { sortRows } from '../../src/renderer/components/table.ts';

const sorted = (values: (string | number | undefined)[], direction: 'ascending' | 'descending') =>
  sortRows(
    values.map((value) => ({ value })),
    (row) => row.value,
    direction,
    'fr',
  ).map((row) => row.value);

it('sorts text as people expect', () => {
  expect(sorted(['T10', 'Foudre', 'T2', 'Été'], 'ascending')).toEqual([
    'Été',
    'Foudre',
    'T2',
    'T10',
  ]);
});

it('keeps missing values last in both directions', () => {
  expect(sorted([2, undefined, -1, 10], 'ascending')).toEqual([-1, 2, 10, undefined]);
  expect(sorted([2, undefined, -1, 10], 'descending')).toEqual([10, 2, -1, undefined]);
});
