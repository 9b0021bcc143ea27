import { describe, expect, it } from 'vitest';
import { roundShareDown } from '../../../src/domain/tracing/label.ts';
import { lotPageOf } from '../../../src/domain/tracing/lot-views.ts';
import { cellarOf, opening, result, transfer } from '../../support/book.ts';

const origins = [
  { name: 'California', within: null },
  { name: 'Napa', within: 'California' },
  { name: 'Lodi', within: 'California' },
  { name: 'France', within: null },
  { name: 'Spain', within: null },
  { name: 'Cahors', within: 'France' },
  { name: 'AOC Cahors', within: null },
  { name: 'IGP Lot', within: 'France' },
];
const labelIn = (market, cellar, id = 1) => lotPageOf(cellar, id, '2026-03-20').labels[market];

function allowedIn(market, ...parts) {
  const composition = parts.map(([share, variety, vintage, origin]) => ({
    share,
    variety,
    vintage,
    origin,
  }));
  const { claims } = labelIn(
    market,
    cellarOf({ origins, operations: [opening(1, 100, { composition })] }),
  );
  return claims.filter(({ allowed }) => allowed).map(({ kind, names }) => `${kind}: ${names}`);
}

describe('a label', () => {
  it('may claim what reaches the rule exactly, and nothing just short of it', () => {
    expect(allowedIn('eu', [0.7, 'Merlot', 2025], [0.15, 'Merlot', 2024])).toEqual([
      'variety: Merlot',
    ]);
    expect(allowedIn('eu', [0.84999, 'Merlot'])).toEqual([]);
    expect([0.84999, 0.7 + 0.15, 0.29].map(roundShareDown)).toEqual([0.8499, 0.85, 0.29]);
  });

  it('claims nothing for wine that is not known', () => {
    expect(allowedIn('au')).toEqual([]);
    expect(allowedIn('eu', [0.6, 'Merlot'], [0.39, 'Tannat'])).toEqual([]);
  });

  it('names the fewest varieties that are enough, largest first', () => {
    const parts = [
      [0.1, 'Syrah'],
      [0.6, 'Merlot'],
      [0.3, 'Tannat'],
    ];
    expect(allowedIn('eu', ...parts)).toEqual(['varieties: Merlot,Tannat,Syrah']);
    expect(allowedIn('au', ...parts)).toEqual(['varieties: Merlot,Tannat']);
  });

  it('counts inner origins towards the larger one', () => {
    const parts = [
      [0.9, undefined, undefined, 'Napa'],
      [0.1, undefined, undefined, 'Lodi'],
    ];
    expect(allowedIn('au', ...parts)).toEqual(['origin: California', 'origin: Napa']);
    // In the EU the rest depends on Napa's kind, which the book does not know.
    expect(allowedIn('eu', ...parts)).toEqual(['origin: California']);
  });

  it('judges an origin by its kind, under one of its names', () => {
    const from = (shares) =>
      Object.entries(shares).map(([origin, share]) => [share, undefined, undefined, origin]);
    expect(allowedIn('eu', ...from({ Cahors: 0.5, 'AOC Cahors': 0.5 }))).toEqual([
      'appellation: Cahors',
      'country: France',
    ]);
    expect(allowedIn('eu', ...from({ 'IGP Lot': 0.86, Cahors: 0.14 }))).toEqual([
      'country: France',
      'origin: IGP Lot',
    ]);
    expect(allowedIn('eu', ...from({ 'IGP Lot': 0.86, Spain: 0.14 }))).toEqual([]);
  });

  it('in the US names no variety without an origin, and in Australia leaves out none that ties', () => {
    expect(allowedIn('us', [0.9, 'Merlot'], [0.1, 'Syrah'])).toEqual([]);
    expect(allowedIn('au', [0.8, 'Shiraz'], [0.1, 'Mataro'], [0.1, 'Durif'])).toEqual([
      'varieties: Shiraz,Mataro,Durif',
    ]);
  });

  it('in the US joins a variety only to an origin that enough of it comes from', () => {
    const allowed = allowedIn(
      'us',
      [0.6, 'Merlot', 2025, 'Napa'],
      [0.2, 'Merlot', 2025, 'Lodi'],
      [0.1, 'Syrah', 2025, 'Napa'],
      [0.1, 'Syrah', 2024, 'Napa'],
    );
    expect(allowed).toEqual([
      'varietyFromOrigin: Merlot,California',
      'varieties: Merlot,Syrah',
      'vintage: 2025',
      'origin: California',
    ]);
  });

  it.each([
    ['eu', 12.7, null, [12.5, 13]],
    ['us', 13.9, null, [12.5, 13, 13.5, 14]],
    ['us', 14.1, null, [14.5, 15]],
    ['au', 13, null, []],
    ['eu', 13, '>', []],
  ])('in %s states %d% vol (%s) as %j', (market, value, qualifier, strengths) => {
    const results = [result(1, 2, 'alcohol', value, qualifier)];
    const cellar = cellarOf({ operations: [opening(1, 100)], results });
    expect(labelIn(market, cellar).strengths).toEqual(strengths);
  });

  it('warns of a rosé from red and white where that is restricted', () => {
    const stock = [opening(1, 100, { colour: 'red' }), opening(2, 100, { colour: 'white' })];
    const cellar = cellarOf({
      operations: [...stock, transfer(2, { 1: 9, 2: 90 }, 3, { colour: 'rose' })],
    });
    expect(['eu', 'us'].map((market) => labelIn(market, cellar, 3).roseNeedsOrigin)).toEqual([
      true,
      false,
    ]);
  });
});
