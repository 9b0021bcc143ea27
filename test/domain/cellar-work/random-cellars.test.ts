import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replayCellar } from '../../../src/domain/book/cellar.ts';
import { isSound } from '../../../src/domain/cellar-work/preparing/work.ts';
import { cellarOf, L, opening, operation, order, result, tank } from '../../support/book.ts';
import { briefOf, into, prepare, solveAny } from '../../support/work.ts';

const vessel = fc.record({
  capacity: fc.constantFrom(600, 1000, 1500, 2500),
  fill: fc.constantFrom(0, 0, 0.3, 0.6, 0.97),
  heel: fc.constantFrom(0, 15, 40),
  alcohol: fc.integer({ min: 110, max: 140 }),
});
const wine = fc.record({
  litres: fc.constantFrom(500, 900, 1400),
  alcohol: fc.integer({ min: 120, max: 130 }),
  // Left to the proposal, or any vessels at all.
  choice: fc.option(
    fc.uniqueArray(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 2 }),
    {
      freq: 2,
    },
  ),
  inPlace: fc.boolean(),
});
const cellars = fc.record({
  vessels: fc.array(vessel, { minLength: 7, maxLength: 7 }),
  wines: fc.array(wine, { minLength: 1, maxLength: 3 }),
  settings: fc.record({
    transferLoss: fc.constantFrom(0, 5 * L),
    volumeStep: fc.constantFrom(0, L, 10 * L),
  }),
});

function cellarFrom({ vessels, wines, settings }) {
  const stocked = vessels
    .map((one, index) => ({ ...one, id: index + 1 }))
    .filter(({ fill }) => fill);
  return cellarOf({
    settings,
    vessels: vessels.map(({ capacity, heel }, n) =>
      tank(`T${n + 1}`, capacity, { heel: heel * L }),
    ),
    operations: stocked.map(({ id, capacity, fill }) =>
      opening(id, Math.round(capacity * fill), { composition: [{ variety: `T${id}`, share: 1 }] }),
    ),
    results: stocked.map(({ id, alcohol }) => result(id, 1, 'alcohol', alcohol / 10)),
    orders: wines.map(({ litres, alcohol }, index) =>
      order({
        reference: `W${index}`,
        volume: { min: 700 * litres, desired: L * litres, max: 1200 * litres },
        profile: { specs: [{ analyteId: 'alcohol', desired: alcohol / 10, min: 11.5, max: 13.5 }] },
      }),
    ),
  });
}

/** The book's own replay, which refuses any overdraft or overfill, and shares no code with the steps. */
function carryOut(cellar, stages) {
  const done = stages.flatMap(({ vessel, steps }) =>
    steps.flatMap(({ kind, from, volume, loss }) => {
      if (kind === 'drain') return [operation('loss', 20, vessel.id, { volume })];
      const draws = [{ vesselId: from?.id, volume, loss }];
      return from ? [operation('transfer', 20, vessel.id, { draws })] : [];
    }),
  );
  const operations = [...cellar.operations, ...done].map((one, n) => ({ ...one, id: n + 1 }));
  return replayCellar({ ...cellar, operations });
}

test('work that is called sound gives the checked wines when the book replays it', async () => {
  const seen = new Set();
  const holds = async (drawn) => {
    const cellar = cellarFrom(drawn);
    const transfers = cellar.operations.length > 0 && (await solveAny(briefOf(cellar).problem));
    if (!transfers) return;
    const destinations = drawn.wines.flatMap(({ choice, inPlace }, index) => {
      const home = inPlace && choice?.find((id) => drawn.vessels[id - 1].fill);
      return choice ? [into(`W${index}`, choice, home || null)] : [];
    });
    const { work, hasChanged } = await prepare(cellar, transfers, destinations, {
      solve: solveAny,
    });
    if (!isSound(work)) return void expect(work.obstacles).not.toEqual([]);

    const after = carryOut(cellar, work.stages);
    const { minTransfer, volumeStep } = cellar.settings;
    for (const { operation, movements } of after.entries) {
      if (operation.kind !== 'transfer') continue;
      const [{ vesselId, volume }] = operation.draws;
      expect(movements[0].after).toBeGreaterThanOrEqual(cellar.vessels[vesselId - 1].heel);
      expect(volume).toBeGreaterThanOrEqual(minTransfer);
      expect(volume % (volumeStep || 1)).toBe(0);
    }
    for (const { id, volume, recipe } of work.pumped.assessment.wines) {
      const vessels = work.stages
        .filter(({ blend }) => blend === id)
        .map(({ vessel }) => vessel.id);
      const held = after.holdings.filter(({ vessel }) => vessels.includes(vessel.id));
      expect(held.reduce((sum, one) => sum + one.volume, 0)).toBe(Math.round(volume * L));
      for (const { lot } of held) {
        const shares = Object.fromEntries(lot.composition.map((one) => [one.variety, one.share]));
        expect(Object.keys(shares).sort()).toEqual(recipe.map(({ from }) => from).sort());
        for (const { from, share } of recipe) {
          expect(Math.abs(shares[from] - share)).toBeLessThan(held.length > 1 ? 1e-3 : 1e-9);
        }
        expect(Math.abs(lot.readings.get('alcohol').value - 12.5)).toBeLessThan(1.0001);
      }
      if (held.length > 1) seen.add('split');
    }
    for (const { blend, steps } of work.stages) seen.add(blend ? steps[0].kind : 'spare');
    if (hasChanged) seen.add('replanned');
  };
  await fc.assert(fc.asyncProperty(cellars, holds), { seed: 20260320, numRuns: 60 });
  expect([...seen].sort()).toEqual(['drain', 'inPlace', 'pump', 'replanned', 'spare', 'split']);
}, 60_000);
