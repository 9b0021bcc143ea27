import { describe, expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';

/** 600 L of T1 and 400 L of T2 make 1,000 L at 12.2% vol, unless other volumes are given. */
function blend({ problem = {}, t1 = {}, t2 = {}, wine = {}, volumes = [600, 400] } = {}) {
  const fields = {
    analytes: [{ id: 'alcohol' }, { id: 'acidity' }],
    bases: [
      {
        id: 'T1',
        volume: 1000,
        price: 2,
        analysis: { alcohol: 13, acidity: 5 },
        composition: [{ variety: 'Syrah', vintage: 2025, share: 1 }],
        ...t1,
      },
      {
        id: 'T2',
        volume: 1000,
        price: 1,
        analysis: { alcohol: 11, acidity: 5 },
        composition: [{ variety: 'Merlot', share: 0.5 }],
        ...t2,
      },
    ],
    targets: [{ id: 'W', volume: { max: 2000 }, ...wine }],
    ...problem,
  };
  const transfers = volumes.map((volume, index) => ({ from: `T${index + 1}`, to: 'W', volume }));
  return assess(problemOf(fields), transfers);
}

const brokenIn = (changes) => blend(changes).brokenLimits.map(({ path }) => path);

describe('what transfers yield', () => {
  test('is the weighted mean of the bases', () => {
    const { accepted, wines, objective } = blend();
    expect(accepted).toBe(true);
    expect(wines[0]).toMatchObject({
      volume: 1000,
      analysis: { alcohol: 12.2, acidity: 5, price: 1.6 },
      composition: [
        { variety: 'Syrah', vintage: 2025, share: 0.6 },
        { variety: 'Merlot', share: 0.2 },
      ],
      costPerLitre: 1.6,
    });
    expect(objective).toBe(1600);
  });

  test('costs the hose losses and the extras, less the sales', () => {
    const { objective, tanks, wines } = blend({
      problem: { transferLoss: 10 },
      wine: { salePrice: 3, sources: { T1: { extraCost: 0.5 }, T2: {} } },
    });
    expect(objective).toBe(610 * 2 + 410 + 600 * 0.5 - 3000);
    expect(tanks[0]).toEqual({ id: 'T1', pumped: 610, drawn: 610, left: 390 });
    expect(wines[0].volume).toBe(1000);
  });

  test('leaves unknown what one base lacks', () => {
    const { wines, cost } = blend({
      problem: { objective: 'profile' },
      t2: { price: undefined, analysis: { alcohol: 11 } },
      wine: { volume: { min: 1, max: 2000 } },
    });
    expect(wines[0].analysis).toEqual({ alcohol: 12.2 });
    expect([cost, wines[0].cost, wines[0].costPerLitre]).toEqual([null, null, null]);
  });

  test('has an error that weighs the gaps beyond their tolerances', () => {
    const analytes = [
      { id: 'alcohol', tolerance: 0.02 },
      { id: 'acidity', tolerance: 0.1 },
    ];
    const { objective } = blend({
      problem: { objective: 'profile', volumeTolerance: 0.05, analytes },
      wine: {
        importance: 2,
        volume: { min: 1, desired: 1250, max: 2000 },
        specs: { alcohol: { desired: 10, weight: 3 }, acidity: { desired: 5.2 } },
      },
    });
    expect(objective).toBeCloseTo((2 * (3 * 0.2 + 0 + 0.15)) / 5, 12);
  });

  test('has no error for more than the desired volume', () => {
    const wine = { volume: { min: 1, desired: 500, max: 2000 } };
    expect(blend({ problem: { objective: 'profile' }, wine }).objective).toBe(0);
  });
});

describe('a limit is met within its tolerance and broken beyond it', () => {
  const ratio = { numerator: 'alcohol', denominator: 'acidity' };
  const onT1 = (rule) => ({ sources: { T1: rule, T2: {} } });
  // The factor moves the limit against the blend, from the value at which it is just met.
  test.each([
    ['/volume/min', (k) => ({ volume: { min: 1000 * k, max: 2000 } })],
    ['/volume/max', (k) => ({ volume: { max: 1000 / k } })],
    ['/specs/alcohol/min', (k) => ({ specs: { alcohol: { min: 12.2 * k } } })],
    ['/specs/alcohol/max', (k) => ({ specs: { alcohol: { max: 12.2 / k } } })],
    ['/specs/price/max', (k) => ({ specs: { price: { max: 1.6 / k } } })],
    ['/ratios/0/min', (k) => ({ ratios: [{ ...ratio, min: 2.44 * k }] })],
    ['/ratios/0/max', (k) => ({ ratios: [{ ...ratio, max: 2.44 / k }] })],
    ['/shares/0/min', (k) => ({ shares: [{ variety: 'Syrah', min: 0.6 * k }] })],
    ['/shares/0/max', (k) => ({ shares: [{ variety: 'Syrah', max: 0.8 / k }] })],
    ['/sources/T1/minShare', (k) => onT1({ minShare: 0.6 * k })],
    ['/sources/T1/maxShare', (k) => onT1({ maxShare: 0.6 / k })],
    ['/sources/T1/minVolume', (k) => onT1({ minVolume: 600 * k })],
    ['/sources/T1/maxVolume', (k) => onT1({ maxVolume: 600 / k })],
  ])('for a wine’s %s', (path, wineAt) => {
    expect(brokenIn({ wine: wineAt(1 + 9e-7) })).toEqual([]);
    expect(brokenIn({ wine: wineAt(1 + 2e-6) })).toEqual([`/targets/0${path}`]);
  });

  test.each([
    ['/minTransfer', (k) => ({ problem: { minTransfer: 400 * k } })],
    ['/volumeStep', (k) => ({ problem: { volumeStep: 200 }, volumes: [600, 200 * k] })],
    ['/bases/0/volume', (k) => ({ t1: { volume: 610 / k }, problem: { transferLoss: 10 } })],
    ['/bases/0/heel', (k) => ({ t1: { heel: 1000 - 600 / k } })],
    ['/bases/0/minUse', (k) => ({ t1: { minUse: 610 * k }, problem: { transferLoss: 10 } })],
  ])('for %s', (path, changesAt) => {
    expect(brokenIn(changesAt(1 + 9e-7))).toEqual([]);
    expect(brokenIn(changesAt(1 + 2e-6))).toEqual([path]);
  });

  test.each([1e-9, 1e7])('for an analyte %d times its size, even at a limit of 0', (size) => {
    const brokenAt = (level, max) =>
      brokenIn({
        t1: { analysis: { alcohol: level * size } },
        t2: { analysis: { alcohol: size } },
        wine: { specs: { alcohol: { max: max * size } } },
        volumes: [600],
      }).length;
    expect([brokenAt(1 + 9e-7, 1), brokenAt(1 + 2e-6, 1)]).toEqual([0, 1]);
    expect([brokenAt(9e-7, 0), brokenAt(2e-6, 0)]).toEqual([0, 1]);
  });
});

test('sources are counted', () => {
  expect(brokenIn({ wine: { maxSources: 2 } })).toEqual([]);
  expect(blend({ wine: { maxSources: 1 } })).toMatchObject({
    accepted: false,
    brokenLimits: [{ path: '/targets/0/maxSources', limit: 1, value: 2 }],
  });
});

test.each([
  [{ variety: ['Syrah', 'Merlot'] }, 0.8, 1],
  [{ variety: 'Grenache' }, 0, 0.2],
  [{ variety: 'Merlot', vintage: 2025 }, 0, 0.4],
  [{ variety: 'Syrah', vintage: 2024 }, 0, 0.2],
  [{ origin: 'Sarnac' }, 0, 1],
])('unknown wine counts towards the maximum of %j, never its minimum', (match, least, most) => {
  const brokenBy = (limits) => brokenIn({ wine: { shares: [{ ...match, ...limits }] } }).length;
  expect(brokenBy({ min: least, max: most })).toBe(0);
  expect([brokenBy({ min: least + 0.01 }), brokenBy({ max: most - 0.01 })]).toEqual([1, 1]);
});

test('a wine that is not made has no limits to meet but its volumes', () => {
  const wine = { specs: { alcohol: { min: 20 } }, sources: { T1: { minShare: 1 } } };
  expect(blend({ wine, volumes: [] })).toMatchObject({ accepted: true, objective: 0 });
  const forced = { sources: { T1: { minVolume: 5 } } };
  expect(brokenIn({ wine: forced, volumes: [] })).toEqual(['/targets/0/sources/T1/minVolume']);
});

describe('blending in place', () => {
  const problem = problemOf({
    minTransfer: 100,
    transferLoss: 10,
    volumeStep: 50,
    bases: [{ id: 'T1', volume: 1003, heel: 60, price: 1 }],
    targets: [
      { id: 'A', volume: { max: 2000 }, sources: { T1: { inPlace: true } } },
      { id: 'B', volume: { max: 2000 } },
    ],
  });
  const check = (stays, pumped) =>
    assess(problem, transfersOf(['T1', 'A', stays], ['T1', 'B', pumped]));

  test('takes the heel, with no pump minimum, loss or step', () => {
    expect(check(93, 900)).toMatchObject({
      accepted: true,
      tanks: [{ pumped: 910, drawn: 1003, left: 0 }],
    });
  });

  test.each([92, 94])('takes exactly what is left, not %d L', (stays) => {
    expect(check(stays, 900).brokenLimits).toMatchObject([{ path: '/bases/0/volume' }]);
  });

  test('does not let the pump reach the heel', () => {
    expect(check(43, 950).brokenLimits).toMatchObject([{ path: '/bases/0/heel' }]);
  });
});

test.each([
  ['from nowhere', 'constructor', 'W', 5],
  ['to nowhere', 'T2', '__proto__', 5],
  ['from a source that is not allowed', 'T3', 'W', 5],
  ['listed twice', 'T1', 'W', 5],
  ['of nothing', 'T2', 'W', 0],
  ['backwards', 'T2', 'W', -5],
  ['of NaN', 'T2', 'W', NaN],
  ['without end', 'T2', 'W', Infinity],
])('a transfer %s is stray', (_, from, to, volume) => {
  const problem = problemOf({
    bases: ['T1', 'T2', 'T3'].map((id) => ({ id, volume: 100, price: 1 })),
    targets: [{ id: 'W', volume: { max: 100 }, sources: { T1: {}, T2: {} } }],
  });
  expect(assess(problem, transfersOf(['T1', 'W', 10], [from, to, volume]))).toMatchObject({
    accepted: false,
    strayTransfers: [{ from, to, volume }],
    wines: [{ volume: 10 }],
  });
});
