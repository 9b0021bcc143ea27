import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BUILT_IN_ANALYTES,
  builtInAnalyte,
} from '../../../src/domain/book/analyses/built-in-analytes.ts';
import { readLevel, withUnit, writeLevel } from '../../../src/domain/import/typed/typed-level.ts';
import { LANGUAGES } from '../../../src/domain/language/language.ts';
import { formatsFor } from '../../../src/domain/language/texts.ts';

const read = (id, text, shown = {}) => readLevel(text, { ...builtInAnalyte(id), ...shown });

it.each([
  ['alcohol', '12,5', 12.5, null],
  ['alcohol', '12.5 %', 12.5, null],
  ['malic-acid', '<0.05', 0.05, '<'],
  ['malic-acid', 'ND', 0, '<'],
  ['sugar', '> 50', 50, '>'],
  ['sugar', '120 mg/L', 0.12, null],
  ['total-acidity', '4.1 g/l', 4.1, null],
  ['ph', '3,215', 3.215, null],
  ['density', '1.048', 1.048, null],
  ['3MH', '2 150', 2150, null],
])('takes %s typed as "%s"', (id, text, value, qualifier) => {
  expect(read(id, text)).toEqual({ kind: 'level', value, qualifier });
});

it.each([
  ['alcohol', 'abc', 'notNumber'],
  ['alcohol', '12..5', 'notNumber'],
  ['alcohol', '-', 'notNumber'],
  ['alcohol', '125', 'impossible'],
  ['ph', '35', 'impossible'],
  ['sugar', '-1', 'impossible'],
  ['density', '992', 'impossible'],
  ['sugar', '3 hL', 'otherUnit'],
  ['3MH', '1,048', 'ambiguous'],
])('refuses %s typed as "%s"', (id, text, kind) => {
  expect(read(id, text).kind).toBe(kind);
});

const offered = (id, text, shown) =>
  read(id, text, shown).readings.map(({ value, unit }) => `${value} ${unit}`.trim());

it.each([
  ['alcohol', '1.35', ['13.5 % vol']],
  ['alcohol', '0,135', ['13.5 % vol']],
  ['alcohol', '3', []],
  ['alcohol', 'ND', []],
  ['ph', '5.2', []],
  ['volatile-acidity', '35', ['0.35 g/L H2SO4']],
  ['volatile-acidity', '9', ['9 meq/L', '0.9 g/L H2SO4']],
  ['volatile-acidity', '450', ['0.45 g/L H2SO4', '450 mg/L acetic']],
  ['total-acidity', '75', ['75 meq/L', '7.5 g/L H2SO4']],
  ['total-so2', '0.12', ['0.12 g/L']],
  ['sugar', '2500', ['2500 mg/L', '25 g/L']],
])('asks about %s typed as "%s", unless it is kept', (id, text, likely) => {
  expect(read(id, text).kind).toBe('unusual');
  expect(offered(id, text).toSorted()).toEqual(likely.toSorted());
  expect(readLevel(text, builtInAnalyte(id), { isKept: true }).kind).toBe('level');
});

it('offers a reading of an impossible level, which cannot be kept', () => {
  expect(offered('ph', '35')).toEqual(['3.5']);
  expect(offered('density', '992')).toEqual(['992 kg/m³']);
  expect(readLevel('35', builtInAnalyte('ph'), { isKept: true }).kind).toBe('impossible');
});

it('judges a level in the unit that is shown', () => {
  expect(read('volatile-acidity', '9', { shownUnit: 'meq/L' }).kind).toBe('level');
  expect(offered('volatile-acidity', '0.4', { shownUnit: 'meq/L' })).toContain('0.4 g/L H2SO4');
});

it('doubts a huge level of every built-in analyte, and none of the user’s own', () => {
  for (const { id } of BUILT_IN_ANALYTES) expect(read(id, '90000').kind).not.toBe('level');
  expect(read('sugar', '90000', { id: 'Zinc', builtIn: false }).kind).toBe('level');
  for (const text of ['0', 'ND', '<0.01'])
    expect(read('volatile-acidity', text).kind).toBe('level');
});

it.each([
  ['6.1', '6.1 g/L tartaric'],
  ['<6,1*', '<6,1 g/L tartaric'],
  ['6.1 ± 0.2', '6.1 g/L tartaric'],
  ['6.1 g/l', '6.1 g/L tartaric'],
  ['80 meq/L', '80 meq/L'],
  ['ND', 'ND'],
])('shows "%s" with the unit of the column that it came from', (text, shown) => {
  expect(withUnit(text, 'g/L tartaric')).toBe(shown);
});

it('keeps in the canonical unit what is typed in the shown one', () => {
  expect(read('total-acidity', '7.504', { shownUnit: 'g/L tartaric' }).kind).toBe('ambiguous');
  expect(read('total-acidity', '7.5040', { shownUnit: 'g/L tartaric' }).value).toBeCloseTo(
    4.904,
    9,
  );
});

it('reads back what it writes, with either decimal mark', () => {
  const analyte = builtInAnalyte('3MH');
  const level = fc.record({
    value: fc.nat(9_999_999).map((thousandths) => thousandths / 1000),
    qualifier: fc.constantFrom(null, '<', '>'),
  });
  fc.assert(
    fc.property(level, fc.constantFrom('.', ','), (measured, decimal) => {
      expect(readLevel(writeLevel(measured, analyte, decimal), analyte, { isKept: true })).toEqual({
        kind: 'level',
        ...measured,
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each(['ND', 'n.d.', '<LOD', '< L.Q.', 'non détecté'])('shows "%s" as not detected', (text) => {
  const { value, qualifier } = read('malic-acid', text);
  expect(writeLevel({ value, qualifier }, builtInAnalyte('malic-acid'), '.')).toBe('ND');
  const shown = LANGUAGES.map((language) => formatsFor(language).result(value, qualifier, 'g/L'));
  expect(shown).toEqual(['not detected', 'non détecté']);
});
