import { expect, it } from 'vitest';
import { limitAt, limitFieldsOf, limitsOf } from '../../../src/domain/plan/limits/limit.ts';
import { FIELDS_UNDER } from '../../../src/domain/problem/schema.ts';
import { addressAt, valueAt } from '../../../src/domain/scenario/address.ts';
import { allowedAt, allows } from '../../../src/domain/scenario/allowed-values.ts';
import { everyLimit } from '../asking/cellar.ts';

/** For each object of the format: its sort of subject, and its fields that hold no limit. */
const FORMAT = {
  '': [
    'cellar',
    'format name objective transferLoss volumeTolerance analytes bases preblends targets',
  ],
  bases: ['tank', 'id price analysis composition'],
  targets: ['wine', 'id importance salePrice volume specs ratios shares sources'],
  preblends: ['wine', 'id specs ratios shares sources'],
  volume: ['volume', 'desired weight'],
  specs: ['specs', 'desired weight'],
  ratios: ['ratios', 'numerator denominator'],
  shares: ['shares', 'variety vintage origin'],
  sources: ['sources', 'extraCost inPlace'],
};

it.each(Object.entries(FORMAT))('leaves no field of "%s" unchecked', (under, [of, others]) => {
  const known = [...limitFieldsOf(of).map(({ field }) => field), ...others.split(' ')];
  expect(FIELDS_UNDER[under].filter((field) => !known.includes(field))).toEqual([]);
});

it('finds every limit by its pointer and by its address, at a value that is allowed there', () => {
  const planning = { problem: everyLimit };
  const limits = limitsOf(everyLimit);
  const kinds = Object.values(FORMAT).flatMap(([of]) => limitFieldsOf(of).map(({ kind }) => kind));
  expect(new Set(limits.map(({ kind }) => kind))).toEqual(new Set(kinds));

  for (const limit of limits) {
    expect(limitAt(everyLimit, limit.path)).toEqual(limit);
    const address = addressAt(planning, everyLimit, limit.path);
    expect(valueAt(planning, everyLimit, address), limit.path).toBe(limit.value);
    expect(allows(allowedAt(address), limit.value), limit.path).toBe(true);
  }
});
