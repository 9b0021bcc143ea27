import { listed } from './lexicon.ts';

/*
 * Names are parted by commas, the surest first. They are in English, French, Spanish, Italian,
 * German and Portuguese. Spaces do not count, so "a mal" is also AMal.
 */

/** Each of the first words with each of the second, either way round. */
const paired = (firsts: string, seconds: string): string =>
  listed(firsts)
    .flatMap((first) =>
      listed(seconds).flatMap((second) => [`${first} ${second}`, `${second} ${first}`]),
    )
    .join(', ');

const all = (...lists: string[]): string => lists.join(', ');

const ACID = 'acid, acide, ácido, ac, säure, saeure, sre';
const ACIDITY = 'acidity, acidité, acidez, acidità';
const TOTAL = 'total, totale, totali, totaux, totais, tot, gesamt, gesamte, gesamtes, ges';
const TITRATABLE = 'titratable, titrable, titr, titulable, titulável, titolabile, titrierbare';
const VOLATILE = 'volatile, volátil, volat, vol, flüchtige, fluechtige, flücht, fl';
const FREE = 'free, libre, lib, libera, libero, livre, frei, freie, freies, fr';
const SUGAR =
  'sugar, sug, sucre, suc, azúcar, azúcares, az, zuccheri, zucchero, zucch, zucker, açúcar';
const RESIDUAL = 'residual, resid, res, résiduel, residuales, residui, residuo, residuais, rest';
const REDUCING =
  'reducing, red, réducteur, reductor, reductores, riduttori, riducenti, rid, redutores, ' +
  'reduzierende, reduzierender, fermentable, fermentescible, vergärbarer, vergärbare';
const GLUCOSE = 'glucose, glucosa, glucosio, glukose, glicose, gluc, glu, glc';
const FRUCTOSE = 'fructose, fructosa, fruttosio, fruktose, frutose, fruct, fruc, frut, fru';
const ALCOHOL = 'alcohol, alcool, alcol, alkohol, alc, alk, ethanol, etanol, etanolo';
const STRENGTH = 'degré, grado, grau, teor, titolo, título, graduación, gradazione';
const ALCOHOLIC = 'alcohólico, alcohólica, alcolico, alcolica, alcoólico, alcolometrico, alc';
const ABSORBANCE =
  'od, do, abs, absorbance, absorbancia, assorbanza, extinktion, e, densité optique, optical density';

/** Alone, these do not say whether it is the free or the total. */
export const SULPHUR_DIOXIDE =
  'so2, sulfur dioxide, sulphur dioxide, sulfur, sulphur, sulfite, sulphite, dioxyde de soufre, ' +
  'anhydride sulfureux, soufre, sulfuroso, anhídrido sulfuroso, anidrido sulfuroso, ' +
  'dióxido de azufre, dióxido de enxofre, sulfito, solforosa, anidride solforosa, solfiti, ' +
  'schwefeldioxid, schweflige säure, schwefelige säure, schwefel, sulfit';

const acid = (names: string): string => all(names, paired(names, ACID));
const laevo = (names: string): string => all(names, ...listed(names).map((name) => `l ${name}`));
const absorbanceAt = (nanometres: string): string =>
  all(paired(ABSORBANCE, nanometres), nanometres);

/** Other names of the built-in analytes. */
export const ANALYTE_SYNONYMS: Readonly<Record<string, string>> = {
  alcohol: all(
    'ethanol, alc, abv, alc vol, etoh, eth, alcohol by volume, alcoholic strength, actual alcohol',
    'alcoholic strength by volume, ethyl alcohol, alcool, alcool acquis, tav, tav acquis, tava',
    'degré, degré alcoolique, degré acquis, degré alcool, titre alcoométrique volumique',
    'titre alcoométrique volumique acquis, titre alcoométrique acquis, titre alcoolique',
    ALCOHOL,
    paired(STRENGTH, all(ALCOHOLIC, 'alcoométrico, alcohol, alcol')),
    'grado, grau, graduación, gradazione, alkoholgehalt, gav, ° alc, ºalc, ° alcool',
  ),
  ph: 'ph wert',
  'total-acidity': all(
    paired(all(TITRATABLE, TOTAL), all(ACIDITY, ACID)),
    paired(all(ACIDITY, 'acid'), 't'),
    'ta, at, att, tta, a tot, gs',
    ACIDITY,
    'säure',
  ),
  'volatile-acidity': all(
    'volatile acid, va, av, a vol',
    paired(VOLATILE, all(ACIDITY, ACID)),
    paired(all(ACIDITY, 'acid'), 'v'),
    'volatile, volátil, acidité volatile corrigée, acidité volatile nette, avc, av corrigée',
    'av nette, acidité volatile brute, av brute',
    acid('acetic, acétique, acético'),
    paired(ACID, 'acet, essig'),
    'a acet',
  ),
  sugar: all(
    'sugar, rs, sr, rz, zr',
    paired(RESIDUAL, SUGAR),
    'sucre, azúcar, azúcares, zuccheri, zucchero, zucker, açúcar, açúcares, restsüße',
    paired(GLUCOSE, FRUCTOSE),
    'g f, gf, sucres g f',
    paired(all(REDUCING, TOTAL), all(SUGAR, 'açúcares')),
    paired(RESIDUAL, 'açúcares'),
  ),
  'malic-acid': all(
    acid(laevo('malic, malique, málico, mal')),
    paired(laevo('äpfel, aepfel'), ACID),
    laevo('malate, malat, ma'),
    'am, aml, a mal, a l mal, a malique, a málico, äs',
  ),
  'lactic-acid': all(
    acid(laevo('lactic, lactique, láctico, lático, lattico, lact, lac')),
    paired(laevo('milch, latt'), ACID),
    laevo('lactate, lactat, laktat'),
    'a lac, a lact, a l lac, a lactique, a láctico',
  ),
  'tartaric-acid': all(
    acid('tartaric, tartrique, tartárico, tart'),
    paired('wein, tar', ACID),
    'a tar, a tart',
  ),
  'citric-acid': all(
    acid('citric, citrique, cítrico, citr'),
    paired('zitronen, citronen, cit', ACID),
    'a cit, a citr, citrate',
  ),
  'free-so2': all(paired(all(FREE, 'l, f'), 'so2'), paired(FREE, SULPHUR_DIOXIDE)),
  'total-so2': all(paired(all(TOTAL, 't'), 'so2'), paired(TOTAL, SULPHUR_DIOXIDE)),
  density:
    'densité, mv, mv20, m vol, masse vol, dens, densidad, densità, densidade, dichte, masa volúmica, ' +
    'massa volumica',
  'dry-extract': all(
    'total dry extract, total extract, extract, extrait sec total, extrait, ext sec',
    'extracto seco, estratto secco, extrato seco, trockenextrakt, gesamtextrakt, extrakt',
    'gesamttrockenextrakt, extracto, estratto, extrato',
  ),
  glycerol: 'glycerin, glycérine, glyzerin, glicerol, glicerolo, glicerina, glyc',
  co2: all(
    'co2, dco2, carbon dioxide, dioxyde de carbone, gaz carbonique, dióxido de carbono',
    'anhídrido carbónico, anidride carbonica, kohlendioxid, kohlensäure',
  ),
  a420: absorbanceAt('420'),
  a520: absorbanceAt('520'),
  a620: absorbanceAt('620'),
  'colour-intensity': all(
    'color intensity, ic, icm, ci, intensity, intensité colorante modifiée, farbintensität',
    paired(
      'intensidad, intensità, intensidade, int',
      'colorante, corante, color, colore, cor, col',
    ),
  ),
  'total-polyphenols': all(
    'ipt, tpi, a280, polyphenol index, total polyphenol index, indice de polyphénols',
    'indice de polyphénols totaux, índice de polifenoles, índice de polifenóis, indice polifenoli',
    paired(ABSORBANCE, '280'),
  ),
  tannins: 'total tannins, tanins totaux, taninos, tannini, tannine',
  anthocyanins:
    'total anthocyanins, anthocyanes totales, antocianos, antociani, antocianine, antocianinas',
  '3MH': '3sh, 3 mercaptohexanol, 3 mercaptohexan 1 ol, 3 sulfanylhexanol',
  '3MHA': '3sha, a3sh, 3 mercaptohexyl acetate, acétate de 3 mercaptohexyle',
  '4MMP': '4msp',
  IBMP: 'isobutyl methoxypyrazine',
  'ethyl-acetate': 'acetato de etilo, acetato de etila, acetato di etile, ethylacetat',
  acetaldehyde: 'acetaldehyd, acetaldehído, acetaldeide, acetaldeído, etanal',
  '4-ethylphenol': '4ep, éthyl 4 phénol, 4 etilfenol, 4 etilfenolo',
};
