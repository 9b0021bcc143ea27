import { expect, it } from 'vitest';
import { limitAt, limitsOf } from '../../../src/domain/plan/limits/limit.ts';
import { LimitWording } from '../../../src/domain/plan/limits/wording.ts';
import { describeMatch, wordingFor } from '../../../src/domain/plan/wording.ts';
import { randomFrom } from '../../support/problems.ts';
import { everyLimit, inUnit, plain } from '../asking/cellar.ts';

const wordsIn = (language, unit = 'L') =>
  new LimitWording(everyLimit, wordingFor(language, inUnit(unit)));
const at = (path: string) => limitAt(everyLimit, path);

const SENTENCES = {
  '/minTransfer': ['The pump moves 200 L at least', 'La pompe transfère 200 L au moins'],
  '/volumeStep': ['Transfers go in steps of 10 L', 'Les transferts se font par pas de 10 L'],
  '/preblends/0/capacity': ['Mix can hold at most 800 L', 'Mix peut contenir au plus 800 L'],
  '/preblends/0/specs/ester/max': ['Ester of Mix must be at most 5', 'Ester de Mix : au plus 5'],
  '/targets/0/volume/min': [
    'Rosé must come to at least 1,000 L',
    'Rosé doit faire au moins 1 000 L',
  ],
  '/targets/0/volume/max': ['Rosé must come to at most 1,200 L', 'Rosé doit faire au plus 1 200 L'],
  '/targets/0/specs/alcohol/min': [
    'Alcohol of Rosé must be at least 12.25 % vol',
    'Titre alcoométrique de Rosé : au moins 12,25 % vol',
  ],
  '/targets/0/specs/price/max': [
    'Price per litre of Rosé must be at most 1.50',
    'Prix au litre de Rosé : au plus 1,50',
  ],
  '/targets/0/shares/0/min': [
    'Merlot or Syrah, 2025 must make up at least 85% of Rosé',
    'Merlot ou Syrah, 2025 doit représenter au moins 85 % de Rosé',
  ],
  '/targets/0/ratios/0/max': [
    'Ester / Alcohol of Rosé must be at most 0.5',
    'Ester / Titre alcoométrique de Rosé : au plus 0,5',
  ],
  '/targets/0/maxSources': [
    'Rosé may draw on at most 3 tanks',
    'Rosé peut puiser dans au plus 3 cuves',
  ],
  '/targets/0/sources/T1/minShare': [
    'T1 must make up at least 10% of Rosé',
    'T1 doit représenter au moins 10 % de Rosé',
  ],
  '/targets/0/sources/T1/maxVolume': [
    'Rosé must take at most 900 L from T1',
    'Rosé doit prendre au plus 900 L dans T1',
  ],
  '/targets/0/sources/T2/maxVolume': ['Rosé may not draw on T2', 'Rosé ne peut pas puiser dans T2'],
  '/targets/0/sources/Mix/maxShare': [
    'Mix must make up at most 40% of Rosé',
    'Mix doit représenter au plus 40 % de Rosé',
  ],
  '/bases/0/minUse': ['T1 must give at least 300 L', 'T1 doit fournir au moins 300 L'],
  '/bases/0/heel': ['50 L must stay in T1', 'Il doit rester 50 L dans T1'],
  '/bases/0/volume': ['T1 holds 2,000 L', 'T1 contient 2 000 L'],
  '/bases/1/volume': ['T2 holds 1,500 L', 'T2 contient 1 500 L'],
};

it('says every kind of limit in both languages', () => {
  const said = limitsOf(everyLimit).map((limit) => [
    limit.path,
    ['en', 'fr'].map((language) => plain(wordsIn(language).sentence(limit))),
  ]);
  expect(Object.fromEntries(said)).toEqual(SENTENCES);
});

it.each(['en', 'fr'])('gives each limit a name of its own in %s', (language) => {
  const names = limitsOf(everyLimit).map((limit) => wordsIn(language).fullName(limit));
  expect(new Set(names).size).toBe(names.length);
  expect(names).toContain('Rosé · Volume, minimum');
});

it('uses the units of the book', () => {
  const words = wordsIn('fr', 'hL');
  expect(plain(words.easing(at('/minTransfer'), 133.3))).toBe('Abaisser à 1,333 hL');
  expect(plain(words.easing(at('/targets/0/specs/price/max'), 1.6543))).toBe('Relever à 165,43');
  expect(plain(wordsIn('en').offer(at('/targets/0/specs/price/max'), 1.654))).toBe('1.654');
  expect(plain(wordsIn('en', 'gal').amount(at('/bases/0/volume'), 199.87))).toBe('52.8 gal');
});

it('never rounds an offer to the side on which it fails', () => {
  const random = randomFrom(1);
  const sizes = [
    ['/targets/0/volume/min', 'gal', 1 / 3.785411784],
    ['/targets/0/volume/max', 'gal', 1 / 3.785411784],
    ['/targets/0/volume/max', 'hL', 0.01],
    ['/targets/0/specs/price/max', 'gal', 3.785411784],
    ['/targets/0/specs/alcohol/min', 'L', 1],
    ['/targets/0/shares/0/min', 'L', 100],
  ] as const;
  for (let trial = 0; trial < 600; trial++) {
    const [path, unit, size] = random.pick(sizes);
    const [limit, value] = [at(path), 10 ** random.between(-4, 5)];
    const read = parseFloat(wordsIn('en', unit).offer(limit, value).replaceAll(',', '')) / size;
    const eased = (limit.side === 'max' ? read - value : value - read) / value;
    expect(eased).toBeGreaterThan(-1e-11);
    expect(eased).toBeLessThan(2e-4);
  }
});

it('names an origin once, however many ways it is written', () => {
  const named = (...origin) => describeMatch({ origin }, 'en');
  expect(named('Chinon', 'AOC Chinon', 'Saumur')).toBe('Chinon or Saumur');
  expect(named('AOP Corse', 'IGP Corse')).toBe('AOP Corse or IGP Corse');
});
