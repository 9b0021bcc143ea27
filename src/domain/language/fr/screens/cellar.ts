import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const cellar = (f: Formats): Translation<'cellar'> => ({
  screenName: 'Cave',
  views: 'Vues de la cave',
  tabs: { map: 'Plan de cave', table: 'Tableau', ledger: 'Opérations' },
  addVessel: 'Ajouter une cuve',
  record: 'Saisir une opération',
  openOrders: (count) => `${f.count(count, 'commande', 'commandes')} en cours`,
  noVessels: 'Votre cave n’a pas encore de cuve',
  noVesselsAdvice:
    'Importez votre stock depuis un classeur, ou ajoutez vos cuves et vos barriques une à une.',
  inStock: 'Vin en stock',
  room: 'Place libre',
  holdingWine: 'Cuves en vin',
  of: (whole) => `sur ${whole}`,
  outOf: (part, whole) => `${part} sur ${whole}`,
  value: (unpriced) =>
    unpriced === 0 ? 'Valeur' : `Valeur, hors ${f.count(unpriced, 'lot', 'lots')} sans prix`,
  search: 'Rechercher une cuve',
  searchExamples: 'Cuve, lot, cépage, millésime…',
  show: 'Afficher',
  all: 'Toutes',
  contents: {
    red: 'Rouge',
    white: 'Blanc',
    rose: 'Rosé',
    unknown: 'Sans couleur',
    empty: 'Vide',
    retired: 'Hors service',
  },
  noMatch: 'Aucune cuve ne correspond',
  noMatchAdvice: 'Essayez d’autres mots, ou affichez-les toutes.',
  showAll: 'Afficher toutes les cuves',
  showMore: (hidden) => `Afficher plus de cuves (encore ${f.number(hidden)})`,
  groups: { tank: 'Cuves', barrels: 'Barriques' },
  kinds: { tank: 'Cuve', barrels: 'Lot de barriques' },
  vessels: 'Cuves',
  unnamedLot: 'Lot sans nom',
  level: 'Niveau',
  analysedOn: 'Analysé le',
});
