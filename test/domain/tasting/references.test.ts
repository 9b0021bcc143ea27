import { expect, test } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../../src/domain/book/analyses/built-in-analytes.ts';
import { borrowingsFor } from '../../../src/domain/tasting/profile-copy.ts';
import { referencesInBook } from '../../../src/domain/tasting/references.ts';
import { cellarOf, L, march, opening, operation, result, transfer } from '../../support/book.ts';
import { problemOf } from '../../support/plans.ts';

test('lists lots, blends that have left the cellar and results, in the units of problems', () => {
  const cellar = cellarOf({
    analytes: BUILT_IN_ANALYTES.map((known) =>
      known.id === 'sugar' ? { ...known, shownUnit: 'mg/L' } : known,
    ),
    operations: [
      opening(1, 1000, { name: 'Light' }),
      opening(2, 500),
      transfer(3, { 1: 500, 2: 500 }, 3, { lotName: 'Cuvée' }),
      transfer(4, { 1: 100 }, 4),
      operation('bottling', 9, 3, { volume: 1000 * L }),
    ],
    results: [
      result(1, 2, 'alcohol', 11),
      result(1, 2, 'malic-acid', 0.05, '<'),
      result(2, 2, 'alcohol', 13),
      result(3, 5, 'sugar', 2),
    ],
  });
  const listed = referencesInBook(cellar).map(({ kind, name, lot, date, levels, isPredicted }) => [
    kind,
    name,
    lot,
    date,
    levels,
    isPredicted,
  ]);
  expect(listed).toEqual([
    ['lot', 'T1', 'Light', null, { alcohol: 11 }, false],
    ['lot', 'T4', 'Light', null, { alcohol: 11 }, false],
    ['blend', 'T3', 'Cuvée', march(3), { alcohol: 12, sugar: 2000 }, true],
    ['result', 'T3', null, march(5), { sugar: 2000 }, false],
    ['result', 'T1', null, march(2), { alcohol: 11 }, false],
    ['result', 'T2', null, march(2), { alcohol: 13 }, false],
  ]);
});

const borrowings = (specs, levels) => {
  const problem = problemOf({
    analytes: ['a', 'b', 'c/d', 'e'].map((id) => ({ id })),
    bases: [
      { id: 'T1', volume: 1, price: 1, analysis: { a: 1, b: 1, 'c/d': 1, e: 1 } },
      { id: 'T2', volume: 1, price: 1, analysis: { a: 1, b: 1, 'c/d': 1 } },
    ],
    targets: [{ id: 'W', volume: { max: 1 }, specs }],
  });
  return borrowingsFor(problem, 'W', { levels });
};

test('suggests the analytes that a wine desires, and tells what stands in the way of others', () => {
  const specs = { a: { desired: 2, max: 3 }, b: { desired: 1 } };
  expect(borrowings(specs, { a: 4.00000001, b: 0, 'c/d': 5, e: 6, price: 2 })).toMatchObject([
    { level: 4, isSuggested: true, isOutsideLimits: true },
    { level: undefined, isSuggested: false },
    { path: '/targets/0/specs/c~1d/desired', isSuggested: false, unmeasured: [] },
    { level: 6, isSuggested: false, unmeasured: ['T2'] },
  ]);
});

test('a wine with no profile is offered every analyte that costs it no tank', () => {
  expect(borrowings({}, { a: 4, e: 6 }).map(({ isSuggested }) => isSuggested)).toEqual([
    true,
    false,
  ]);
});
