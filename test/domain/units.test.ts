import { expect, it } from 'vitest';
import { codeKey, nameKey } from '../../src/domain/book/names.ts';
import { convertUnit, toMillilitres, toPricePerLitre } from '../../src/domain/units.ts';

it.each([
  [1, 'meq/L', 'g/L H2SO4', 0.04904],
  [7.504, 'g/L tartaric', 'g/L H2SO4', 4.904],
  [0.06005, 'g/100 mL acetic', 'meq/L', 10],
  [1.2, 'µg/L', 'ng/L', 1200],
  [992, 'kg/m³', 'g/mL', 0.992],
  [4, 'g/L', 'g/L H2SO4', undefined],
])('converts %d %s to %s', (value, from, to, expected) => {
  expect(convertUnit(value, from, to)).toBe(expected);
});

it('converts volumes and prices without noise', () => {
  expect([toMillilitres(31.2, 'hL'), toMillilitres(1000, 'gal')]).toEqual([3_120_000, 3_785_412]);
  expect(toPricePerLitre(70, 'hL')).toBe(0.7);
});

it('matches names loosely, and keeps codes apart', () => {
  expect(nameKey(' Cabernet-Sauvignon')).toBe(nameKey('cabernet  sauvignon'));
  expect(codeKey('Fût 7')).toBe(codeKey('FUT 7'));
  expect(new Set(['0010', '10', '3A-1', '3A 1'].map(codeKey)).size).toBe(4);
});
