import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../src/domain/collections.ts';
import { matchingParts, totalShare } from '../../../src/domain/composition.ts';
import { lotPageOf, lotsOf } from '../../../src/domain/tracing/lot-views.ts';
import {
  cellarOf,
  failureOf,
  L,
  march,
  opening,
  operation,
  order,
  transfer,
} from '../../support/book.ts';
import { histories } from '../../support/histories.ts';

const brief = (lines) => lines.map(({ kind, lot, volume }) => [kind, lot?.vessel, volume / L]);

const cellar = cellarOf({
  orders: [order({ reference: 'Export' })],
  operations: [
    opening(1, 1000, { name: 'Hill' }),
    opening(2, 3000, { name: 'Plain' }),
    operation('transfer', 2, 3, { draws: [{ vesselId: 1, volume: 990 * L, loss: 10 * L }] }),
    transfer(2, { 2: 1010 }, 3, { lotName: 'Blend' }),
    operation('dispatch', 3, 3, { volume: 1000 * L, orderId: 1 }),
    transfer(4, { 2: 1000 }, 3, { lotName: 'Second' }),
    operation('gauge', 5, 3, { volume: 2020 * L }),
    operation('relabel', 6, 3, { lot: { name: 'Renamed' } }),
  ],
});

describe('the lots', () => {
  it('are those present and those gone, with the pumpings of one blend as one', () => {
    expect(lotsOf(cellar)).toMatchObject([
      { id: 6, name: 'Renamed', formerNames: ['Second'], until: null, left: 2020 * L },
      { id: 3, name: 'Blend', filled: 2000 * L, until: march(4), orders: ['Export'] },
      { id: 2, name: 'Plain', left: 990 * L },
      { id: 1, name: 'Hill', left: 0, until: march(2) },
    ]);
  });

  it.each([
    [{}, 4],
    [{ orderId: 1 }, 3],
    [{ lotName: 'W' }, 3],
  ])('of pumpings on two days with %o are %d', (more, count) => {
    const pumpings = [transfer(2, { 1: 5 }, 3, more), transfer(3, { 2: 5 }, 3, more)];
    const operations = [opening(1, 10), opening(2, 10), ...pumpings];
    expect(lotsOf(cellarOf({ operations }))).toHaveLength(count);
  });

  it('are found by any operation that filled them, and by no other', () => {
    expect(lotPageOf(cellar, 4, '2026-03-20').lot.id).toBe(3);
    expect(failureOf(() => lotPageOf(cellar, 5, '2026-03-20')).code).toBe('record.missing');
  });
});

describe('a trace', () => {
  it('of one step names the lots on each side', () => {
    const { near } = lotPageOf(cellar, 3, '2026-03-20');
    expect(brief(near.sources)).toEqual([
      ['transfer', 'T2', 1010],
      ['transfer', 'T1', 990],
    ]);
    expect(brief(near.destinations)).toEqual([
      ['dispatch', 'T3', 1000],
      ['inVessel', 'T3', 1000],
    ]);
  });

  it('of all the way follows a lot into what was dispatched and what is left', () => {
    const { full } = lotPageOf(cellar, 1, '2026-03-20');
    expect(brief(full.sources)).toEqual([
      ['opening', 'T1', 1000],
      ['gain', undefined, 4.95],
    ]);
    expect(brief(full.destinations)).toEqual([
      ['stock', 'T3', 499.95],
      ['dispatch', 'T3', 495],
      ['loss', undefined, 10],
    ]);
    expect(full.destinations[1]).toMatchObject({ order: 'Export', whole: 1000 * L });
  });

  it('gives a receipt its own name, even if it went on top of other wine', () => {
    const receipt = operation('receipt', 2, 1, { volume: 10 * L, lot: { name: 'Bought' } });
    const topped = cellarOf({ operations: [opening(1, 90, { name: 'Hill' }), receipt] });
    const { lot, full } = lotPageOf(topped, 2, '2026-03-20');
    expect([lot, ...full.sources.map((line) => line.lot)].map(({ name }) => name)).toEqual([
      'Hill',
      'Hill',
      'Bought',
    ]);
  });

  it('lists a dispatch that holds less than a millilitre of the lot', () => {
    const operations = [
      operation('opening', 1, 1, { volume: 1, lot: {} }),
      operation('receipt', 2, 1, { volume: 9000 * L, lot: {} }),
      operation('dispatch', 3, 1, { volume: L }),
    ];
    const { destinations } = lotPageOf(cellarOf({ operations }), 1, '2026-03-20').full;
    expect(destinations.at(-1)).toMatchObject({ kind: 'dispatch', volume: 0 });
  });

  it('balances on random histories, and agrees with the compositions', () => {
    const seen = new Set();
    const shareOf = (parts, variety) => totalShare(matchingParts(parts, { variety }));
    fc.assert(
      fc.property(histories, (operations) => {
        const random = cellarOf({ operations });
        for (const { id } of lotsOf(random)) {
          const { lot, near, full, composition } = lotPageOf(random, id, '2026-03-20');
          for (const { volume, sources, destinations } of [near, full]) {
            const sums = [sources, destinations].map((lines) =>
              sumOf(lines, (line) => line.volume),
            );
            expect(sums).toEqual([volume, volume]);
            for (const { kind } of [...sources, ...destinations]) seen.add(kind);
          }
          const received = full.sources.filter(({ kind }) => kind !== 'gain');
          for (const { note, volume } of received) {
            expect(Math.abs(volume - lot.filled * shareOf(composition, note))).toBeLessThan(1.01);
          }
          if (near.sources[0].kind !== 'opening') continue;
          for (const { vessel, volume, lot: held } of random.holdings.filter((each) => each.lot)) {
            const line = full.destinations.find(
              (end) => end.kind === 'stock' && end.lot.vessel === vessel.code,
            );
            const expected = volume * shareOf(held.composition, received[0].note);
            expect(Math.abs((line?.volume ?? 0) - expected)).toBeLessThan(1.51);
          }
        }
      }),
      { seed: 5, numRuns: 60 },
    );
    expect(seen.size).toBe(9);
  });
});
