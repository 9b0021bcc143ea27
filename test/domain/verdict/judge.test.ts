import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../../src/domain/book/analyses/built-in-analytes.ts';
import { assess } from '../../../src/domain/plan/assess.ts';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { planningFor } from '../../../src/domain/planning/planning.ts';
import { requirementsOf } from '../../../src/domain/requirements/requirements.ts';
import { describeDeparture, describeUnchecked } from '../../../src/domain/verdict/describe.ts';
import { departuresOf } from '../../../src/domain/verdict/judge.ts';
import { heldWine, plannedWine } from '../../../src/domain/verdict/judged-wine.ts';
import {
  cellarOf,
  holding,
  L,
  march,
  opening,
  order,
  result,
  transfer,
} from '../../support/book.ts';

const LEGAL = { 'total-so2': 90, 'volatile-acidity': 0.4 };
const of = (variety, share = 1, more = {}) => ({ variety, share, ...more });
const limiting = (analyteId, limits) => ({ profile: { specs: [{ analyteId, ...limits }] } });

/** Each lot goes in the next tank. A level is a value, or a value and its qualifier. */
function cellarWith(wine, lots, { operations = [], ...records } = {}) {
  const tanks = lots.map(({ levels = LEGAL, ...lot }, index) => ({
    opened: opening(index + 1, 5000, { colour: 'red', ...lot }),
    results: Object.entries(levels).map(([id, level]) =>
      result(index + 1, 2, id, ...[level].flat()),
    ),
  }));
  return cellarOf({
    operations: [...tanks.map(({ opened }) => opened), ...operations],
    results: tanks.flatMap(({ results }) => results),
    orders: [order(wine)],
    ...records,
  });
}

function told(cellar, wine, language = 'en') {
  const { departures, unchecked } = departuresOf(requirementsOf(cellar, cellar.orders[0]), wine);
  const wording = wordingFor(language);
  return [
    ...departures.map((one) => describeDeparture(one, wording)),
    ...unchecked.map((one) => describeUnchecked(one, wording)),
  ].map((sentence) => sentence.replace(/\s/g, ' '));
}

function held(wine, lot = {}, { litres = 1000, language, ...records } = {}) {
  const cellar = cellarWith(wine, [lot], records);
  return told(cellar, heldWine(cellar, holding(cellar, 'T1').lot, litres * L), language);
}

function planned(wine, lots, volumes) {
  const cellar = cellarWith(wine, lots);
  const { problem, lotColours } = planningFor(cellar, march(10));
  const open = { ...problem, targets: [{ ...problem.targets[0], sources: undefined }] };
  const transfers = volumes.map((volume, index) => ({ from: `T${index + 1}`, to: 'W', volume }));
  return told(cellar, plannedWine(problem, assess(open, transfers).wines[0], lotColours));
}

describe('a wine in the book', () => {
  it('is told the law first, then its label, then its order', () => {
    const wine = { colour: 'red', maxPrice: 1.4, claims: { varieties: ['Merlot'] } };
    const lot = {
      price: 1.4006,
      composition: [of('Merlot', 0.78), of('Syrah', 0.22)],
      levels: { ...LEGAL, 'total-so2': 160 },
    };
    expect(held(wine, lot, { litres: 900 })).toEqual([
      'Total SO₂: 160 mg/L (measured), above the legal ceiling of 150 mg/L.',
      'The label cannot say “Merlot”: its share is 78%, and must be at least 85%.',
      'Volume: 900 L, where the order asks for at least 1,000 L.',
      'Price per litre: 1.401, where the order asks for at most 1.40.',
    ]);
    expect(held(wine, lot, { language: 'fr' })[1]).toBe(
      'L’étiquette ne peut pas porter « Merlot » : sa part est de 78 %, et il faut au moins 85 %.',
    );
  });

  it('keeps a stated volume exactly, and a desired one within the tolerance', () => {
    const stated = { volume: { min: 1000 * L, max: 1200 * L } };
    expect([999, 1000, 1201].map((litres) => held(stated, {}, { litres }).length)).toEqual([
      1, 0, 1,
    ]);
    expect([989, 995, 1005, 1011].map((litres) => held({}, {}, { litres }).length)).toEqual([
      1, 0, 0, 1,
    ]);
  });

  it('is never passed on what is unknown', () => {
    const wine = {
      colour: 'red',
      maxPrice: 2,
      claims: { vintage: 2025 },
      ...limiting('ph', { max: 3.6 }),
    };
    const lot = {
      colour: null,
      composition: [{ vintage: 2025, share: 0.8 }],
      levels: { 'total-so2': 90 },
    };
    expect(held(wine, lot)).toEqual([
      'The legal ceiling for Volatile acidity could not be checked: a result is missing.',
      'The claim “2025” could not be checked: part of the composition is unknown.',
      'Colour could not be checked: the wine’s colour is not recorded.',
      'pH could not be checked: a result is missing.',
      'Price per litre could not be checked: a price is missing.',
    ]);
  });

  it.each([
    [{ max: 3 }, [2, '<'], undefined],
    [{ max: 1 }, [2, '<'], /could not be checked/],
    [{ min: 1 }, [2, '<'], /could not be checked/],
    [{ min: 3 }, [2, '<'], /asks for at least 3/],
    [{ max: 3 }, [2, '>'], /could not be checked/],
    [{ max: 1 }, [2, '>'], /asks for at most 1/],
  ])('against %j, takes the censored result %j for what it proves', (limits, sugar, expected) => {
    const found = held(limiting('sugar', limits), { levels: { ...LEGAL, sugar } });
    expect(found).toEqual(expected ? [expect.stringMatching(expected)] : []);
  });

  it('is judged in the unit shown, and says when a level is only predicted', () => {
    const analytes = BUILT_IN_ANALYTES.map((one) =>
      one.id === 'volatile-acidity' ? { ...one, shownUnit: 'meq/L' } : one,
    );
    const lots = [1, 1.2].map((acidity) => ({ levels: { ...LEGAL, 'volatile-acidity': acidity } }));
    const operations = [transfer(5, { 1: 500, 2: 500 }, 3)];
    const cellar = cellarWith({}, lots, { analytes, operations });
    expect(told(cellar, heldWine(cellar, holding(cellar, 'T3').lot))).toEqual([
      'Volatile acidity: 22.43 meq/L (predicted), above the legal ceiling of 20 meq/L.',
    ]);
  });

  it('has the sweet ceiling only while it is as sweet as its order', () => {
    const sweet = (sugar) =>
      held(
        { colour: 'red', ...limiting('sugar', { min: 6 }) },
        { levels: { ...LEGAL, 'total-so2': 180, sugar } },
      );
    expect(sweet(7)).toEqual([]);
    expect(sweet(3)[0]).toMatch(/legal ceiling of 150/);
  });

  it.each([
    ['red', 180, /ceiling of 150/],
    ['white', 180, undefined],
    [null, 180, /colour is not recorded/],
    [null, 210, /ceiling of 200/],
  ])('of an order with no colour has the ceiling of its own: %s at %d', (colour, so2, expected) => {
    const found = held({}, { colour, levels: { ...LEGAL, 'total-so2': so2 } });
    expect(found).toEqual(expected ? [expect.stringMatching(expected)] : []);
  });

  it('tells the order’s alcohol from the label’s', () => {
    const wine = { claims: { alcohol: 13 }, ...limiting('alcohol', { min: 12.8 }) };
    const at = (alcohol) => held(wine, { levels: { ...LEGAL, alcohol } });
    expect(at(12.6)).toEqual([expect.stringMatching(/order asks for at least 12.8/)]);
    expect(at(12.4)[0]).toMatch(/cannot say “13 % vol”.*at least 12.5/);
  });
});

describe('a planned wine', () => {
  it('names its varieties in order, and has each', () => {
    const lots = [{ composition: [of('Merlot')] }, { composition: [of('Syrah')] }];
    const wine = { claims: { varieties: ['Merlot', 'Syrah'] }, maxSources: 1 };
    expect(planned(wine, lots, [1000])).toEqual([expect.stringMatching(/has no Syrah/)]);
    expect(planned(wine, lots, [400, 600])).toEqual([
      expect.stringMatching(/in this order, Syrah, Merlot/),
      'Tanks used: 2, where the order asks for at most 1.',
    ]);
  });

  it('is a rosé from red and white only while it keeps its origin', () => {
    const lots = [
      { colour: 'white', composition: [{ origin: 'Oc', share: 1 }] },
      { colour: 'red', composition: [{ origin: 'Elsewhere', share: 1 }] },
    ];
    const rose = { colour: 'rose', otherColours: ['red', 'white'] };
    const mixing = expect.stringMatching(/may not mix red and white/);
    expect(planned(rose, lots, [900, 100])).toEqual([mixing]);
    const doubt = expect.stringMatching(/“rosé” could not be checked/);
    expect(planned({ ...rose, claims: { origin: 'Oc' } }, lots, [900, 100])).toContainEqual(doubt);
    expect(planned({ ...rose, claims: { origin: 'Oc' } }, lots, [800, 200])).toContainEqual(mixing);
    expect(planned({ colour: 'white' }, lots, [900, 100])).toEqual([
      'Colour: red, where the order asks for white.',
    ]);
  });

  it('departs from its order exactly when the checker refuses it', () => {
    const wine = {
      colour: 'red',
      volume: { min: 900 * L, max: 1500 * L },
      maxPrice: 2.2,
      claims: { varieties: ['Merlot'], alcohol: 13 },
      profile: { hue: { max: 0.72 }, shares: [{ variety: 'Syrah', min: 0.02, max: 0.12 }] },
    };
    const lots = [
      {
        price: 2,
        composition: [of('Merlot')],
        levels: { ...LEGAL, alcohol: 12.4, a420: 2, a520: 3 },
      },
      { price: 4, composition: [of('Syrah')], levels: { ...LEGAL, alcohol: 15, a420: 3, a520: 3 } },
    ];
    const { problem, requirements, lotColours } = planningFor(cellarWith(wine, lots), march(10));
    const verdicts = new Set();
    const agrees = (merlot, syrah) => {
      const { accepted, wines } = assess(problem, [
        { from: 'T1', to: 'W', volume: merlot },
        { from: 'T2', to: 'W', volume: syrah },
      ]);
      const judged = departuresOf(requirements[0], plannedWine(problem, wines[0], lotColours));
      verdicts.add(accepted);
      expect([judged.departures.length === 0, judged.unchecked]).toEqual([accepted, []]);
    };
    const litres = (min, max) => fc.integer({ min, max });
    fc.assert(fc.property(litres(700, 1600), litres(50, 250), agrees), { seed: 12 });
    expect(verdicts.size).toBe(2);
  });
});
