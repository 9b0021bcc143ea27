import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../../src/domain/book/analyses/built-in-analytes.ts';
import { readHeading } from '../../../src/domain/import/cells/heading.ts';
import { readUnit } from '../../../src/domain/import/cells/unit.ts';
import { formatsFor } from '../../../src/domain/language/texts.ts';
import { unitsLike } from '../../../src/domain/units.ts';

it.each([
  ['Capacité (hL)', 'Capacité', 'hL'],
  ['Volume, litres', 'Volume', 'L'],
  ['volume_gal', 'volume', 'gal'],
  ['Prix [€ HT/hl]', 'Prix', '¤/hL'],
  ['Cost per gallon', 'Cost', '¤/gal'],
  ['Cost/gal', 'Cost', '¤/gal'],
  ['% Alcohol', 'Alcohol', '%'],
  ['Alcohol （% v/v）', 'Alcohol', '% vol'],
  ['Free SO2 ppm', 'Free SO2', 'mg/L'],
  ['AT (g(H₂SO₄)/l)', 'AT', 'g/L H2SO4'],
  ['TA (g/100mL as tartaric acid)', 'TA', 'g/100 mL tartaric'],
  ['AV (méq/L)', 'AV', 'meq/L'],
  ['Linalol (ug/l)', 'Linalol', 'µg/L'],
  ['malic_g_l', 'malic', 'g/L'],
])('parts %s', (heading, name, unit) => {
  expect(readHeading(heading)).toContainEqual({ name, unit });
});

it('doubts a bracket that holds no known unit', () => {
  expect(readHeading('Volume (cases)').at(-1)).toEqual({
    name: 'Volume',
    unit: 'cases',
    doubtful: true,
  });
});

it('reads back every unit of the book, in both languages', () => {
  const units = [
    ...new Set(BUILT_IN_ANALYTES.flatMap(({ unit }) => unitsLike(unit))),
    '¤/hL',
  ].filter(Boolean);
  for (const language of ['en', 'fr']) {
    expect(units.map((unit) => readUnit(formatsFor(language).unit(unit)))).toEqual(units);
  }
});

it('offers the whole of any text first', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'gL/%([]), _€') }), (text) => {
      expect(readHeading(text)[0].unit).toBeUndefined();
    }),
    { seed: 14, numRuns: 500 },
  );
});
