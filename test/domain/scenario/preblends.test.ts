import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { sourceRulesOf } from '../../../src/domain/problem/sources.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { adjustmentAt, lockOf } from '../../../src/domain/scenario/edit.ts';
import { freeNames, revisionOf } from '../../../src/domain/scenario/preblends.ts';
import { preblendsToTry, housed, largestFamily } from '../../../src/domain/scenario/proposals.ts';
import { solved, workedCase } from '../../support/solving.ts';
import { cellar, steer, tankUse } from './steer.ts';

const tank = (name) => ({ name, record: 10 + Number(name[1]) });
const preblend = (name, ...tanks) => ({ kind: 'preblend', name, tanks: tanks.map(tank) });
const baseBlends = (...names) => ({ kind: 'baseBlends', names });
const volume = { min: 1000, max: 2000 };
const allowing = (id, ...tanks) => ({
  id,
  volume,
  sources: Object.fromEntries(tanks.map((name) => [name, {}])),
});

function benchWith(adjustments, changes = {}) {
  const bench = steer(cellar(changes));
  expect(bench.edit({ add: adjustments })).toBeUndefined();
  return bench;
}

/** By blend, what it may draw on. The problem must be a valid file. */
function sources({ adjusted: { problem } }) {
  parseProblem(problem, 'adjusted');
  return Object.fromEntries(
    [...problem.preblends, ...problem.targets].map((blend) => [
      blend.id,
      sourceRulesOf(problem, blend)
        .map(([id]) => id)
        .join(' '),
    ]),
  );
}

describe('a wine draws on a pre-blend only if it takes all that it may hold', () => {
  test('by the tanks that the order allows', () => {
    const targets = [allowing('A', 'T1', 'T2'), allowing('B', 'T2', 'T3')];
    const bench = benchWith([preblend('P', 'T1', 'T2')], { targets });
    expect(sources(bench)).toEqual({ P: 'T1 T2', A: 'T1 T2 P', B: 'T2 T3' });
    expect(bench.adjusted.barred).toEqual([{ wine: 'B', preblend: 'P', tanks: ['T1'] }]);
  });

  test.each([
    ['sources/T3/maxVolume', 0],
    ['sources/T3/maxShare', 0.2],
    ['specs/ester/max', 30],
  ])('by the user’s %s', (limit, value) => {
    const bench = benchWith([preblend('P', 'T1', 'T3')]);
    bench.set({ [`/targets/0/${limit}`]: value });
    expect(sources(bench).A).not.toContain('P');
    expect(bench.adjusted.barred).toEqual([{ wine: 'A', preblend: 'P', tanks: ['T3'] }]);
  });

  test('where a tank that the pre-blend cannot take counts for nothing', () => {
    const targets = [allowing('A', 'T1', 'T2'), allowing('B', 'T1', 'T2')];
    const bench = benchWith([preblend('P', 'T1', 'T2', 'T3')], { targets });
    expect(bench.adjusted.barred).toHaveLength(2);
    bench.edit({ add: [tankUse('T3', 13, 'excluded')] });
    expect(sources(bench)).toEqual({ P: 'T1 T2', A: 'T1 T2 P', B: 'T1 T2 P' });
  });

  test('while a file’s pre-blend keeps its meaning, until the user excludes a tank', () => {
    const targets = [allowing('A', 'T1', 'P'), allowing('B', 'T1', 'P')];
    const bench = benchWith([], { targets, preblends: [{ id: 'P' }] });
    bench.set({ '/targets/1/sources/T1/maxVolume': 0 });
    expect(sources(bench)).toMatchObject({ A: 'T1 P', B: 'T1' });
  });

  test('and a draw that is forced is not barred unseen', () => {
    const bench = benchWith([preblend('P', 'T1', 'T2')]);
    bench.set({ '/targets/0/sources/P/minVolume': 100 });
    expect(bench.set({ '/targets/0/sources/T2/maxVolume': 0 })).toEqual({
      code: 'sourceBarred',
      wine: 'A',
      source: 'P',
    });
  });

  test('and a locked wine keeps its pre-blend', async () => {
    const bench = benchWith([preblend('P', 'T1', 'T2')]);
    bench.set({ '/targets/0/sources/P/minVolume': 500 });
    const plan = async () => {
      const { problem } = bench.adjusted;
      return assess(problem, (await solved(problem)).transfers);
    };
    const { wines, preblends } = await plan();
    const lock = lockOf(bench.adjusted.planning, 'A', wines[0].recipe, preblends);
    expect(bench.edit({ add: [lock] })).toBeUndefined();
    expect((await plan()).wines[0].recipe).toEqual(wines[0].recipe);
  });
});

describe('a pre-blend', () => {
  test('keeps its limits through a change of name, and takes them when it goes', () => {
    const [former, next] = [preblend('P', 'T1', 'T2'), preblend('Q', 'T1', 'T2')];
    const bench = benchWith([former]);
    const { planning, problem } = bench.adjusted;
    const change = { path: '/preblends/0/specs/ester/max', value: 30 };
    bench.edit({ add: [adjustmentAt(planning, problem, change)] });
    expect(bench.edit(revisionOf(bench.adjustments, former, next))).toBeUndefined();
    expect(bench.adjusted.problem.preblends).toMatchObject([
      { id: 'Q', specs: { ester: { max: 30 } } },
    ]);
    expect(bench.edit({ remove: [next] })).toBeUndefined();
    expect(bench.adjustments).toEqual([]);
  });

  test('may not take the name of a tank or a wine', () => {
    expect(steer(cellar()).edit({ add: [preblend('A', 'T1')] })).toEqual({ code: 'nameTaken' });
    expect(freeNames(new Set(['Base 1']), 'Base', 2)).toEqual(['Base 2', 'Base 3']);
  });

  test('passes over a tank that has gone, and is set aside with its last', () => {
    const { problem, setAside } = adjust(cellar(), [
      preblend('P', 'T1', 'T9'),
      preblend('Q', 'T9'),
    ]);
    expect(problem.preblends).toMatchObject([{ id: 'P', sources: { T1: {} } }]);
    expect([...setAside.values()]).toEqual([{ code: 'tankGone' }]);
  });

  test('of the file can be removed', () => {
    const file = { targets: [allowing('A', 'T1', 'P')], preblends: [{ id: 'P' }] };
    expect(sources(benchWith([{ kind: 'noPreblend', name: 'P' }], file))).toEqual({ A: 'T1' });
  });
});

describe('base blends', () => {
  test('are all that the wines draw on, and hold the tanks that suit them all', () => {
    const targets = [allowing('A', 'T1', 'T2'), { id: 'B', volume }];
    const bench = benchWith([baseBlends('X', 'Y')], { targets });
    expect(sources(bench)).toEqual({ X: 'T1 T2', Y: 'T1 T2', A: 'X Y', B: 'X Y' });
    bench.edit({ add: [tankUse('T2', 12, 'excluded')] });
    const { problem } = bench.adjusted;
    expect(problem.preblends.map((one) => one.sources.T2.maxVolume)).toEqual([0, 0]);
  });

  test('are refused where no tank suits every wine, or a wine must draw on a tank', () => {
    const apart = cellar({ targets: [allowing('A', 'T1'), allowing('B', 'T2')] });
    expect(steer(apart).edit({ add: [baseBlends('X')] })).toEqual({ code: 'noCommonTank' });
    const bench = steer(cellar());
    bench.set({ '/targets/0/sources/T1/minVolume': 100 });
    expect(bench.edit({ add: [baseBlends('X')] })).toMatchObject({ code: 'sourceBarred' });
  });

  test('can serve the wines of one colour, and leave the others to their tanks', () => {
    const targets = [allowing('A', 'T1', 'T2'), allowing('B', 'T3')];
    const [family] = largestFamily(cellar({ targets }).problem);
    const bench = benchWith([{ ...baseBlends('X'), wines: [{ name: family.id, record: 1 }] }], {
      targets,
    });
    expect(sources(bench)).toEqual({ X: 'T1 T2', A: 'X', B: 'T3' });
  });

  test('match two profiles when there are two, and not when there is one', async () => {
    const targets = [12, 14].map((desired) => ({
      id: `W${desired}`,
      volume: { min: 1000, max: 1000 },
      specs: { alcohol: { desired } },
    }));
    const errorWith = async (...names) =>
      (await solved(benchWith([baseBlends(...names)], { targets }).adjusted.problem)).objective;
    expect(await errorWith('X')).toBeCloseTo(1 / 13, 3);
    expect(await errorWith('X', 'Y')).toBeCloseTo(0, 3);
  });
});

describe('a pre-blend against the pump minimum', () => {
  test('is tried only where the pump minimum is at fault', async () => {
    const problem = { ...workedCase('preblend-beats-pump'), preblends: [] };
    expect(preblendsToTry(problem, await solved(problem))).toEqual([[['T1', 'T2']]]);
    const conflict = [{ path: '/targets/0/specs/oak/min', value: 90 }];
    expect(preblendsToTry(problem, { conflict })).toEqual([]);
  });

  test('goes in the smallest vessel that holds it', () => {
    const vessels = [900, 300, 500].map((capacity, record) => ({ name: 'V', record, capacity }));
    const made = ['P', 'Q'].map((id) => ({ id, volume: 400 }));
    const tried = ['P', 'Q', 'R'].map((name) => preblend(name, 'T1'));
    expect(housed(tried, made, vessels).map(({ capacity }) => capacity)).toEqual([500, 900]);
  });
});
