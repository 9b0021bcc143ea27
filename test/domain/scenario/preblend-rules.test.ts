import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { adjustmentSchema } from '../../../src/domain/scenario/adjustment.ts';
import { ruleEdit } from '../../../src/domain/scenario/edit.ts';
import { revisionOf } from '../../../src/domain/scenario/preblends.ts';
import { solved } from '../../support/solving.ts';
import { cellar, steer } from './steer.ts';

const tanks = [1, 2, 3].map((number) => ({ name: `T${number}`, record: 10 + number }));
const mix = { kind: 'preblend', name: 'P', tanks };
const ruleOf = (rule, name = 'P') => ({ kind: 'preblendRule', name, rule });
const merlot = (sides) => ruleOf({ variety: 'Merlot', ...sides });
const esterToAlcohol = ruleOf({ numerator: 'ester', denominator: 'alcohol', max: 2 });

function benchWith(adjustments, changes = {}) {
  const bench = steer(cellar(changes));
  expect(bench.edit({ add: adjustments })).toBeUndefined();
  return bench;
}

const preblendIn = ({ adjusted }) => parseProblem(adjusted.problem, 'adjusted').preblends[0];
const addTo = (bench, rule) => bench.edit(ruleEdit(bench.adjusted, bench.adjustments, rule));

describe('a limit on a pre-blend’s share', () => {
  test('holds in the plan', async () => {
    const base = (id, price, variety) => ({
      id,
      volume: 3000,
      price,
      composition: [{ variety, share: 1 }],
    });
    const bench = benchWith([{ kind: 'baseBlends', names: ['P'] }, merlot({ min: 0.3 })], {
      objective: 'cost',
      bases: [base('T1', 2, 'Merlot'), base('T2', 1, 'Tannat')],
      targets: [{ id: 'A', volume: { min: 1000, max: 1000 } }],
    });
    const { problem } = bench.adjusted;
    const [{ recipe }] = assess(problem, (await solved(problem)).transfers).preblends;
    expect(recipe).toMatchObject([
      { from: 'T1', volume: 300 },
      { from: 'T2', volume: 700 },
    ]);
  });

  test('keeps its other side when it is given again, and may not cross it', () => {
    const bench = benchWith([mix, merlot({ min: 0.3 })]);
    bench.set({ '/preblends/0/shares/0/min': 0.4 });
    addTo(bench, merlot({ max: 0.6 }));
    expect(preblendIn(bench).shares).toEqual([{ variety: 'Merlot', min: 0.4, max: 0.6 }]);
    addTo(bench, merlot({ min: 0.1 }));
    expect(preblendIn(bench).shares).toEqual([{ variety: 'Merlot', min: 0.1, max: 0.6 }]);
    expect(addTo(bench, merlot({ min: 0.7 }))).toMatchObject({ code: 'crossed', max: 0.6 });
  });

  test('follows a change of name, and goes with its pre-blend', () => {
    const bench = benchWith([mix, merlot({ min: 0.3 })]);
    const renamed = { ...mix, name: 'Q' };
    bench.edit(revisionOf(bench.adjustments, mix, renamed));
    expect(preblendIn(bench)).toMatchObject({ id: 'Q', shares: [{ min: 0.3 }] });
    bench.edit({ remove: [renamed] });
    expect(bench.adjustments).toEqual([]);
  });

  test('takes its own numbers with it, and leaves those of the file’s rule on the same', () => {
    const preblends = [{ id: 'P', shares: [{ variety: 'Merlot', max: 0.9 }] }];
    const bench = benchWith([merlot({ min: 0.3 })], { preblends });
    bench.set({ '/preblends/0/shares/0/max': 0.8, '/preblends/0/shares/1/min': 0.4 });
    expect(bench.edit({ remove: [merlot({})] })).toBeUndefined();
    expect(preblendIn(bench).shares).toEqual([{ variety: 'Merlot', max: 0.8 }]);
    expect(bench.adjustments).toHaveLength(1);
  });
});

describe('a limit on a pre-blend’s ratio', () => {
  test('is stored as a ratio, and leaves out the tanks that cannot give one', () => {
    expect(adjustmentSchema.parse(esterToAlcohol)).toEqual(esterToAlcohol);
    const { bases } = cellar().problem;
    const water = { ...bases[1], analysis: { alcohol: 0, ester: 0 } };
    const bench = benchWith([mix, esterToAlcohol], { bases: bases.with(1, water) });
    expect(Object.keys(preblendIn(bench).sources)).toEqual(['T1']);
    expect(bench.adjusted.leftOut).toEqual([
      { wine: 'P', analyte: 'ester', tanks: ['T3'] },
      { wine: 'P', analyte: 'alcohol', tanks: ['T2'] },
    ]);
  });

  test('is refused if such a tank is forced in', () => {
    const bench = benchWith([mix]);
    bench.set({ '/preblends/0/sources/T3/minVolume': 100 });
    expect(addTo(bench, esterToAlcohol)).toEqual({
      code: 'lacksValue',
      tank: 'T3',
      analyte: 'ester',
    });
  });

  test('is set aside once no tank has the analyte', () => {
    const bases = [{ id: 'T1', volume: 3000, analysis: { alcohol: 12 } }];
    const later = cellar({ analytes: [{ id: 'alcohol' }], bases });
    expect([...adjust(later, [mix, esterToAlcohol]).setAside]).toEqual([
      [esterToAlcohol, { code: 'analyteGone' }],
    ]);
  });
});
