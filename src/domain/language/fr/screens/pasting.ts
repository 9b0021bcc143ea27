import type { Formats } from '../../formats.ts';
import { MOST_PASTED_NAMED, pastedNames } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const pasting = (f: Formats): Translation<'pasting'> => ({
  pastedTable: 'Tableau collé',
  pasted: (cells) => f.count(cells, 'cellule collée', 'cellules collées'),
  partlyPasted: (cells) => `${f.count(cells, 'cellule collée', 'cellules collées')}, mais pas tout`,
  notPasted: 'Rien n’a été collé',
  noValues: 'Ce que vous avez copié ne contient aucun résultat.',
  tooLarge: (rows, columns) =>
    `Un bloc de ${f.count(rows, 'ligne', 'lignes')} et ${f.count(columns, 'colonne', 'colonnes')} ne tient pas à partir de cette cellule. Partez de plus haut ou de plus à gauche, ajoutez des paramètres, ou copiez le tableau avec ses titres et ses codes de cuve.`,
  matched: 'Les colonnes sont placées d’après leur titre, et les lignes d’après leur cuve.',
  rowsFromCursor: (vessels) =>
    `Faute de codes de cuve, les lignes vont, depuis le curseur, à ${f.list(vessels, 6)}.`,
  columnsFromCursor: (analytes) =>
    `Faute de titres, les colonnes vont, depuis le curseur, à ${f.list(analytes, 12)}.`,
  unknownColumns: (names) =>
    `Non collé, faute de paramètre reconnu\u00a0: ${pastedNames(f, names, 'colonne')}.`,
  unknownRows: (names) =>
    `Non collé, faute de cuve reconnue\u00a0: ${pastedNames(f, names, 'ligne')}.`,
  emptyVessels: (vessels) =>
    `Sans vin à décrire ce jour-là\u00a0: ${f.list(vessels, MOST_PASTED_NAMED)}.`,
  titles: (titles) => `Ignoré comme un titre\u00a0: ${pastedNames(f, titles, '')}.`,
  takenFor: (pairs) =>
    `Lu comme une cuve\u00a0: ${f.list(
      pairs.map(({ text, vessel }) => `${f.quote(text)} pour ${vessel}`),
      MOST_PASTED_NAMED,
    )}.`,
  assumedUnits: (columns) => `Sans unité indiquée, lu ainsi\u00a0: ${f.list(columns)}.`,
  openInImporter: 'Les associer dans l’aperçu d’import',

  areCodes: 'La première colonne contient-elle des codes de cuve\u00a0?',
  areCodesAdvice: (examples) =>
    `${f.list(examples.map(String), 5)}\u00a0: ce peut être des cuves ou des résultats.`,
  codes: 'Codes de cuve',
  results: 'Résultats',
  whichRows: 'Avez-vous copié une ligne par cuve\u00a0?',
  whichRowsAdvice: (vessel) => `${vessel} a ici une ligne pour chacun de ses vins du jour.`,
  rowPerVessel: 'Une par cuve',
  rowPerWine: 'Une par ligne affichée',
  whichUnit: (heading) => `Dans quelle unité est ${f.quote(heading)}\u00a0?`,
  whichUnitAdvice: 'Rien n’est collé avant votre choix.',
});
