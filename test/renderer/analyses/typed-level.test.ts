import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInAnalyte } from '../../../src/domain/book/built-in-analytes.ts';
import { readLevel, writeLevel } from '../../../src/renderer/analyses/typed-level.ts';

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
      expect(readLevel(writeLevel(measured, analyte, decimal), analyte)).toEqual({
        kind: 'level',
        ...measured,
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
