import { expect, it } from 'vitest';
import { order } from '../../support/book.ts';
import { startSession } from './session.ts';

it('saves what a form says of an origin with its order, or not at all', () => {
  const { call, refusal } = startSession();
  const originFacts = { kind: 'indication', country: 'France' };
  const claiming = (origin) => ({ order: order({ claims: { origin } }), originFacts });
  call('orders.save', claiming('Gers'));
  expect(refusal('orders.save', claiming('Tarn'))?.code).toBe('record.taken');
  expect(call('settings.page').origins).toEqual([
    { name: 'France', within: null, kind: null },
    { name: 'Gers', within: 'France', kind: 'indication' },
  ]);
});

it('keeps the kind of an origin and the label rules that a call leaves out', () => {
  const { call } = startSession();
  call('origins.save', { name: 'AOC Jura', within: null, kind: 'appellation' });
  call('origins.save', { name: 'AOC Jura', within: 'Jura' });
  call('labelRules.save', { preset: 'us', rules: { lowerTaxLimit: 17 } });
  call('labelRules.save', { preset: 'us', rules: { redSo2: null } });
  const { origins, labelRules } = call('settings.page');
  expect(origins[0]).toEqual({ name: 'AOC Jura', within: 'Jura', kind: 'appellation' });
  expect(labelRules.us).toMatchObject({
    lowerTaxLimit: 17,
    redSo2: null,
    varietyNeedsOrigin: true,
  });
});
