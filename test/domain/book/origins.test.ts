import { describe, expect, it } from 'vitest';
import { originsKnowing } from '../../../src/domain/book/wines/origin-facts.ts';
import { readOriginName } from '../../../src/domain/book/wines/origin-names.ts';
import { Vocabulary } from '../../../src/domain/book/wines/vocabulary.ts';

const origin = (name, within = null, kind = null) => ({ name, within, kind });
const vocabularyOf = (...origins) =>
  new Vocabulary(
    [],
    origins.map((one) => (typeof one === 'string' ? origin(one) : one)),
  );

describe('the name of an origin', () => {
  it.each([
    [
      'Cahors',
      'appellation',
      [
        'AOC Cahors',
        'cahors aop',
        'Cahors (A.O.C.)',
        'A. O. P. Cahors',
        'AOC/AOP Cahors',
        'AOP : Cahors',
        'Appellation Cahors Contrôlée',
        'Appellation d’Origine Protégée Cahors',
        "Cahors - Appellation d'origine contrôlée",
        'Cahors, Appellation Cahors Contrôlée',
      ],
    ],
    ['Saint-Chinian', 'appellation', ['AOP St Chinian', 'St. Chinian AOC']],
    [
      'Rioja',
      'appellation',
      ['DOCa Rioja', 'Rioja D.O.Ca.', 'Denominación de Origen Calificada Rioja', 'D.O. Rioja'],
    ],
    ['Barolo', 'appellation', ['Barolo DOCG', 'Barolo D.O.C.G', 'PDO Barolo']],
    ['Terras do Dão', 'appellation', ['DOC Terras do Dao']],
    ['Lodi', 'appellation', ['Lodi AVA', 'Lodi American Viticultural Area']],
    ['Pays d’Oc', 'indication', ["IGP Pays d'Oc", "Vin de Pays d'Oc", 'IGP d’Oc', "Pays d'Oc PGI"]],
    ['Côtes du Tarn', 'indication', ['Vin de pays des Côtes du Tarn', 'Côtes-du-Tarn I.G.P.']],
    ['Toscana', 'indication', ['Toscana IGT']],
    [
      'France',
      'country',
      ['France', 'Vin de France', 'Wine of France', 'VSIG France', 'Gers (Vin de France)'],
    ],
    ['Spain', 'country', ['Espagne', 'Vino de España', 'Vin d’Espagne']],
    ['United States', 'country', ['U.S.A.', 'American', 'États-Unis']],
  ])('is %s, of the kind %s, however it is written', (plain, kind, spellings) => {
    const { place } = readOriginName(plain);
    expect(spellings.map(readOriginName)).toEqual(spellings.map(() => ({ place, kind })));
  });

  it.each([
    'Douro',
    'Avallon',
    'Médoc',
    'Vin de Savoie',
    'Georgia',
    'Île-de-France',
    'AOP/IGP Corse',
  ])('%s tells no kind', (name) => expect(readOriginName(name).kind).toBeNull());
});

describe('origins', () => {
  it('of one place are one, and share their kind, their contents and their country', () => {
    const vocabulary = vocabularyOf(
      origin('Cahors', 'France'),
      'France',
      'AOC Cahors',
      origin('Luzech', 'AOC Cahors'),
      'Cahors Supérieur',
    );
    expect(vocabulary.originsCoveredBy('Cahors AOP')).toEqual([
      'Cahors AOP',
      'Cahors',
      'AOC Cahors',
      'Luzech',
    ]);
    expect([vocabulary.kindOf('cahors'), vocabulary.countryOf('Luzech')]).toEqual([
      'appellation',
      'France',
    ]);
  });

  it('of two kinds stay apart, and a bare name joins one only when given its kind', () => {
    const both = ['AOP Corse', 'Corse AOC', 'IGP Corse'];
    expect(vocabularyOf(...both, 'Corse').originsCoveredBy('AOP Corse')).toEqual(both.slice(0, 2));
    expect(vocabularyOf(...both, 'Corse').originsCoveredBy('Corse')).toEqual(['Corse']);
    expect(vocabularyOf('IGP Corse').originsCoveredBy('AOP Corse')).toEqual(['AOP Corse']);
    const told = vocabularyOf(...both, origin('Corse', null, 'indication'));
    expect(told.originsCoveredBy('Corse')).toEqual(['Corse', 'IGP Corse']);
  });

  it('stay apart where the user has put one inside the other', () => {
    const vocabulary = vocabularyOf('Jura', origin('AOC Jura', 'Jura'), origin('Arbois', 'Jura'));
    expect(vocabulary.originsCoveredBy('AOC Jura')).toEqual(['AOC Jura']);
  });

  it('learn a country at the largest origin around them', () => {
    const origins = [origin('Gers', 'Sud-Ouest'), origin('Sud-Ouest')];
    expect(originsKnowing({ kind: 'indication', country: 'France' }, 'gers', origins)).toEqual([
      origin('Gers', 'Sud-Ouest', 'indication'),
      origin('Sud-Ouest', 'France'),
      origin('France'),
    ]);
  });
});
