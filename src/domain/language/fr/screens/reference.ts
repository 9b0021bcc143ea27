import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const reference = (f: Formats): Translation<'reference'> => ({
  title: 'Vin de référence',
  references: 'Vins à imiter',
  search: 'Chercher parmi les vins à imiter',
  searchPrompt: 'Cuve, lot ou date',
  kind: 'Nature',
  allKinds: 'Toutes natures',
  kinds: {
    lot: 'Lot en stock',
    blend: 'Assemblage passé',
    result: 'Résultat d’analyse',
    tank: 'Cuve',
    planned: 'Vin du plan',
  },
  noMatch: 'Rien ne correspond.',
  notListed: 'Les vins du registre n’ont pas pu être listés',
  choose: 'Imitez un vin qui vous plaît',
  chooseAdvice: (wine) =>
    `Choisissez-le dans la liste. Son analyse devient le profil souhaité de ${wine}\u00a0; les limites et les poids ne changent pas.`,
  profileOf: (name) => `Profil de ${name}`,
  predicted: 'Certaines de ces valeurs sont calculées d’après une recette, et non mesurées.',
  desiredNow: 'Souhaité',
  level: 'Référence',
  remark: 'Remarque',
  noLevel: 'Rien à reprendre\u00a0: inchangé',
  outside: (limits) => `Hors de ses limites (${limits})`,
  leavesOut: (tanks) =>
    tanks.length > 3
      ? `Écarte ${f.number(tanks.length)} cuves sans valeur`
      : `Écarte ${f.list(tanks)}\u00a0: pas de valeur`,
  apply: (count) => `Reprendre ${f.count(count, 'valeur', 'valeurs')}`,
  applied: (wine) => `${wine} vise maintenant ce profil`,
  atLeastCost:
    'Les profils ne comptent que pour le profil le plus proche, pas pour le moindre coût.',
  undo: 'Annuler',
});
