import type { Formats } from '../../formats.ts';
import { MOST_SOURCES_NAMED } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const analyses = (f: Formats): Translation<'analyses'> => ({
  screenName: 'Analyses',
  subtitle: (day) => `Saisissez ou collez les résultats du ${f.date(day)}`,
  gridName: (day) => `Analyses du ${f.date(day)}`,
  day: 'Jour',
  futureDay: 'Un résultat ne peut pas être daté après aujourd’hui.',
  daysWithResults: 'Jours avec résultats',
  search: 'Rechercher',
  searchHint: 'Cuve ou lot',
  showEmpty: 'Afficher les cuves vides',
  importFile: 'Importer des analyses',
  empty: 'vide',
  noVessels: 'Aucune cuve à analyser pour l’instant',
  noVesselsAdvice:
    'Un résultat se rapporte au vin d’une cuve. Importez d’abord votre stock, ou ajoutez des cuves dans la cave.',
  importStock: 'Importer le stock',
  noRows: 'Aucune cuve à afficher',
  noMatchAdvice: 'Aucun nom de cuve ou de lot ne contient ces lettres.',
  allEmptyAdvice:
    'Toutes les cuves étaient vides ce jour-là. Choisissez-en un autre, ou cochez «\u00a0Afficher les cuves vides\u00a0».',

  save: (cells) =>
    cells > 0 ? `Enregistrer ${f.count(cells, 'cellule', 'cellules')}` : 'Enregistrer',
  saved: (cells) => f.count(cells, 'cellule enregistrée', 'cellules enregistrées'),
  notSaved: 'Rien n’a été enregistré, et votre saisie est conservée',
  discardTitle: 'Abandonner la saisie en cours\u00a0?',
  discardAdvice: (cells, day) =>
    `La saisie du ${f.date(day)} (${f.count(cells, 'cellule', 'cellules')}) sera perdue.`,
  otherDay: (cells, day) =>
    `${f.count(cells, 'cellule non enregistrée', 'cellules non enregistrées')} pour le ${f.date(day)}`,
  goToDay: 'Aller à ce jour',
  moveHere: (day) => `Déplacer au ${f.date(day)}`,

  cellName: (vessel, analyte) => `${vessel}, ${analyte}`,
  latest: (level, day) => `Dernière valeur connue\u00a0: ${level}, le ${f.date(day)}.`,
  savedResult: (level) => `Enregistré pour ce jour\u00a0: ${level}.`,
  convertedFrom: (entered) => `Converti de ${entered}.`,
  willBeDeleted: 'Ce résultat sera supprimé.',
  unknown: 'Aucune valeur connue.',
  emptyVessel: 'La cuve était vide ce jour-là\u00a0: un résultat ne décrirait aucun vin.',
  severalWines: (wines) => `${f.number(wines)} vins ce jour-là`,
  willAskWhichWine:
    'Elle a contenu plusieurs vins ce jour-là\u00a0: il faudra dire lequel a été prélevé.',
  whichWine: 'quel vin\u00a0?',
  whenSampled: (vessel) => `Quand a-t-on prélevé ${vessel}\u00a0?`,
  moveSample: 'Déplacer l’échantillon',
  takenInstead: (wine) => `Il a été prélevé ${wine}`,
  swapWith: (wine) => `L’échanger avec celui prélevé ${wine}`,
  ofTheDay: 'résultat du jour',
  latestKnown: 'dernière valeur connue',
  unsaved: 'non enregistré',
  keys: 'Flèches, Entrée et Tab déplacent · F2 modifie · F8 répond · Ctrl+Z annule · Ctrl+S enregistre · Échap quitte la grille',
  strayResults: (results) =>
    `${f.count(results, 'résultat est daté', 'résultats sont datés')} d’un jour où la cuve était vide, sans vin à décrire.`,

  refused: 'Refusée',
  asked: 'À confirmer',
  faults: {
    notNumber: (typed) =>
      `${f.quote(typed)} n’est pas un résultat. Saisissez un nombre, ou un seuil tel que <0,05.`,
    otherUnit: (typed) => `${f.quote(typed)} n’est pas dans une unité de ce paramètre.`,
    impossible: (typed) => `${f.quote(typed)} n’est pas une valeur possible.`,
    unusual: (typed) => `${f.quote(typed)} est inhabituel pour un vin.`,
    ambiguous: (typed) => `${f.quote(typed)} se lit de deux façons. Choisissez\u00a0:`,
    gone: (typed) =>
      `${f.quote(typed)} concerne une cuve, un vin ou un paramètre que le cahier n’a pas ce jour-là.`,
  },
  didYouMean: 'Est-ce plutôt\u00a0:',
  keep: (typed) => `Garder ${typed}`,
  keepAll: (cells) => `Garder les ${f.number(cells)} de la colonne`,
  moreFaults: (more) => `Encore ${f.number(more)} à revoir`,
  showCell: 'Aller à la cellule',
  dropCell: 'Retirer',

  addAnalyte: 'Ajouter un paramètre',
  add: 'Ajouter',
  ownAnalyte: 'Un autre, à définir…',
  unitHint: 'Par exemple mg/L. Laissez vide pour un indice ou une note.',
  nameTaken: 'Le cahier a déjà un paramètre de ce nom.',
});

export const sampledWines = (f: Formats): Translation<'sampledWines'> => ({
  before: (filling) => `avant ${filling}`,
  after: (filling) => `après ${filling}`,
  filling: ({ kind, sources, wasEmpty }) =>
    ({
      opening: 'le stock initial',
      receipt: 'la réception',
      transfer: `${wasEmpty ? 'le remplissage par' : 'l’assemblage avec'} ${f.list(sources, MOST_SOURCES_NAMED)}`,
    })[kind],
  at: (time) => `à ${time}`,
});
