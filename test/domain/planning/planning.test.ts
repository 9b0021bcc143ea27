import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../../src/domain/book/analyses/built-in-analytes.ts';
import { assess } from '../../../src/domain/plan/assess.ts';
import { labelFaults } from '../../../src/domain/planning/label-check.ts';
import { describeNote } from '../../../src/domain/planning/notes.ts';
import { planningFor } from '../../../src/domain/planning/planning.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import {
  cellarOf,
  failureOf,
  L,
  march,
  opening,
  order,
  result,
  transfer,
} from '../../support/book.ts';

/** Each lot goes in the next tank, with its `levels` as results. */
function plan(wine, lots = [{}], { choice, today = march(10), ...records } = {}) {
  const operations = lots.map(({ name, colour, price, composition }, index) =>
    opening(index + 1, 5000, { name, colour, price, composition }),
  );
  const results = lots.flatMap(({ levels = {} }, index) =>
    Object.entries(levels).map(([analyte, value]) => result(index + 1, 2, analyte, value)),
  );
  const cellar = cellarOf({ operations, results, orders: [order(wine)], ...records });
  const planning = planningFor(cellar, today, choice);
  const noted = (code) =>
    planning.notes.filter((note) => note.code === code).map((note) => note.params);
  return { ...planning, target: planning.problem.targets[0], noted };
}

const limiting = (analyteId, limits) => ({ profile: { specs: [{ analyteId, ...limits }] } });

describe('label claims', () => {
  const origins = [
    { name: 'Napa', within: 'California' },
    { name: 'Oakville', within: 'Napa' },
  ];
  const napa = ['Napa', 'Oakville'];
  const all = { varieties: ['Merlot'], vintage: 2025, origin: 'napa' };
  const two = ['Merlot', 'Syrah'];

  it.each([
    [
      { ...all },
      [
        { variety: 'Merlot', min: 0.85 },
        { vintage: 2025, min: 0.85 },
        { origin: napa, min: 0.85 },
      ],
    ],
    [{ origin: 'Oakville', appellation: true }, [{ origin: 'Oakville', min: 1 }]],
    [
      { ...all, preset: 'us' },
      [
        { variety: 'Merlot', origin: napa, min: 0.75 },
        { vintage: 2025, min: 0.85 },
        { origin: napa, min: 0.75 },
      ],
    ],
    [
      { ...all, varieties: [], preset: 'us', appellation: true },
      [
        { vintage: 2025, min: 0.95 },
        { origin: napa, min: 0.85 },
      ],
    ],
    [{ varieties: two }, [{ variety: two, min: 1 }]],
    [{ varieties: two, preset: 'us' }, [{ variety: two, min: 1 }]],
    [{ varieties: two, preset: 'au' }, [{ variety: two, min: 0.85 }]],
  ])('%j become shares', (claims, shares) => {
    expect(plan({ claims }, [{}], { origins }).target.shares).toEqual(shares);
  });

  it.each([
    ['eu', 12.5, 12, 13],
    ['us', 12, 10.5, 13.5],
    ['us', 13.5, 12, 14],
    ['us', 14.5, 14.01, 15.5],
  ])('%s holds a stated %d%% between %d and %d', (preset, alcohol, min, max) => {
    const { target } = plan({ claims: { preset, alcohol } }, [{ levels: { alcohol: 13 } }]);
    expect(target.specs.alcohol).toMatchObject({ min, max });
  });

  it('say when the rules set no margin on alcohol', () => {
    const { target, noted } = plan({ claims: { preset: 'au', alcohol: 13 } });
    expect([target.specs, noted('label.noAlcoholMargin')]).toEqual([{}, [{ order: 'W' }]]);
  });

  it('are refused when they contradict the order', () => {
    const wine = { ...limiting('alcohol', { min: 14 }), claims: { alcohol: 12 } };
    expect(failureOf(() => plan(wine))?.code).toBe('order.againstLabel');
  });

  it('of several varieties are checked after solving', () => {
    const lots = two.map((variety) => ({ composition: [{ variety, share: 1 }] }));
    const { problem, labels } = plan({ claims: { varieties: two } }, lots);
    const faults = (merlot) => {
      const transfers = [
        { from: 'T1', to: 'W', volume: merlot },
        { from: 'T2', to: 'W', volume: 1000 - merlot },
      ];
      return labelFaults(labels, assess(problem, transfers).wines).map(({ code }) => code);
    };
    expect([600, 500, 400, 1000].map(faults)).toEqual([
      [],
      [],
      ['label.varietyOrder'],
      ['label.varietyAbsent'],
    ]);
  });
});

describe('legal ceilings', () => {
  const levels = { 'total-so2': 160, 'volatile-acidity': 0.3, sugar: 9 };

  it.each([
    ['red', {}, 150, 0.9808],
    ['white', {}, 200, 0.88272],
    ['white', limiting('sugar', { min: 5 }), 250, 0.88272],
    ['white', limiting('sugar', { desired: 9 }), 200, 0.88272],
    ['white', limiting('total-so2', { max: 120 }), 120, 0.88272],
  ])('of a %s with %j', (colour, wine, so2, acidity) => {
    const { specs } = plan({ colour, ...wine }, [{ colour, levels }]).target;
    expect([specs['total-so2'].max, specs['volatile-acidity'].max]).toEqual([so2, acidity]);
  });

  it('warn of an unmeasured lot, exclude nothing, and are checked after solving', () => {
    const { problem, target, noted, labels } = plan({ colour: 'red' }, [
      { colour: 'red', levels },
      { colour: 'red' },
    ]);
    expect([target.specs, target.sources]).toEqual([{}, undefined]);
    expect(noted('label.unmeasuredCeiling').map(({ vessels }) => vessels)).toEqual([
      ['T2'],
      ['T2'],
    ]);
    const { wines } = assess(problem, [{ from: 'T1', to: 'W', volume: 1000 }]);
    expect(labelFaults(labels, wines)).toMatchObject([
      { code: 'label.overCeiling', params: { max: 150 } },
    ]);
  });

  it('are the higher ones for a wine of unsettled colour', () => {
    const { target, noted } = plan({}, [
      { colour: 'red', levels },
      { colour: 'white', levels },
    ]);
    expect(target.specs['total-so2'].max).toBe(200);
    expect(noted('label.ceilingNeedsColour')).toHaveLength(2);
  });
});

describe('the lots of a wine', () => {
  const colours = [{ colour: 'red' }, { colour: 'white' }, { colour: 'rose' }, {}];
  const sourcesOf = ({ target }) => target.sources && Object.keys(target.sources);

  it('are of its colour, or of any if it has none', () => {
    const red = plan({ colour: 'red' }, colours);
    expect(sourcesOf(red)).toEqual(['T1']);
    expect(red.noted('leftOut.otherColour')[0].vessels).toEqual(['T2', 'T3']);
    expect(red.noted('leftOut.noColour')[0].vessels).toEqual(['T4']);
    expect(sourcesOf(plan({}, colours))).toBeUndefined();
  });

  it('never mix red and white in an EU rosé with no geographical indication', () => {
    const rose = (claims) =>
      plan({ colour: 'rose', otherColours: ['red', 'white'], claims }, colours);
    expect(sourcesOf(rose({}))).toEqual(['T2', 'T3']);
    expect(sourcesOf(rose({ origin: 'Gers' }))).toEqual(['T1', 'T2', 'T3']);
    expect(sourcesOf(rose({ preset: 'us' }))).toEqual(['T1', 'T2', 'T3']);
  });

  it('exclude, visibly, those with no value or no price', () => {
    const lots = [{ price: 1, levels: { sugar: 0 } }, { price: 0 }, { levels: { sugar: 2 } }];
    const planning = plan({ maxPrice: 2, ...limiting('sugar', { max: 4 }) }, lots);
    expect(sourcesOf(planning)).toEqual(['T1']);
    expect(planning.notes.slice(0, 2).map((note) => describeNote(note, 'en'))).toEqual([
      'Left out of W, with no price: T3.',
      'Left out of W, with no result for Residual sugar: T2.',
    ]);
    const cheapest = plan({}, lots, { choice: { objective: 'cost' } });
    expect(cheapest.problem.bases.map(({ id }) => id)).toEqual(['T1', 'T2']);
    expect(cheapest.noted('leftOut.noCost')).toEqual([{ vessels: ['T3'] }]);
  });

  it('need a hue, which is limited as a ratio', () => {
    const lots = [{ levels: { a420: 3, a520: 5 } }, { levels: { a420: 0.1, a520: 0 } }];
    const planning = plan({ profile: { hue: { max: 0.7 } } }, lots);
    expect(planning.target.ratios).toEqual([{ numerator: 'a420', denominator: 'a520', max: 0.7 }]);
    expect(sourcesOf(planning)).toEqual(['T1']);
  });

  it('are marked where a level is old, predicted, censored or an estimate', () => {
    const { noted } = plan(limiting('free-so2', { desired: 25 }), [], {
      today: '2026-06-05',
      operations: [opening(1, 500), opening(2, 500), transfer(21, { 1: 100, 2: 100 }, 3)],
      results: [result(1, 2, 'free-so2', 30), result(2, 20, 'free-so2', 5, '<')],
    });
    const marked = ['old', 'predicted', 'censored'].map(
      (mark) => noted(`reading.${mark}`)[0].vessels,
    );
    expect(marked).toEqual([['T1', 'T3'], ['T3'], ['T2', 'T3']]);
    expect(noted('reading.estimated')).toHaveLength(1);
  });

  it('names the old results of the same vessels in one note', () => {
    const specs = ['alcohol', 'sugar'].map((analyteId) => ({ analyteId, desired: 12 }));
    const { noted } = plan({ profile: { specs } }, [], {
      today: '2026-12-05',
      operations: [opening(1, 500)],
      results: [result(1, 2, 'alcohol', 12), result(1, 2, 'sugar', 2)],
    });
    expect(noted('reading.old')).toMatchObject([
      { vessels: ['T1'], analytes: [{ id: 'alcohol' }, { id: 'sugar' }] },
    ]);
  });
});

describe('the problem', () => {
  it.each([
    [{ desired: 1000 * L }, { min: 1000, desired: 1000, max: 1000 }],
    [{ max: 1000 * L }, { min: 1000, max: 1000 }],
    [
      { min: 900 * L, desired: 1000 * L },
      { min: 900, desired: 1000, max: 1000 },
    ],
    [{ desired: 1004 * L }, { min: 1010, desired: 1004, max: 1010 }],
    [
      { min: 995 * L, max: 1004 * L },
      { min: 995, max: 1004 },
    ],
  ])('gives the volume %j a range on the step', (volume, expected) => {
    const { target } = plan({ volume }, [{}], { settings: { volumeStep: 10 * L } });
    expect(target.volume).toEqual({ ...expected, weight: 1 });
  });

  it('is for the open orders, under ids that no vessel has', () => {
    const orders = [
      order({ reference: 'T1' }),
      order({ reference: 'T1 (2)' }),
      order({ status: 'blended' }),
    ];
    expect(plan({}, [{}], { orders }).problem.targets.map(({ id }) => id)).toEqual([
      'T1 (3)',
      'T1 (2)',
    ]);
    expect(plan({}, [{}], { orders, choice: { orderIds: [3] } }).target.id).toBe('W');
    expect(failureOf(() => plan({ status: 'cancelled' }))?.code).toBe('orders.noneToPlan');
  });

  it('lays an order over its style', () => {
    const specs = [
      { analyteId: 'sugar', max: 4 },
      { analyteId: 'ph', max: 3.4 },
    ];
    const styles = [{ name: 'Dry', profile: { specs } }];
    const { target } = plan({ styleId: 1, ...limiting('sugar', { max: 2 }) }, [], { styles });
    expect(target.specs).toEqual({ sugar: { max: 2, weight: 1 }, ph: { max: 3.4, weight: 1 } });
  });

  it('is in the units that the user reads', () => {
    const analytes = BUILT_IN_ANALYTES.map((analyte) =>
      analyte.id === 'total-acidity' ? { ...analyte, shownUnit: 'g/L tartaric' } : analyte,
    );
    const lots = [{ levels: { 'total-acidity': 2.452 } }];
    const { problem, target } = plan(limiting('total-acidity', { max: 4.904 }), lots, { analytes });
    expect(problem.analytes[0].unit).toBe('g/L tartaric');
    expect([problem.bases[0].analysis['total-acidity'], target.specs['total-acidity'].max]).toEqual(
      [3.752, 7.504],
    );
  });

  it('is always a valid file, and its notes read in both languages', () => {
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const colour = maybe(fc.constantFrom('red', 'white', 'rose'));
    const analyte = fc.constantFrom('ph', 'a420', 'a520', 'total-so2', 'volatile-acidity');
    const lot = fc.record({
      colour,
      price: maybe(fc.nat(3)),
      levels: fc.dictionary(analyte, fc.nat(3)),
    });
    const wine = fc.record({
      reference: fc.constantFrom('T1', 'W', '__proto__'),
      colour,
      otherColours: fc.subarray(['red', 'white']),
      maxPrice: maybe(fc.nat(3)),
      volume: fc.record({ max: fc.integer({ min: 1, max: 9000 * L }) }),
      claims: fc.record({
        preset: fc.constantFrom('eu', 'us', 'au'),
        alcohol: maybe(fc.constant(14)),
      }),
      profile: fc.record({
        hue: fc.record({ max: maybe(fc.nat(2)) }),
        specs: fc.array(fc.record({ analyteId: analyte, max: maybe(fc.nat(3)) }), { maxLength: 1 }),
      }),
    });
    const objective = fc.constantFrom('profile', 'cost');
    fc.assert(
      fc.property(wine, fc.array(lot, { maxLength: 4 }), objective, (wine, lots, objective) => {
        const { problem, notes } = plan(wine, lots, { choice: { objective } });
        expect(parseProblem(JSON.parse(JSON.stringify(problem)), 'book')).toEqual(problem);
        const texts = notes.flatMap((note) =>
          ['en', 'fr'].map((language) => describeNote(note, language)),
        );
        expect(texts.join()).not.toMatch(/undefined|NaN|\[object/);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
