import { expect, it } from 'vitest';
import { describeLimits } from '../../../src/domain/language/describe-limits.ts';
import { limitReached, rulesOf } from '../../../src/domain/plan/limits/ranges.ts';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { planned } from '../../support/planned.ts';

it('shows each limit of a wine beside its value, counting unknown wine as the checker does', () => {
  const { problem, target, wine } = planned(
    {
      analytes: [{ id: 'a' }, { id: 'b' }],
      bases: [
        {
          id: 'T1',
          volume: 900,
          analysis: { a: 1, b: 4 },
          composition: [{ variety: 'Syrah', share: 1 }],
        },
        { id: 'T2', volume: 900, analysis: { a: 1, b: 4 } },
      ],
      targets: [
        {
          id: 'W',
          volume: { min: 1, max: 1000 },
          shares: [
            { variety: ['Syrah', 'Merlot'], min: 0.5 },
            { variety: 'Gamay', max: 0.3 },
          ],
          ratios: [{ numerator: 'a', denominator: 'b', min: 0.1, max: 0.5 }],
          sources: { T1: {}, T2: { maxShare: 0.25 } },
          maxSources: 3,
        },
      ],
    },
    { T1: 750, T2: 250 },
  );
  const lines = rulesOf(problem, target, wordingFor('en')).map((rule) => [
    rule.subject,
    rule.write(rule.valueIn(wine)),
    describeLimits(rule, rule.write, 'en'),
  ]);
  expect(lines).toEqual([
    ['Syrah or Merlot', '75%', 'at least 50%'],
    ['Gamay', '25%', 'at most 30%'],
    ['a / b', '0.25', '0.1 to 0.5'],
    ['Share of T2', '25%', 'at most 25%'],
    ['Tanks used', '2', 'at most 3'],
  ]);
});

it('says which limit a value sits on', () => {
  expect(limitReached(12.0000001, { min: 12, max: 13 })).toBe('min');
  expect(limitReached(13, { max: 13 })).toBe('max');
  expect(limitReached(12.5, { min: 12, max: 13 })).toBeUndefined();
  expect(limitReached(12, { min: 12, max: 12 })).toBeUndefined();
});
