import type { Translation } from '../../translation.ts';

export const expectedWine = (): Translation<'expectedWine'> => ({
  expectedOf: (wine) => `Résultat attendu pour ${wine}`,
  analysis: 'Analyse',
  expected: 'Attendu',
  measured: 'Mesuré',
  estimate: '≈ signale une estimation\u00a0: ce paramètre ne suit les volumes qu’à peu près.',
  outside: 'hors limites',
  between: (min, max) => `${min} à ${max}`,
  unknown: 'inconnu',
  others: (count) => `(${count} autres)`,
});
