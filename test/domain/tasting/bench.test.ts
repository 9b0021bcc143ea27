import { expect, test } from 'vitest';
import { GRADUATIONS } from '../../../src/domain/scenario/notebook.ts';
import { smallDoseWarning } from '../../../src/domain/tasting/bench-wording.ts';
import {
  benchRecipe,
  dosesIn,
  samplesToFetch,
  sampleToMeasure,
} from '../../../src/domain/tasting/bench.ts';
import { transfersOf } from '../../support/plans.ts';
import { randomFrom } from '../../support/problems.ts';

const glassware = { sample: 100, graduation: 0.1 } as const;
const dosed = (mix) => mix.doses.map(({ from, millilitres }) => [from, millilitres]);

test('thirds are rounded so that they fill the sample', () => {
  const thirds = transfersOf(['T1', 'W', 500], ['T2', 'W', 500], ['T3', 'W', 500], ['T1', 'X', 9]);
  const { doses } = benchRecipe(thirds, 'W', glassware).wine;
  expect(doses.map(({ millilitres }) => millilitres)).toEqual([33.4, 33.3, 33.3]);
  expect(doses.map(({ level }) => level)).toEqual([33.4, 66.7, 100]);
  expect(benchRecipe(thirds, 'Not made', glassware)).toBeUndefined();
});

test('a pre-blend is mixed first and then drawn, and only its tanks are fetched', () => {
  const transfers = transfersOf(
    ['T1', 'P', 100],
    ['T2', 'P', 300],
    ['P', 'W', 200],
    ['T1', 'W', 800],
  );
  const recipe = benchRecipe(transfers, 'W', glassware);
  expect(recipe.preblends.map(dosed)).toEqual([
    [
      ['T2', 75],
      ['T1', 25],
    ],
  ]);
  expect(dosed(recipe.wine)).toEqual([
    ['T1', 80],
    ['P', 20],
  ]);
  expect(Object.fromEntries(samplesToFetch([recipe, recipe]))).toEqual({ T1: 210, T2: 150 });
});

test('a dose that is too small is told, with a sample that would do if there is one', () => {
  const warning = (litres) => {
    const transfers = transfersOf(['T1', 'W', 1000 - litres], ['T2', 'W', litres]);
    return smallDoseWarning(dosesIn(benchRecipe(transfers, 'W', glassware)), glassware, 'en');
  };
  expect(warning(10)).toBeUndefined();
  expect(warning(4)).toMatch(/under 1\smL.*A sample of 250\smL/);
  expect(warning(0.001)).toMatch(/finer pipette/);
});

test('any doses add up, lie within a graduation, and can be measured in the advised sample', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = randomFrom(seed);
    const transfers = Array.from({ length: random.whole(1, 12) }, (_, index) => {
      return { from: `T${index}`, to: 'W', volume: 10 ** random.between(1, 4) };
    });
    const glass = { sample: random.whole(10, 1000), graduation: random.pick(GRADUATIONS) };
    const { doses } = benchRecipe(transfers, 'W', glass).wine;
    expect(doses.at(-1).level).toBe(glass.sample);
    for (const { millilitres, share } of doses) {
      const graduations = millilitres / glass.graduation;
      expect(graduations).toBeCloseTo(Math.round(graduations), 6);
      expect(Math.abs(millilitres - share * glass.sample)).toBeLessThan(glass.graduation);
    }
    const sample = sampleToMeasure(doses, glass);
    const larger = sample ? benchRecipe(transfers, 'W', { ...glass, sample }).wine.doses : [];
    expect(larger.filter(({ isTooSmall }) => isTooSmall)).toEqual([]);
  }
});
