import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumOf } from '../../../src/domain/collections.ts';
import { registerOf } from '../../../src/domain/tracing/register.ts';
import { cellarOf, failureOf, L, march, opening, operation, transfer } from '../../support/book.ts';
import { histories } from '../../support/histories.ts';

const days = (from, to) => ({ from: march(from), to: march(to) });

it('counts both days of the period, and opening stock whatever its date', () => {
  const draws = [{ vesselId: 1, volume: 300 * L, loss: 5 * L }];
  const cellar = cellarOf({
    operations: [
      { ...opening(1, 1000, { name: 'Hill' }), date: march(28) },
      operation('loss', 2, 1, { volume: 100 * L }),
      operation('receipt', 3, 2, { volume: 100 * L, lot: { name: 'Bought' } }),
      operation('transfer', 4, 2, { draws, lotName: 'Blend' }),
      operation('gauge', 4, 1, { volume: 597 * L }),
      operation('bottling', 5, 2, { volume: 150 * L }),
      transfer(6, { 1: 10 }, 3),
    ],
  });
  const { total, vessels, blends, movements } = registerOf(cellar, days(3, 5));
  expect(Object.values(total).map((volume) => volume / L)).toEqual([
    900, 100, 300, 300, 150, 3, 847,
  ]);
  expect(vessels.map(({ vessel }) => vessel)).toEqual(['T1', 'T2']);
  expect(blends).toMatchObject([
    { kind: 'inVessel', from: { name: 'Bought' }, into: { name: 'Blend' }, share: 0.25 },
    { kind: 'transfer', from: { name: 'Hill' }, volume: 300 * L, loss: 5 * L, share: 0.75 },
  ]);
  expect(movements.map(({ kind, change }) => [kind, change / L])).toEqual([
    ['receipt', 100],
    ['gauge', 2],
    ['bottling', -150],
  ]);
});

it('refuses a period that ends before it begins', () => {
  expect(failureOf(() => registerOf(cellarOf(), days(5, 4))).code).toBe('register.backwards');
});

it('balances to the millilitre on random histories, and each period opens as the last closed', () => {
  const day = fc.integer({ min: 1, max: 6 });
  let blended = 0;
  fc.assert(
    fc.property(histories, day, day, (operations, one, other) => {
      const cellar = cellarOf({ operations });
      const [from, to] = [one, other].sort();
      const { total, vessels, blends, movements } = registerOf(cellar, days(from, to));
      for (const { opening, received, pumpedIn, pumpedOut, shipped, losses, closing } of [
        total,
        ...vessels,
      ]) {
        expect(opening + received + pumpedIn - pumpedOut - shipped - losses).toBe(closing);
      }
      const pumpings = blends.filter(({ kind }) => kind === 'transfer');
      expect([total.pumpedIn, total.pumpedOut]).toEqual(
        Array(2).fill(sumOf(pumpings, ({ volume }) => volume)),
      );
      const listed = sumOf(movements, ({ change }) => change) - sumOf(blends, ({ loss }) => loss);
      expect(total.opening + listed).toBe(total.closing);

      const next = registerOf(cellar, days(to + 1, 9)).total;
      expect(next.opening).toBe(total.closing);
      expect(next.closing).toBe(sumOf(cellar.holdings, ({ volume }) => volume));
      blended += pumpings.length;
    }),
    { seed: 5, numRuns: 100 },
  );
  expect(blended).toBeGreaterThan(100);
});
