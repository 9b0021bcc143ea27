import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readColours } from '../../../src/domain/import/cells/colour.ts';
import {
  readComposition,
  settleShares,
  writeComposition,
} from '../../../src/domain/import/cells/composition.ts';
import { oneLine } from '../../../src/domain/import/cells/text.ts';

const SEEDED = { seed: 13, numRuns: 500 };

it.each([
  'Colombard 70% + Ugni blanc 30%',
  '70% Colombard, 30% Ugni blanc',
  '70 % Colombard 30 % Ugni blanc',
  'Colombard (70%) / Ugni blanc (30%)',
  'Colombard: 70,0 %; Ugni blanc: 30,0 %',
  'Colombard 70, Ugni blanc 30',
  'Colombard/Ugni blanc 70/30',
  '70/30 Colombard/Ugni blanc',
  'Colombard 70% et Ugni blanc 30%',
  'Colombard70%\nUgni blanc30%',
  'Colombard 0.7 & Ugni blanc 0.3',
  'Colombard 70% - Ugni blanc 30%',
])('reads %j', (text) => {
  expect(readComposition(text, 'variety').parts).toEqual([
    { variety: 'Colombard', share: 0.7 },
    { variety: 'Ugni blanc', share: 0.3 },
  ]);
});

it.each([
  ['Pinot noir 115', 'variety', [{ variety: 'Pinot noir 115', share: 1 }]],
  ['Müller-Thurgau', 'variety', [{ variety: 'Müller-Thurgau', share: 1 }]],
  ['Merlot 85% + others 15%', 'variety', [{ variety: 'Merlot', share: 0.85 }, { share: 0.15 }]],
  [
    '2024 Merlot [Médoc] 60%',
    'variety',
    [{ variety: 'Merlot', vintage: 2024, origin: 'Médoc', share: 0.6 }],
  ],
  [
    '2024 (85%), 2023 (15%)',
    'vintage',
    [
      { vintage: 2024, share: 0.85 },
      { vintage: 2023, share: 0.15 },
    ],
  ],
  ['Napa Valley, CA', 'origin', [{ origin: 'Napa Valley, CA', share: 1 }]],
])('reads %s as a %s', (text, trait, parts) => {
  expect(readComposition(text, trait)).toEqual({ kind: 'parts', parts });
});

it('invents no shares', () => {
  expect(readComposition('Merlot / Malbec', 'variety').kind).toBe('no-shares');
  expect(readComposition('Merlot 70% + Malbec + Tannat', 'variety').kind).toBe('invalid');
  expect(readComposition('last year', 'vintage').kind).toBe('invalid');
});

it('absorbs rounding, but not an excess', () => {
  const settled = (...shares) => settleShares(shares.map((share) => ({ share })))?.[0].share;
  expect(settled(0.333, 0.333, 0.333)).toBeCloseTo(1 / 3, 10);
  expect([settled(0.8), settled(0.7, 0.4)]).toEqual([0.8, undefined]);
});

it('reads back what it wrote, whatever the names', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'aé 7%+,"[]?-', '2024', ' and ', 'others'), minLength: 1 })
    .map(oneLine)
    .filter(Boolean);
  const part = fc.record(
    {
      variety: name,
      vintage: fc.integer({ min: 1950, max: 2060 }),
      origin: name,
      share: fc.integer({ min: 1, max: 1000 }).map((n) => n / 1000),
    },
    { requiredKeys: ['share'], noNullPrototype: true },
  );
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('.', ','),
      (parts, mark) => {
        expect(readComposition(writeComposition(parts, mark), 'variety').parts).toEqual(parts);
      },
    ),
    SEEDED,
  );
});

it('gives finite shares or none for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'ab 07%+,."[]/') }), (text) => {
      const reading = readComposition(text, 'variety');
      const parts = reading.kind === 'parts' ? reading.parts : [];
      expect(parts.every(({ share }) => share >= 0 && share < 11)).toBe(true);
    }),
    SEEDED,
  );
});

it('reads colours in both languages', () => {
  expect(['Dry RED', 'vin blanc sec', 'Rosé.', 'W', 'R', 'rouge + blanc'].map(readColours)).toEqual(
    [['red'], ['white'], ['rose'], ['white'], [], ['red', 'white']],
  );
});
