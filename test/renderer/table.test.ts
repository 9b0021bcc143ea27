import { expect, it } from 'vitest';
import { exportOf, inPercent, sortRows } from '../../src/renderer/components/table.ts';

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

it('exports bare figures under headings that carry their unit', () => {
  const columns = [
    { heading: 'Tank', value: (row) => row.tank },
    { heading: 'Sugar', unit: 'g/L', value: (row) => row.sugar },
    { heading: 'Share', value: (row) => row.share, exported: inPercent((row) => row.share) },
    { heading: 'Gauge', value: () => 1, exported: false as const },
  ];
  const rows = [
    { tank: '=T1', sugar: 1.5, share: 0.07 },
    { tank: 'T2', share: NaN },
  ];
  expect(exportOf('Recipe', columns, rows)).toEqual({
    name: 'Recipe',
    headings: ['Tank', 'Sugar (g/L)', 'Share (%)'],
    rows: [
      ['=T1', 1.5, 7],
      ['T2', null, null],
    ],
  });
});
