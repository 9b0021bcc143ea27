import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abridgeParts } from '../../../src/domain/book/wines/abridge.ts';
import { matchingParts, totalShare } from '../../../src/domain/composition.ts';

/** Every part has an origin of its own, which it loses if it is merged with another. */
const compositions = fc
  .record({
    varieties: fc.constantFrom(1, 20, 199, 200),
    weights: fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 201, maxLength: 500 }),
  })
  .map(({ varieties, weights }) => {
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight, index) => ({
      variety: `V${index % varieties}`,
      origin: `O${index}`,
      share: weight / total,
    }));
  });

it('fills 200 parts, largest first, and keeps each variety’s share', () => {
  const holds = (whole) => {
    const abridged = abridgeParts(whole);
    const shares = abridged.map(({ share }) => share);
    expect(shares).toHaveLength(200);
    expect(shares).toEqual(shares.toSorted((a, b) => b - a));
    for (const [variety, own] of Map.groupBy(whole, (part) => part.variety)) {
      expect(totalShare(matchingParts(abridged, { variety }))).toBeCloseTo(totalShare(own), 9);
    }
  };
  fc.assert(fc.property(compositions, holds), { seed: 5, numRuns: 20 });
});

it('merges the smallest parts alone, wherever they stand', () => {
  const ranks = Array.from({ length: 600 }, (_, index) => (index * 7) % 600);
  const whole = ranks.map((rank) => ({ origin: `O${rank}`, share: (600 - rank) / 180_300 }));
  expect(abridgeParts(whole).map(({ origin }) => origin)).toEqual(
    Array.from({ length: 199 }, (_, rank) => `O${rank}`),
  );
});
