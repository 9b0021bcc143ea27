import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNumber, writeNumber } from '../../../src/domain/import/cells/number.ts';

const SEEDED = { seed: 11, numRuns: 1000 };

it.each([
  ['12,5', 12.5],
  ['12.50', 12.5],
  [',5', 0.5],
  ['12.', 12],
  ['0,048', 0.048],
  ['1048,123', 1048.123],
  ['1 300', 1300],
  ['1\u00a0300', 1300],
  ['1\u202f300,5', 1300.5],
  ['1\u2009300', 1300],
  ["1'300.5", 1300.5],
  ['1’300', 1300],
  ['1,300.5', 1300.5],
  ['1.300,5', 1300.5],
  ['1.234.567', 1234567],
  ['−0,04', -0.04],
  ['+3', 3],
  ['1.2E+03', 1200],
  ['1,048e3', 1048],
  ['１２．５', 12.5],
  ['12.5 ± 0.1', 12.5],
  ['12,5*', 12.5],
  ['12°5', 12.5],
])('reads %s', (text, value) => {
  expect(readNumber(text)).toMatchObject({ kind: 'number', value });
});

it.each([
  ['13,5 %', { value: 13.5, unit: '%' }],
  ['$4.50/gal', { value: 4.5, unit: '$/gal' }],
  ['165 €/hL', { value: 165, unit: '€/hL' }],
  ['< 5', { value: 5, qualifier: '<' }],
  ['≥50 g/L', { value: 50, qualifier: '>', unit: 'g/L' }],
  ['inf. à 0,2', { value: 0.2, qualifier: '<' }],
  ['<LQ (0,1)', { value: 0.1, qualifier: '<' }],
])('keeps what stands beside the number in %s', (text, quantity) => {
  expect(readNumber(text)).toMatchObject(quantity);
});

it.each([
  ['blank', ['', '-', 'n/a', 'N.A.', '#N/A', 'non dosé']],
  ['not-detected', ['ND', 'n.d.', '<LOQ', 'non détecté', 'traces']],
  [
    'invalid',
    [
      'NaN',
      'Infinity',
      '#DIV/0!',
      'about 12',
      '12-13',
      '1,2,3',
      '12 5',
      '1.234.5',
      '10³',
      '1e999',
      '<',
      '>LOQ',
    ],
  ],
  ['ambiguous', ['1,048', '12.500', '$1,250']],
])('tells what is %s', (kind, texts) => {
  expect(texts.map((text) => readNumber(text).kind)).toEqual(texts.map(() => kind));
});

it('settles 1,048 by the decimal mark', () => {
  expect([readNumber('1,048', ',').value, readNumber('1,048', '.').value]).toEqual([1.048, 1048]);
});

it('reads what it wrote, twice over and whatever mark it is told', () => {
  const mark = fc.constantFrom('.', ',');
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000),
  );
  fc.assert(
    fc.property(number, mark, fc.option(mark, { nil: undefined }), (value, written, told) => {
      const save = (each) => readNumber(writeNumber(each, written), told).value;
      expect(save(save(value))).toBe(value + 0);
    }),
    SEEDED,
  );
});

it('reads numbers as each locale prints them', () => {
  const locales = { 'en-US': '.', 'fr-FR': ',', 'de-DE': ',', 'de-CH': '.', 'sv-SE': ',' };
  fc.assert(
    fc.property(
      fc.integer(),
      fc.constantFrom(...Object.entries(locales)),
      (thousandths, [locale, mark]) => {
        const value = thousandths / 1000;
        const text = value.toLocaleString(locale);
        expect(readNumber(text, mark).value).toBe(value);
        expect([value, undefined]).toContain(readNumber(text).value);
      },
    ),
    SEEDED,
  );
});

it('gives a finite number or none for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789.,' eE-+<%€L") }), (text) => {
      expect(Number.isFinite(readNumber(text, '.').value ?? 0)).toBe(true);
    }),
    SEEDED,
  );
});
