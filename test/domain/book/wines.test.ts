import { describe, expect, it } from 'vitest';
import { readingsUpTo } from '../../../src/domain/book/analyses/readings.ts';
import { overviewOf } from '../../../src/domain/book/views/overview.ts';
import { vesselPageOf } from '../../../src/domain/book/views/vessel-page.ts';
import { matchingParts, sharesBy, totalShare } from '../../../src/domain/composition.ts';
import {
  cellarOf,
  holding,
  L,
  march,
  opening,
  operation,
  result,
  transfer,
} from '../../support/book.ts';

const merlot = {
  name: 'ME',
  colour: 'red',
  price: 2,
  composition: [{ variety: 'Merlot', vintage: 2025, share: 1 }],
};
const tannat = {
  name: 'TA',
  colour: 'red',
  price: 1,
  composition: [{ variety: 'Tannat', vintage: 2024, share: 0.5 }],
};
const blendOf = (first, second, results = [], more = {}) => {
  const blend = transfer(5, { 1: 750, 2: 250 }, 3, more);
  const operations = [opening(1, 1000, first), opening(2, 1000, second), blend];
  return holding(cellarOf({ operations, results }), 'T3').lot;
};

describe('a blend', () => {
  it('has the joint composition, cost, colour and name of its ingredients', () => {
    expect(blendOf(merlot, tannat)).toMatchObject({
      name: 'ME',
      colour: 'red',
      price: 1.75,
      composition: [
        { variety: 'Merlot', vintage: 2025, share: 0.75 },
        { variety: 'Tannat', vintage: 2024, share: 0.125 },
      ],
    });
  });

  it('has no price if an ingredient has none', () => {
    expect(blendOf(merlot, { ...tannat, price: null }).price).toBeNull();
  });

  it('of two colours has none, unless the transfer states it', () => {
    const white = { colour: 'white' };
    expect(blendOf(white, merlot).colour).toBeNull();
    const stated = blendOf(white, merlot, [], { colour: 'rose', lotName: 'RS' });
    expect(stated).toMatchObject({ colour: 'rose', name: 'RS', fromRedAndWhite: true });
  });

  it('has predicted levels, and none that an ingredient lacks', () => {
    const results = [
      result(1, 2, 'sugar', 2),
      result(2, 3, 'sugar', 1, '<'),
      result(1, 2, 'ph', 3),
    ];
    const { readings } = blendOf(merlot, tannat, results);
    expect([...readings.keys()]).toEqual(['sugar']);
    expect(readings.get('sugar')).toMatchObject({
      value: 1.75,
      basis: 'predicted',
      qualifier: '<',
      measuredOn: march(2),
    });
  });

  it('is measured by a result of its own day, which follows the prediction', () => {
    const results = [
      result(1, 2, 'alcohol', 12),
      result(2, 2, 'alcohol', 14),
      result(3, 5, 'alcohol', 12.6),
    ];
    const series = readingsUpTo(blendOf(merlot, tannat, results).readings.get('alcohol'));
    expect(series.map(({ value, basis }) => [value, basis])).toEqual([
      [12, 'measured'],
      [12.5, 'predicted'],
      [12.6, 'measured'],
    ]);
  });

  it('treats spellings and synonyms of a variety as one', () => {
    const of = (variety) => ({ composition: [{ variety, share: 1 }] });
    const cellar = cellarOf({
      varieties: [{ name: 'Côt', synonymOf: 'Malbec' }],
      operations: [
        opening(1, 10, of('COT')),
        opening(2, 10, of('Malbec')),
        transfer(2, { 1: 10 }, 2),
      ],
    });
    expect(holding(cellar, 'T2').lot.composition).toEqual([{ variety: 'Malbec', share: 1 }]);
  });

  it('of hundreds of kinds folds the smallest, keeping only what they share', () => {
    const operations = Array.from({ length: 300 }, (_, index) =>
      operation('receipt', 2, 1, {
        volume: (index + 1) * 100,
        lot: { composition: [{ variety: `V${index}`, origin: 'Gers', share: 1 }] },
      }),
    );
    const { composition } = holding(cellarOf({ operations }), 'T1').lot;
    const shareOf = (match) => totalShare(matchingParts(composition, match));
    expect(composition).toHaveLength(200);
    expect(shareOf({ origin: 'Gers' })).toBeCloseTo(1, 9);
    expect(shareOf({ variety: 'V299' })).toBeCloseTo(300 / 45_150, 9);
    expect(shareOf({ variety: 'V0' })).toBe(0);
  });

  it('of hundreds of kinds has the same shares on its page as in the table', () => {
    const operations = Array.from({ length: 600 }, (_, index) => {
      const traits = { variety: `V${index % 3}`, vintage: 2020 + (index % 4), origin: `O${index}` };
      const lot = { composition: [{ ...traits, share: 1 }] };
      return operation('receipt', 2, 1, { volume: 1000 + index, lot });
    });
    const cellar = cellarOf({ operations });
    const listed = overviewOf(cellar).vessels[0].lot;
    const whole = vesselPageOf(cellar, [], 1, march(3)).lot.composition;
    const abridged = holding(cellar, 'T1').lot.composition;
    const near = (shares) =>
      shares.map((each) => ({ ...each, share: expect.closeTo(each.share, 9) }));
    expect(listed.varieties[0].share).toBeCloseTo(260_100 / 779_700, 9);
    expect(sharesBy(whole, 'variety')).toEqual(near(listed.varieties));
    expect(sharesBy(whole, 'vintage')).toEqual(near(listed.vintages));
    expect(sharesBy(whole, 'origin').slice(0, 4)).toEqual(near(listed.origins));

    expect(abridged).toHaveLength(200);
    expect(sharesBy(abridged, 'variety')).toEqual(near(listed.varieties));
    for (const { variety, vintage, origin } of abridged) {
      const shareIn = (parts) => totalShare(matchingParts(parts, { variety, vintage, origin }));
      expect(shareIn(abridged)).toBeLessThanOrEqual(shareIn(whole) + 1e-9);
    }
  });
});

describe('a result', () => {
  const alcoholIn = (code, operations, results) =>
    holding(cellarOf({ operations, results }), code).lot.readings.get('alcohol');

  it('from before the opening stock attaches to it', () => {
    const late = { ...opening(1, 100), date: march(20) };
    expect(alcoholIn('T1', [late], [result(1, 2, 'alcohol', 13)]).value).toBe(13);
  });

  it('follows wine that is drawn off on its day, and stays measured over two pumpings', () => {
    const operations = [opening(1, 100), transfer(5, { 1: 60 }, 2), transfer(6, { 1: 40 }, 2)];
    const reading = alcoholIn('T2', operations, [result(1, 5, 'alcohol', 13)]);
    expect(reading).toMatchObject({ value: 13, basis: 'measured', vesselId: 1 });
  });

  it('does not pass to the next wine in the vessel', () => {
    const operations = [
      opening(1, 100),
      opening(2, 100),
      transfer(5, { 1: 100 }, 3),
      transfer(6, { 2: 100 }, 1),
    ];
    expect(alcoholIn('T1', operations, [result(1, 2, 'alcohol', 13)])).toBeUndefined();
  });

  it('does not reach wine that left before it', () => {
    const operations = [opening(1, 100), transfer(5, { 1: 50 }, 2)];
    expect(alcoholIn('T2', operations, [result(1, 6, 'alcohol', 13)])).toBeUndefined();
  });

  it('survives a change of lot details', () => {
    const operations = [opening(1, 100), operation('relabel', 5, 1, { lot: merlot })];
    const { lot, volume } = holding(
      cellarOf({ operations, results: [result(1, 2, 'ph', 3.4)] }),
      'T1',
    );
    expect([lot.name, lot.readings.get('ph').value, volume]).toEqual(['ME', 3.4, 100 * L]);
  });

  it('for an empty vessel counts for no wine', () => {
    const stray = result(2, 3, 'alcohol', 13);
    const cellar = cellarOf({
      operations: [opening(1, 100), transfer(5, { 1: 50 }, 2)],
      results: [stray],
    });
    expect([...cellar.strayResults]).toEqual([stray]);
    expect(holding(cellar, 'T2').lot.readings.size).toBe(0);
  });

  it('for all three absorbances gives a colour intensity, unless the lab gives its own', () => {
    const absorbances = [result(1, 2, 'a420', 3), result(1, 2, 'a520', 5), result(1, 2, 'a620', 1)];
    const intensity = (results) =>
      holding(cellarOf({ operations: [opening(1, 100)], results }), 'T1').lot.readings.get(
        'colour-intensity',
      )?.value;
    const own = result(1, 2, 'colour-intensity', 9.2);
    expect(intensity(absorbances)).toBe(9);
    expect(intensity(absorbances.slice(1))).toBeUndefined();
    expect([intensity([own, ...absorbances]), intensity([...absorbances, own])]).toEqual([
      9.2, 9.2,
    ]);
  });
});
