import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchingParts, totalShare } from '../../../src/domain/composition.ts';
import { sharesClash } from '../../../src/domain/planning/share-clash.ts';

const [VARIETIES, ORIGINS] = [
  ['Merlot', 'Syrah', 'Gamay'],
  ['North', 'South'],
];
const tenths = fc.integer({ min: 0, max: 10 });
const rule = fc
  .tuple(
    fc.record(
      {
        variety: fc.subarray(VARIETIES, { minLength: 1 }),
        origin: fc.constantFrom(...ORIGINS),
      },
      { requiredKeys: [] },
    ),
    tenths,
    tenths,
  )
  .map(([match, a, b]) => ({ ...match, min: Math.min(a, b) / 10, max: Math.max(a, b) / 10 }));

it('never refuses two rules that some wine meets', () => {
  const part = fc.record({
    variety: fc.constantFrom(...VARIETIES),
    origin: fc.constantFrom(...ORIGINS),
  });
  const wine = fc.array(part, { minLength: 10, maxLength: 10 });
  const property = fc.property(wine, rule, rule, (parts, ...rules) => {
    const composition = parts.map((traits) => ({ ...traits, share: 0.1 }));
    const [a, b] = rules.map(({ min, max, ...match }) => {
      const share = totalShare(matchingParts(composition, match));
      return { ...match, min: Math.min(min, share), max: Math.max(max, share) };
    });
    expect(sharesClash(a, b)).toBe(false);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

it.each([
  [
    { variety: 'Merlot', min: 0.85 },
    { variety: 'Merlot', max: 0.8 },
  ],
  [
    { variety: 'Merlot', min: 0.85 },
    { variety: 'Syrah', min: 0.2 },
  ],
  [
    { variety: 'Merlot', origin: 'Napa', min: 0.75 },
    { origin: ['California', 'Napa'], max: 0.5 },
  ],
  [
    { vintage: 2024, min: 0.85 },
    { variety: 'Syrah', vintage: 2025, min: 0.16 },
  ],
])('finds that %o rules out %o', (a, b) => {
  expect([sharesClash(a, b), sharesClash(b, a)]).toEqual([true, true]);
});
