import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInAnalyte } from '../../src/domain/book/analyses/built-in-analytes.ts';
import { writeNumber } from '../../src/domain/import/cells/number.ts';
import { DECIMAL_MARKS } from '../../src/domain/language/formats.ts';
import { VOLUME_UNITS } from '../../src/domain/units.ts';
import { levelScale, PERCENT, priceScale, volumeScale } from '../../src/renderer/book/scales.ts';
import { plainScale, readTyped } from '../../src/renderer/components/typed-number.ts';

const SEEDED = { seed: 5, numRuns: 500 };
const HECTOLITRES = { scale: volumeScale('hL'), min: 1, max: 1e11, whole: false };

it.each([
  ['12,5', { kind: 'number', value: 1_250_000 }],
  ['1 200 HL', { kind: 'number', value: 120_000_000 }],
  [' ', { kind: 'blank' }],
  ['n/a', { kind: 'notNumber' }],
  ['<5', { kind: 'notNumber' }],
  ['1.2.3', { kind: 'notNumber' }],
  ['12 L', { kind: 'otherUnit' }],
  ['1,048 L', { kind: 'otherUnit' }],
  ['1,048', { kind: 'ambiguous', readings: [1048, 1.048] }],
  ['0,000001', { kind: 'tooLow' }],
  ['1e99', { kind: 'tooHigh' }],
])('reads %j in a field of hectolitres', (text, expected) => {
  expect(readTyped(text, HECTOLITRES)).toEqual(expected);
});

it('refuses a fraction of a year', () => {
  const years = { scale: plainScale(), min: 1000, max: 9999, whole: true };
  expect(readTyped('2025.5', years)).toEqual({ kind: 'notWhole' });
});

it('reads every volume back as it shows it, in each unit and with each decimal mark', () => {
  const volumes = fc.oneof(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 1, max: 1e11 }));
  fc.assert(
    fc.property(
      volumes,
      fc.constantFrom(...VOLUME_UNITS),
      fc.constantFrom(...DECIMAL_MARKS),
      (value, unit, mark) => {
        const scale = volumeScale(unit);
        const text = writeNumber(scale.toShown(value), mark);
        expect(readTyped(text, { ...HECTOLITRES, scale })).toEqual({ kind: 'number', value });
      },
    ),
    SEEDED,
  );
});

it('shows a typed figure as it was typed, after its conversion for the book', () => {
  const tartaric = levelScale({ ...builtInAnalyte('total-acidity'), shownUnit: 'g/L tartaric' });
  const scales = fc.constantFrom(volumeScale('gal'), priceScale('gal'), PERCENT, tartaric);
  fc.assert(
    fc.property(scales, fc.nat(1e7), (scale, hundredths) => {
      expect(scale.toShown(scale.toKept(hundredths / 100))).toBe(hundredths / 100);
    }),
    SEEDED,
  );
});
