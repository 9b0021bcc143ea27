import { copyFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FORMAT_1_BOOK, holding, L, scratchBookPath } from '../../support/book.ts';
import { startSession } from './session.ts';

// The fixture stands for the books that users have: mend the code or add a migration, never it.
it('opens a book of format 1 whole', () => {
  const path = scratchBookPath();
  copyFileSync(FORMAT_1_BOOK, path);
  const { books, call } = startSession(path);
  const cellar = books.own().cellar();
  const lists = ['vessels', 'operations', 'results', 'orders', 'styles', 'varieties', 'origins'];
  expect(lists.map((list) => cellar[list].length)).toEqual([20, 23, 355, 6, 2, 10, 3]);
  expect(books.own().read((db) => db.pragma('foreign_key_check'))).toEqual([]);
  expect(cellar.settings).toMatchObject({ volumeUnit: 'hL', minTransfer: 200 * L });
  expect(cellar.labelRules.au.redSo2).toBe(250);

  const blend = holding(cellar, 'C15');
  expect(blend.volume).toBe(3800 * L);
  expect(blend.lot.price).toBeCloseTo((24 * 0.96 + 14 * 1.38) / 38, 9);
  expect(blend.lot.readings.get('3MH').value).toBeCloseTo((24 * 1520 + 14 * 1080) / 38, 9);
  const relabelled = holding(cellar, 'C11').lot;
  expect(relabelled.composition).toEqual([{ variety: 'Tannat', vintage: 2026, share: 0.9 }]);
  expect(relabelled.readings.get('Rotundone').value).toBe(16);
  expect(relabelled.readings.get('malic-acid').qualifier).toBe('<');

  const amended = call('operations.list').lines.filter(({ version }) => version > 1);
  expect(amended.map(({ cancelled, versions }) => [cancelled, versions[1].reason])).toEqual([
    [true, 'Entered twice'],
    [false, 'Misread on the cellar sheet'],
  ]);
  expect(cellar.orders.at(-1)).toMatchObject({
    otherColours: ['white'],
    profile: { shares: [{ variety: 'Chardonnay', max: 0.1 }] },
  });
  const { analytes, targets } = call('orders.problem').problem;
  expect(analytes).toContainEqual({ id: 'total-acidity', unit: 'g/L tartaric', tolerance: 0.02 });
  expect(targets.map(({ id }) => id)).toEqual(['D-101', 'D-102', 'D-103', 'D-104']);
  expect(targets[0].shares[2].origin).toHaveLength(3);
});
