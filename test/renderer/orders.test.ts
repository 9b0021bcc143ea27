import { describe, expect, it } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../src/domain/book/analyses/built-in-analytes.ts';
import { DEFAULT_LABEL_RULES } from '../../src/domain/book/orders/label-rules.ts';
import { Vocabulary } from '../../src/domain/book/wines/vocabulary.ts';
import { claimContradictions, legalCeilings } from '../../src/domain/planning/contradictions.ts';
import { labelRequirements } from '../../src/domain/planning/label-words.ts';
import { rangeFaults } from '../../src/renderer/components/ranges.ts';
import { byUrgency, nameOfCopy } from '../../src/renderer/orders/order-book.ts';
import { order } from '../support/book.ts';

const vocabulary = () =>
  new Vocabulary(
    [{ name: 'Shiraz', synonymOf: 'Syrah' }],
    [
      { name: 'Napa', within: null },
      { name: 'Oakville', within: 'Napa' },
    ],
  );
const wine = (preset, more) => ({ ...order(more), rules: DEFAULT_LABEL_RULES[preset] });
const required = (labelled, language = 'en') =>
  labelRequirements(labelled, vocabulary(), BUILT_IN_ANALYTES, language).map((line) =>
    line.replace(/\s/g, ' '),
  );

describe('what a label requires', () => {
  it('follows the market', () => {
    const claims = { varieties: ['shiraz'], vintage: 2025, origin: 'napa', appellation: true };
    expect(required(wine('us', { colour: 'red', claims: { ...claims, alcohol: 13.5 } }))).toEqual([
      'at least 75% Syrah from Napa or an origin inside it',
      'at least 95% of the 2025 vintage',
      'at least 85% from Napa or an origin inside it',
      'Alcohol from 12 to 14 % vol',
      'Total SO₂ at most 350 mg/L',
      'Volatile acidity at most 1.143 g/L H₂SO₄',
    ]);
    expect(required(wine('au', { claims: { alcohol: 13 } }))).toEqual([
      'Any alcohol, since these rules set no margin',
      'Total SO₂ at most 250 mg/L',
    ]);
  });

  it('names the order of varieties, the rule for rosé and the ceilings', () => {
    const rose = wine('eu', { colour: 'rose', claims: { varieties: ['Merlot', 'Syrah'] } });
    expect(required(rose, 'fr').slice(0, 4)).toEqual([
      'au moins 100 % des cépages Merlot et Syrah réunis',
      'Chaque cépage présent, du plus abondant au moins abondant',
      'Aucun coupage de rouge et de blanc, faute d’indication géographique',
      'SO₂ total : 200 mg/L au plus',
    ]);
  });
});

describe('contradictions', () => {
  it('are laid on the claim that the profile or the style rules out', () => {
    const { profile: style } = order({ profile: { shares: [{ variety: 'Shiraz', max: 0.5 }] } });
    const labelled = wine('eu', {
      claims: { varieties: ['Syrah'], vintage: 2025, alcohol: 12 },
      profile: { specs: [{ analyteId: 'alcohol', min: 13 }] },
    });
    expect(claimContradictions(labelled, style.shares, vocabulary(), 'en')).toEqual({
      variety: expect.stringContaining('at most 50% Syrah'),
      alcohol: expect.stringContaining('11.5 to 12.5'),
    });
  });

  it('use the higher ceiling while the colour is open', () => {
    const so2 = (colour) => legalCeilings(wine('eu', { colour })).get('total-so2');
    expect([so2('red'), so2(null)]).toEqual([150, 200]);
  });

  it.each([
    [{ min: 2, desired: 2, max: 2 }, []],
    [{ min: 3, desired: null, max: 2 }, ['min', 'max']],
    [{ min: 3, desired: 2, max: null }, ['desired']],
    [{ min: null, desired: 1, max: 0 }, ['desired']],
  ])('in the range %o fall on %o', (range, fields) => {
    expect(Object.keys(rangeFaults(range, 'en'))).toEqual(fields);
  });
});

it('gives a copy the first free number', () => {
  expect(nameOfCopy('Rosé', ['Rosé', 'ROSE (2)'])).toBe('Rosé (3)');
  expect(nameOfCopy('A (2)', ['A', 'A (2)'])).toBe('A (3)');
  expect(nameOfCopy('Red (2025)', [])).toBe('Red (2025) (2)');
});

it('lists open orders first, the most urgent on top', () => {
  const orders = [
    order({ reference: 'sent', status: 'dispatched', dueDate: '2026-01-01' }),
    order({ reference: 'undated' }),
    order({ reference: 'later', dueDate: '2026-06-01' }),
    order({ reference: 'soon', dueDate: '2026-05-01' }),
  ];
  const references = byUrgency(orders).map(({ reference }) => reference);
  expect(references).toEqual(['soon', 'later', 'undated', 'sent']);
});
