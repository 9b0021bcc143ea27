import { describe, expect, it } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { withLimit } from '../../../src/domain/problem/with-limit.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { MOST_ADJUSTMENTS } from '../../../src/domain/scenario/adjustment.ts';
import { editOf, lockOf } from '../../../src/domain/scenario/edit.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';
import { cellar, steer, tankUse } from './steer.ts';

const leastCost = { add: [{ kind: 'objective', objective: 'cost' }] };
const codesOf = ({ setAside }) => [...setAside.values()].map(({ code }) => code);

describe('an edit', () => {
  it('is taken back by setting the value that was there', () => {
    const planning = cellar();
    const bench = steer(planning);
    bench.set({ '/minTransfer': 50, '/targets/1/specs/ester/max': 30 });
    expect(bench.adjustments).toHaveLength(2);
    bench.set({ '/minTransfer': 100, '/targets/1/specs/ester/max': null });
    expect(bench.adjustments).toEqual([]);
    expect(bench.adjusted.problem).toBe(planning.problem);
  });

  it('is refused whole if it crosses two limits, and may move both past each other', () => {
    const bench = steer(cellar());
    const min = { '/targets/0/specs/alcohol/min': 13.5 };
    expect(bench.set({ '/minTransfer': 5, ...min })).toMatchObject({
      code: 'crossed',
      min: 13.5,
      max: 13,
    });
    expect(bench.adjustments).toEqual([]);
    expect(bench.set({ ...min, '/targets/0/specs/alcohol/max': 14 })).toBeUndefined();
    expect(bench.edit({ remove: [bench.adjustments[1]] })).toMatchObject({ code: 'crossed' });
  });

  it.each([
    ['/targets/0/specs/alcohol/desired', 0, 'notPositive'],
    ['/targets/0/sources/T1/maxShare', 1.5, 'outOfRange'],
    ['/targets/0/maxSources', 1.5, 'outOfRange'],
    ['/targets/0/volume/max', null, 'outOfRange'],
    ['/minTransfer', NaN, 'outOfRange'],
    ['/targets/0/volume/min', 0, 'needsMinimumVolume'],
    ['/bases/0/minUse', 3001, 'crossed'],
  ])('cannot set %s to %s', (path, value, code) => {
    expect(steer(cellar()).set({ [path]: value })).toMatchObject({ code });
  });

  it.each(['/name', '/bases/9/heel', '/targets/0/specs/ph/max', '/targets/0/shares/0/min', ''])(
    'at %j, where no number can be, is a bug',
    (path) => expect(() => steer(cellar()).set({ [path]: 1 })).toThrow('Nothing can be adjusted'),
  );

  it('past the most that a scenario holds is refused', () => {
    const add = Array.from({ length: MOST_ADJUSTMENTS + 1 }, (_, id) =>
      tankUse('T', id + 1, 'usedUp'),
    );
    expect(steer(cellar()).edit({ add })).toEqual({ code: 'tooLarge' });
  });

  it('takes any text as a name', () => {
    const [tank, analyte] = ['a/b~', '__proto__'];
    const bases = [{ id: tank, volume: 9, price: 1, analysis: { [analyte]: 1 } }];
    const targets = [{ id: 'constructor', volume: { max: 5 } }];
    const bench = steer({ problem: problemOf({ analytes: [{ id: analyte }], bases, targets }) });
    bench.set({ '/targets/0/specs/__proto__/max': 2, '/targets/0/sources/a~1b~0/maxShare': 0.5 });
    const [{ specs, sources }] = bench.adjusted.problem.targets;
    expect(Object.entries(specs)).toEqual([[analyte, { max: 2, weight: 1 }]]);
    expect(sources).toEqual({ [tank]: { maxShare: 0.5 } });
  });
});

describe('a tank that lacks a value', () => {
  it('is left out of the wine that now needs it, by name, and of no other', () => {
    const bench = steer(cellar());
    bench.set({ '/targets/0/specs/ester/desired': 20 });
    const { problem, leftOut } = bench.adjusted;
    expect(leftOut).toEqual([{ wine: 'A', analyte: 'ester', tanks: ['T3'] }]);
    expect(problem.targets.map(({ sources }) => sources)).toEqual([{ T1: {}, T2: {} }, undefined]);
  });

  it('comes back once only a weight is left of the analyte', () => {
    const bench = steer(cellar());
    bench.set({ '/targets/0/specs/ester/desired': 20, '/targets/0/specs/ester/weight': 3 });
    bench.set({ '/targets/0/specs/ester/desired': null });
    expect(bench.adjusted.leftOut).toEqual([]);
  });

  it('is left out of a plan for least cost, and pointers then skip it', () => {
    const planning = cellar();
    planning.problem.bases.reverse();
    const bench = steer(planning);
    bench.edit(leastCost);
    bench.set({ '/bases/0/heel': 7 });
    expect(bench.adjusted.leftOut).toEqual([{ analyte: 'price', tanks: ['T3'] }]);
    expect(bench.adjusted.problem.bases).toMatchObject([{ id: 'T2', heel: 7 }, { id: 'T1' }]);
  });

  it('is not left out if it must be used', () => {
    const [forced, usedUp] = [steer(cellar()), steer(cellar())];
    forced.set({ '/targets/0/sources/T3/minVolume': 100 });
    usedUp.edit({ add: [tankUse('T3', 13, 'usedUp')] });
    const lacks = (analyte) => ({ code: 'lacksValue', tank: 'T3', analyte });
    expect(forced.set({ '/targets/0/specs/ester/max': 20 })).toEqual(lacks('ester'));
    expect(forced.edit(leastCost)).toEqual(lacks('price'));
    expect(usedUp.edit(leastCost)).toEqual(lacks('price'));
  });
});

describe('a tank or a wine as a whole', () => {
  it('is excluded by a limit that a conflict can name, and a later change can lift', () => {
    const bench = steer(cellar());
    bench.edit({ add: [tankUse('T2', 12, 'excluded')] });
    bench.set({ '/targets/1/sources/T2/maxVolume': 300 });
    const limits = bench.adjusted.problem.targets.map(({ sources }) => sources.T2.maxVolume);
    expect(limits).toEqual([0, 300]);
  });

  it('is used up to within a step of its heel, whatever stock is supposed afterwards', () => {
    const bench = steer(cellar());
    bench.edit({ add: [tankUse('T1', 11, 'usedUp')] });
    expect(bench.adjusted.problem.bases[0].minUse).toBe(2945);
    bench.set({ '/bases/0/volume': 1000 });
    expect(bench.adjusted.problem.bases[0].minUse).toBe(945);
  });

  it.each([
    ['/bases/0/volume', 4000],
    ['/bases/0/heel', 0],
    ['/volumeStep', 1],
  ])('that is used up keeps its least use when %s takes an offered value', (path, value) => {
    const planning = cellar();
    const bench = steer(planning);
    bench.edit({ add: [tankUse('T1', 11, 'usedUp')] });
    const proved = withLimit(bench.adjusted.problem, path, value);
    bench.edit(editOf(planning, bench.adjusted, [{ path, value }]));
    expect(bench.adjusted.problem).toEqual(proved);
  });

  it('is locked to its recipe and no other', () => {
    const planning = cellar();
    const bench = steer(planning);
    const recipe = transfersOf(['T1', 'A', 800], ['T2', 'A', 400]);
    bench.edit({ add: [lockOf(planning, 'A', recipe)] });
    const accepts = (...more) =>
      assess(bench.adjusted.problem, [...more, ...transfersOf(['T2', 'B', 1000])]).accepted;
    expect(accepts(...recipe)).toBe(true);
    expect(accepts(...transfersOf(['T1', 'A', 810], ['T2', 'A', 400]))).toBe(false);
    expect(accepts(...recipe, ...transfersOf(['T3', 'A', 100]))).toBe(false);
    expect(bench.edit({ add: [tankUse('T2', 12, 'excluded')] })).toMatchObject({ code: 'crossed' });
  });
});

describe('with a pre-blend', () => {
  const planning = { problem: cellar({ preblends: [{ id: 'P', capacity: 500 }] }).problem };

  it('a tank is excluded from it too, and its own limits can be set', () => {
    const bench = steer(planning);
    bench.edit({ add: [{ kind: 'tankUse', tank: { name: 'T2' }, use: 'excluded' }] });
    bench.set({ '/preblends/0/capacity': 800, '/targets/0/sources/P/maxShare': 0.5 });
    const { preblends, targets } = bench.adjusted.problem;
    expect(preblends).toMatchObject([{ capacity: 800, sources: { T2: { maxVolume: 0 } } }]);
    expect(targets[0].sources.P).toEqual({ maxShare: 0.5 });
  });

  it('it is left out of a wine that needs a value which one of its tanks lacks', () => {
    const bench = steer(planning);
    bench.set({ '/targets/0/specs/ester/max': 30 });
    expect(bench.adjusted.leftOut).toEqual([{ wine: 'A', analyte: 'ester', tanks: ['T3', 'P'] }]);
  });

  it('it is locked with the wine that draws on it', () => {
    const bench = steer(planning);
    const filling = { id: 'P', recipe: [{ from: 'T2', volume: 200 }] };
    bench.edit({ add: [lockOf(planning, 'A', [{ from: 'P', volume: 200 }], [filling])] });
    const [{ sources }] = bench.adjusted.problem.preblends;
    expect(sources).toMatchObject({ T1: { maxVolume: 0 }, T2: { minVolume: 200, maxVolume: 200 } });
  });
});

describe('when the book changes under them, adjustments', () => {
  function made(values) {
    const bench = steer(cellar());
    bench.set(values);
    return bench.adjustments;
  }

  it('follow their records and rules through new names and a new order', () => {
    const adjustments = made({
      '/targets/1/sources/T1/maxShare': 0.5,
      '/targets/1/shares/1/max': 0.2,
    });
    const { problem, orderIds, vesselIds } = cellar();
    [problem.bases[0].id, problem.bases[1].id, problem.targets[1].id] = ['T2', 'T1', 'B bis'];
    for (const list of [problem.targets[1].shares, problem.targets, orderIds]) list.reverse();
    const [wine] = adjust({ problem, orderIds, vesselIds }, adjustments).problem.targets;
    expect(wine.sources).toEqual({ T2: { maxShare: 0.5 }, T1: {}, T3: {} });
    expect(wine.shares.map(({ max }) => max)).toEqual([0.2, 1]);
  });

  it('follow an analyte into another unit, or say that they cannot', () => {
    const adjustments = made({ '/targets/0/specs/ester/max': 20 });
    const inUnit = (unit) =>
      adjust(cellar({ analytes: [{ id: 'alcohol' }, { id: 'ester', unit }] }), adjustments);
    expect(inUnit('g/L').problem.targets[0].specs.ester.max).toBe(0.02);
    expect(codesOf(inUnit('points'))).toEqual(['otherUnit']);
  });

  it('are reported if their order or tank has gone, even when another has taken its name', () => {
    const adjustments = made({ '/targets/0/importance': 3, '/bases/0/heel': 9, '/minTransfer': 5 });
    const adjusted = adjust({ ...cellar(), orderIds: [7, 2], vesselIds: [8, 12, 13] }, adjustments);
    expect(codesOf(adjusted).sort()).toEqual(['tankGone', 'wineGone']);
    expect(adjusted.problem).toEqual({ ...cellar().problem, minTransfer: 5 });
  });

  it('are set aside if they now cross a limit, and their neighbours stay', () => {
    const spec = '/targets/0/specs/alcohol';
    const adjustments = made({ [`${spec}/max`]: 12.5, [`${spec}/desired`]: 12.4 });
    const planning = cellar();
    planning.problem.targets[0].specs.alcohol.min = 12.8;
    const { problem, setAside } = adjust(planning, adjustments);
    expect([...setAside.keys()]).toEqual([adjustments[0]]);
    expect(problem.targets[0].specs.alcohol).toMatchObject({ min: 12.8, max: 13, desired: 12.4 });
  });
});
