import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

export const problem = (f: Formats, texts: Texts): Translation<'problem'> => ({
  size: (wines, tanks, volume) =>
    `${f.number(wines)} ${wines < 2 ? 'vin' : 'vins'} à partir de ${f.number(tanks)} ${tanks < 2 ? 'cuve' : 'cuves'}, soit ${volume}`,
  cellarRules: 'Règles de la cave',
  minTransfer: 'Plus petit transfert',
  transferLoss: 'Perte dans les tuyaux, par transfert',
  volumeStep: 'Transferts par pas de',
  volumeTolerance: 'Tolérance sur les volumes',
  wines: 'Vins à faire',
  tanks: 'Cuves',
  heel: 'Doit rester',
  minUse: 'À écouler',
  salePrice: (unit) => `Prix de vente ${texts.bookTerms.perVolume[unit]}`,
  rules: 'Autres limites',
  between: (min, max) => `${min} à ${max}`,
  atLeast: (min) => `au moins ${min}`,
  atMost: (max) => `au plus ${max}`,
  labelled: (subject, limits) => `${subject} : ${limits}`,
  allowedSources: 'Cuves autorisées',
  madeIn: (tank) => `Assemblé dans ${tank}`,
});
