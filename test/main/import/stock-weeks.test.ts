import { expect, it } from 'vitest';
import { importing } from '../../support/importing.ts';
import { RandomWeeks } from '../../support/random-weeks.ts';

const SEEDS = 3;
const WEEKS = 8;

it.each([
  ['names and varieties', {}, 0.9],
  ['names alone', { varieties: false }, 0.8],
  ['names, and no empty tanks', { emptyTanks: false }, 0.9],
  ['varieties alone', { names: false }, 0.8],
])(
  'weeks of files with %s give the true volumes, and no result of another wine',
  (_, style, least) => {
    const wrong = [];
    let [kept, wines] = [0, 0];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const cellar = new RandomWeeks(seed);
      const { apply, held } = importing();
      for (let week = 0; week <= WEEKS; week++) {
        const before = cellar.tanks.map(({ wine, litres }) => ({ wine, litres }));
        if (week > 0) cellar.work();
        const file = cellar.stockFile(style);
        apply('stock', file, { lists: 'whole' });
        for (const [index, { code, litres, wine }] of cellar.tanks.entries()) {
          expect(held(code)?.volume ?? 0, `seed ${seed}, week ${week}, ${code}`).toBe(
            litres * 1000,
          );
          if (litres === 0 || week === 0) continue;
          const level = held(code).lot.readings.get('alcohol')?.value;
          if (Math.abs(level - wine.alcohol) > 0.03)
            wrong.push(`seed ${seed}, week ${week}, ${code}`);
          if (wine === before[index].wine || wine.isBought) continue;
          wines++;
          if (level !== undefined) kept++;
        }
        if (week === WEEKS) expect(apply('stock', file).changes.total).toBe(0);
        apply('analyses', cellar.labFile());
      }
    }
    expect(wrong).toEqual([]);
    expect(kept / wines).toBeGreaterThan(least);
  },
);
