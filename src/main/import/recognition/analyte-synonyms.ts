/** Other names of the built-in analytes, parted by commas, the surest first. */
export const ANALYTE_SYNONYMS: Readonly<Record<string, string>> = {
  alcohol:
    'ethanol, alc, abv, alc vol, etoh, eth, alcohol by volume, alcoholic strength, actual alcohol, ' +
    'alcoholic strength by volume, alcool, alcool acquis, tav, tav acquis, tava, degré, ' +
    'degré alcoolique, degré acquis, degré alcool, titre alcoométrique volumique, ' +
    'titre alcoométrique volumique acquis, titre alcoométrique acquis, titre alcoolique',
  'total-acidity':
    'titratable acidity, titrable acidity, total acid, titratable acid, ta, at, ac totale, ' +
    'acid tot, ac tot, tot acid, acidité tot, acidité titrable, acidity, acidité',
  'volatile-acidity':
    'volatile acid, va, av, ac volatile, ac vol, vol acid, vol acidity, acidité vol, volatile, ' +
    'acidité volatile corrigée, acidité volatile nette, avc, av corrigée, av nette, ' +
    'acidité volatile brute, av brute, acetic acid, acide acétique, acetic',
  sugar:
    'sugar, rs, sr, res sugar, resid sugar, sucre, sucres rés, glucose fructose, gluc fruc, gluc fruct, glu fru, ' +
    'g f, gf, sucres g f, reducing sugar, red sugar, sucres réducteurs, sucres réd, total sugar, ' +
    'sucres totaux, sucres fermentescibles',
  'malic-acid':
    'malic, l malic, l malic acid, malate, ma, malique, acide l malique, ac malique, l malique, am, aml, mal, ac mal',
  'lactic-acid':
    'lactic, l lactic, l lactic acid, lactate, lactique, acide l lactique, ac lactique, ac lact',
  'tartaric-acid': 'tartaric, tartrique, ac tartrique',
  'citric-acid': 'citric, citrique, ac citrique',
  'free-so2':
    'so2 l, so2 lib, fso2, so2 f, free sulfur dioxide, free sulphur dioxide, free sulfur, ' +
    'free sulphur, free sulfites, free sulphites, dioxyde de soufre libre, anhydride sulfureux libre',
  'total-so2':
    'so2 t, so2 tot, tso2, total sulfur dioxide, total sulphur dioxide, total sulfur, ' +
    'total sulphur, total sulfites, total sulphites, dioxyde de soufre total, ' +
    'anhydride sulfureux total, sulfites totaux',
  density: 'densité, mv, mv20',
  'dry-extract': 'total dry extract, total extract, extract, extrait sec total',
  co2: 'co2, dco2, carbon dioxide, dioxyde de carbone, gaz carbonique',
  a420: 'od420, abs420, absorbance 420, densité optique 420, 420',
  a520: 'od520, abs520, absorbance 520, densité optique 520, 520',
  a620: 'od620, abs620, absorbance 620, densité optique 620, 620',
  'colour-intensity': 'color intensity, ic, icm, ci, intensity, intensité colorante modifiée',
  'total-polyphenols':
    'ipt, tpi, a280, od280, do280, abs280, absorbance 280, polyphenol index, ' +
    'total polyphenol index, indice de polyphénols, indice de polyphénols totaux',
  tannins: 'total tannins, tanins totaux',
  anthocyanins: 'total anthocyanins, anthocyanes totales',
  '3MH': '3sh, 3 mercaptohexanol, 3 mercaptohexan 1 ol, 3 sulfanylhexanol',
  '3MHA': '3sha, a3sh, 3 mercaptohexyl acetate, acétate de 3 mercaptohexyle',
  '4MMP': '4msp',
  IBMP: 'isobutyl methoxypyrazine',
  '4-ethylphenol': '4ep, éthyl 4 phénol',
};
