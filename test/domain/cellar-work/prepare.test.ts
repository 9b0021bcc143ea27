import { describe, expect, it } from 'vitest';
import { isSound } from '../../../src/domain/cellar-work/preparing/work.ts';
import { describeObstacle } from '../../../src/domain/cellar-work/sheet/obstacles.ts';
import { cellarOf, L, opening, order, result, tank } from '../../support/book.ts';
import { transfersOf } from '../../support/plans.ts';
import { briefOf, into, prepare, stepsIn } from '../../support/work.ts';

/** Tanks as `[capacity, volume, heel]`, numbered from T1, whose alcohol rises from 11 by ones. */
function cellarWith(tanks, orders, settings = {}) {
  const stocked = tanks.flatMap(([, volume], index) => (volume ? [[index + 1, volume]] : []));
  return cellarOf({
    vessels: tanks.map(([capacity, , heel = 0], index) =>
      tank(`T${index + 1}`, capacity, { heel: heel * L }),
    ),
    operations: stocked.map(([id, volume]) => opening(id, volume)),
    results: stocked.map(([id]) => result(id, 1, 'alcohol', 10 + id)),
    orders,
    settings,
  });
}

const wine = (reference, min, max, alcohol = undefined) =>
  order({
    reference,
    volume: { min: min * L, desired: max * L, max: max * L },
    profile: { specs: alcohol ? [{ analyteId: 'alcohol', ...alcohol }] : [] },
  });

describe('a proposal', () => {
  const recipe = transfersOf(['T1', 'A', 600], ['T2', 'A', 400]);
  const orders = [wine('A', 900, 1000)];

  it('takes the empty vessel with the least headspace, and warns of those left part-full', async () => {
    const cellar = cellarWith([[2000, 2000], [2000, 2000], [5000], [1010], [990]], orders);
    const { work, hasChanged } = await prepare(cellar, recipe);
    expect(stepsIn(work)).toEqual(['T2>T4 400', 'T1>T4 600', 'mix T4 1000']);
    expect(work.partFull.map(({ vessel }) => vessel.code).sort()).toEqual(['T1', 'T2']);
    expect(hasChanged).toBe(false);
  });

  it('blends in place, heel included, on a base that the plan empties anyway', async () => {
    const cellar = cellarWith([[1100, 620, 20], [2000, 2000], [1100]], [wine('A', 900, 1050)]);
    const { work } = await prepare(cellar, recipe);
    expect(stepsIn(work)).toEqual(['inPlace T1 620', 'T2>T1 400', 'mix T1 1020']);
  });

  it('drains the heel of a vessel that another wine empties first', async () => {
    const tanks = [[1000, 620, 20], [2000, 2000], [600]];
    const cellar = cellarWith(tanks, [wine('B', 1000, 1000), wine('A', 600, 600)]);
    const { work } = await prepare(cellar, transfersOf(['T2', 'B', 1000], ['T1', 'A', 600]));
    expect(stepsIn(work)).toEqual([
      ...['T1>T3 600', 'mix T3 600'],
      ...['drain T1 20', 'T2>T1 1000', 'mix T1 1000'],
    ]);
  });

  it('splits a large wine, with the same make-up in each vessel', async () => {
    const cellar = cellarWith([[2000, 2000], [2000, 2000], [750], [260]], orders);
    expect(stepsIn((await prepare(cellar, recipe)).work)).toEqual([
      ...['T2>T3 300', 'T1>T3 450', 'mix T3 750'],
      ...['T2>T4 100', 'T1>T4 150', 'mix T4 250'],
    ]);
  });

  it('says how much room is needed when there is none', async () => {
    const { work } = await prepare(cellarWith([[800, 800], [800, 800], [300]], orders), recipe);
    expect(work.obstacles.map((one) => describeObstacle(one, 'en', 'hL'))).toEqual([
      expect.stringContaining('A needs room for 10\u00a0hL'),
    ]);
  });
});

describe('a choice that changes the problem', () => {
  const tanks = [[2000, 700], [2000, 2000], [920], [500], [500]];
  const cellar = cellarWith(tanks, [wine('A', 900, 1000, { max: 11.5 })]);
  const recipe = transfersOf(['T1', 'A', 600], ['T2', 'A', 400]);

  it('caps the wine at its vessel', async () => {
    const { work, hasChanged } = await prepare(cellar, recipe, [into('A', [3])]);
    expect([hasChanged, work.stages[0].volume]).toEqual([true, 920 * L]);
    expect(work.stages[0].steps.at(-2).fills).toBe(true);
  });

  it('keeps the safety margin when it plans again', async () => {
    const brief = { ...briefOf(cellar), margin: 1 };
    const alcohol = async (options) => {
      const { work } = await prepare(
        cellar,
        transfersOf(['T1', 'A', 500], ['T2', 'A', 500]),
        [into('A', [3])],
        options,
      );
      return work.pumped.assessment.wines[0].analysis.alcohol;
    };
    expect(await alcohol({ brief })).toBeLessThanOrEqual(11.5 / 1.01 + 1e-6);
  });

  it('leaves the other wines their recipes', async () => {
    const two = cellarWith(tanks, [wine('A', 900, 1000), wine('B', 300, 500)]);
    const both = [...recipe, ...transfersOf(['T2', 'B', 333])];
    const { work } = await prepare(two, both, [into('A', [3]), into('B', [4])]);
    expect(stepsIn(work).slice(-3)).toEqual(['mix T3 920', 'T2>T4 333', 'mix T4 333']);
  });

  it('takes all that is in place', async () => {
    const { work } = await prepare(cellar, recipe, [into('A', [1], 1)]);
    expect(stepsIn(work)[0]).toBe('inPlace T1 700');
    expect(work.stages[0].volume).toBeLessThanOrEqual(1000 * L);
  });

  it('finds a recipe that divides, where a dose is too small to halve', async () => {
    const strict = cellarWith(tanks.with(0, [2000, 2000]), [wine('A', 900, 1000, { min: 11.06 })]);
    const dosed = transfersOf(['T1', 'A', 940], ['T2', 'A', 60]);
    const { work } = await prepare(strict, dosed, [into('A', [4, 5])]);
    const [first, second] = work.stages.map(({ steps }) => steps.map(({ volume }) => volume));
    expect(isSound(work)).toBe(true);
    expect(first).toEqual(second);
    expect(Math.min(...first)).toBeGreaterThanOrEqual(50 * L);
  });

  it.each([
    [[into('A', [4])], ['tooSmall']],
    [[into('A', [3, 3])], ['twice']],
    [[into('A', [3], 3)], ['notInPlace']],
    [[into('A', [2], 2)], ['overfilled', 'notReplanned']],
  ])('refuses %j', async (destinations, codes) => {
    const { work } = await prepare(cellar, recipe, destinations);
    expect(work.obstacles.map(({ code }) => code)).toEqual(codes);
  });
});

describe('two wines blended on each other’s base', () => {
  const tanks = [
    [2000, 1000],
    [2000, 1000],
  ];
  const orders = [wine('A', 500, 1500, { min: 11.2 }), wine('B', 500, 1500, { max: 11.8 })];
  const exchange = transfersOf(
    ['T1', 'A', 695],
    ['T2', 'A', 200],
    ['T2', 'B', 795],
    ['T1', 'B', 300],
  );
  const destinations = [into('A', [1], 1), into('B', [2], 2)];
  const settings = { transferLoss: 5 * L };

  it('go through a spare vessel, whose heel and hoses are allowed for', async () => {
    const cellar = cellarWith([...tanks, [5000], [300, 0, 10]], orders, settings);
    expect(stepsIn((await prepare(cellar, exchange, destinations)).work)).toEqual([
      'T2>T4 215',
      ...['inPlace T2 780', 'T1>T2 300', 'mix T2 1080'],
      ...['inPlace T1 695', 'T4>T1 200', 'mix T1 895'],
    ]);
  });

  it('say what spare is needed if there is none', async () => {
    const { work } = await prepare(cellarWith(tanks, orders, settings), exchange, destinations);
    expect(work.obstacles[0]).toEqual({
      code: 'noSpare',
      params: { vessel: 'T2', volume: 205 * L },
    });
  });
});

describe('a pre-blend whose vessel has a heel', () => {
  const recipe = transfersOf(['T1', 'P', 300], ['T2', 'P', 200], ['P', 'A', 500], ['T1', 'A', 500]);

  /** The wine would come closer to its profile with T5, which the recipe leaves out. */
  function prepareWith(stockOfT2, solve = undefined) {
    const cellar = cellarWith(
      [[2000, 2000], [2000, stockOfT2], [700, 0, 60], [1000], [2000, 2000]],
      [wine('A', 1000, 1000, { desired: 13 })],
    );
    const brief = briefOf(cellar, { preblends: [{ id: 'P' }] });
    brief.problem.targets[0].sources = { P: { minVolume: 500, maxVolume: 500 }, T1: {} };
    return prepare(cellar, recipe, [into('P', [3]), into('A', [4])], { brief, solve });
  }

  it('is mixed first, and enlarged in its own proportions with no search', async () => {
    const { work, hasChanged } = await prepareWith(2000, () => expect.unreachable());
    expect(stepsIn(work).slice(0, 3)).toEqual(['T2>T3 224', 'T1>T3 336', 'mix T3 560']);
    expect(stepsIn(work)).toContain('T3>T4 500');
    expect(hasChanged).toBe(false);
  });

  it('keeps its shares to a point when a tank is too low for that', async () => {
    const { work } = await prepareWith(220);
    expect(stepsIn(work).slice(0, 3)).toEqual(['T2>T3 220', 'T1>T3 340', 'mix T3 560']);
  });

  it('is planned afresh when its shares cannot be kept', async () => {
    const { work, hasChanged } = await prepareWith(200);
    expect([isSound(work), hasChanged]).toEqual([true, true]);
    expect(work.stages[0].volume).toBe(560 * L);
  });
});
