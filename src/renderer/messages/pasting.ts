import { catalogue } from '../../domain/language/catalogue.ts';
import type { Formats } from '../../domain/language/formats.ts';

type Names = readonly (string | number)[];

const MOST_NAMED = 40;
const LONGEST_QUOTE = 60;

/** Texts between quotation marks, and the numbers of the rows or columns that have none. */
function listOf(f: Formats, names: Names, numbered: string): string {
  const write = (name: string | number): string =>
    typeof name === 'number' ? `${numbered}\u00a0${name}` : f.quote(name.slice(0, LONGEST_QUOTE));
  return f.list(names.map(write), MOST_NAMED);
}

export const pastingTexts = catalogue(
  (f) => ({
    pastedTable: 'Pasted table',
    pasted: (cells: number) => `${f.count(cells, 'cell', 'cells')} pasted`,
    partlyPasted: (cells: number) => `${f.count(cells, 'cell', 'cells')} pasted, but not all`,
    notPasted: 'Nothing was pasted',
    noValues: 'What you copied holds no results.',
    tooLarge: (rows: number, columns: number) =>
      `A block of ${f.count(rows, 'row', 'rows')} and ${f.count(columns, 'column', 'columns')} does not fit from this cell. Start higher or further left, add analytes, or copy the table with its headings and vessel codes.`,
    matched: 'Columns were matched by heading, and rows by vessel code.',
    rowsFromCursor: (vessels: string[]) =>
      `With no vessel codes, the rows went from the cursor to ${f.list(vessels, 6)}.`,
    columnsFromCursor: (analytes: string[]) =>
      `With no headings, the columns went from the cursor to ${f.list(analytes, 12)}.`,
    unknownColumns: (names: Names) =>
      `Left out, as no analyte was recognised: ${listOf(f, names, 'column')}.`,
    unknownRows: (names: Names) =>
      `Left out, as no vessel was recognised: ${listOf(f, names, 'row')}.`,
    emptyVessels: (vessels: string[]) =>
      `Empty on this day, so the results would count for no wine: ${f.list(vessels, MOST_NAMED)}.`,
    titles: (titles: Names) => `Skipped as a title: ${listOf(f, titles, '')}.`,
    takenFor: (pairs: readonly { text: string; vessel: string }[]) =>
      `Read as a vessel: ${f.list(
        pairs.map(({ text, vessel }) => `${f.quote(text)} as ${vessel}`),
        MOST_NAMED,
      )}.`,
    assumedUnits: (columns: string[]) => `No unit was stated, so read as: ${f.list(columns)}.`,
    openInImporter: 'Match them in the import preview',

    areCodes: 'Does the first column hold vessel codes?',
    areCodesAdvice: (examples: Names) =>
      `${f.list(examples.map(String), 5)} could be vessels or results.`,
    codes: 'Vessel codes',
    results: 'Results',
    whichRows: 'Did you copy one row for each vessel?',
    whichRowsAdvice: (vessel: string) =>
      `${vessel} has a line for each wine that it held this day.`,
    rowPerVessel: 'One for each vessel',
    rowPerWine: 'One for each line shown',
    whichUnit: (heading: string) => `In which unit is ${f.quote(heading)}?`,
    whichUnitAdvice: 'Nothing is pasted until you choose.',
  }),
  (f) => ({
    pastedTable: 'Tableau collé',
    pasted: (cells) => f.count(cells, 'cellule collée', 'cellules collées'),
    partlyPasted: (cells) =>
      `${f.count(cells, 'cellule collée', 'cellules collées')}, mais pas tout`,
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
      `Non collé, faute de paramètre reconnu\u00a0: ${listOf(f, names, 'colonne')}.`,
    unknownRows: (names) =>
      `Non collé, faute de cuve reconnue\u00a0: ${listOf(f, names, 'ligne')}.`,
    emptyVessels: (vessels) =>
      `Sans vin à décrire ce jour-là\u00a0: ${f.list(vessels, MOST_NAMED)}.`,
    titles: (titles) => `Ignoré comme un titre\u00a0: ${listOf(f, titles, '')}.`,
    takenFor: (pairs) =>
      `Lu comme une cuve\u00a0: ${f.list(
        pairs.map(({ text, vessel }) => `${f.quote(text)} pour ${vessel}`),
        MOST_NAMED,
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
  }),
);
