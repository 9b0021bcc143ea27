import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

const FORMATS = {
  xls: 'un classeur ancien (.xls) ou protégé par un mot de passe',
  pdf: 'un PDF',
  archive: 'une archive ou un document autre qu’un classeur xlsx',
  markup: 'une page web ou un document XML',
  binary: 'autre chose qu’un texte ou un classeur xlsx',
};

const MEASURES = {
  megabytes: 'Mo',
  unpackedMegabytes: 'Mo une fois décompressé',
  rows: 'lignes',
  columns: 'colonnes',
  cells: 'cellules',
  characters: 'caractères par cellule',
  rowCharacters: 'caractères par ligne',
  fileCharacters: 'caractères en tout',
  titleCharacters: 'caractères dans les titres et les lignes sans chiffres',
  sheets: 'feuilles',
  numberFormats: 'formats de nombre',
  depth: 'niveaux d’imbrication',
  headings: 'titres de colonne',
  records: 'cuves ou commandes',
  results: 'résultats',
  analytes: 'paramètres',
  wines: 'vins par commande',
  parts: 'parts par composition',
};

const EXPECTED = {
  number: 'un nombre',
  date: 'une date',
  vintage: 'un millésime',
  colour: 'une couleur (rouge, blanc ou rosé)',
  composition: 'une composition telle que Merlot 70 % + Malbec 30 %',
  yesOrNo: 'oui ou non',
  status: 'un état (ouverte, assemblée, expédiée ou annulée)',
  labelRules: 'un jeu de règles d’étiquetage (UE, US ou AU)',
};

export const importCauses = (f: Formats, texts: Texts): Translation<'importCauses'> => ({
  emptyFile: () => 'le fichier est vide',
  unreadableFormat: (p) => `c’est ${FORMATS[p.format]} ; enregistrez le tableau en xlsx ou en CSV`,
  damagedWorkbook: () => 'le classeur est endommagé ou incomplet ; enregistrez-le à nouveau',
  unknownEncoding: () =>
    'le texte n’est codé ni en Unicode ni en Windows-1252 ; enregistrez le fichier en CSV UTF-8',
  pastLimit: (p) => `la limite de ${f.number(p.limit)} ${MEASURES[p.what]} est dépassée`,
  openQuote: () => 'un guillemet ouvre une cellule sans la refermer',
  noHeading: () => 'aucune ligne de titres n’a été trouvée',
  noRows: () => 'il n’y a aucune ligne à importer sous les titres',
  noAnalyte: () => 'aucune colonne ne contient de résultats',
  noKnownVessel: (p) =>
    `aucun échantillon, tel ${f.quote(p.sample)}, ne désigne une cuve du cahier ; importez d’abord le stock`,
  unknownSheet: (p) => `il n’y a pas de feuille ${f.quote(p.name)}, seulement ${f.list(p.known)}`,
  unknownVessel: (p) => `il n’y a pas de cuve ${f.quote(p.vessel)}`,
  noWineInBook: (p) =>
    `aucun vin ne peut venir de ${f.quote(p.vessel)}, qui est vide dans le cahier`,
  noWineInFile: (p) => `le fichier ne montre pas de vin dans ${f.quote(p.vessel)}`,
  unknownHeading: (p) => `aucune colonne n’a pour titre ${f.quote(p.heading)}`,
  unknownRole: (p) =>
    `une colonne ne peut être lue comme ${f.quote(p.role)}, mais seulement comme : ${p.known.join(', ')}`,
  extraCells: () =>
    'la ligne a plus de cellules qu’il n’y a de titres ; mettez entre guillemets toute cellule qui contient le séparateur',
  unreadable: (p) => `${f.quote(p.text)} n’est pas ${EXPECTED[p.expected]}`,
  wrongUnit: (p) =>
    `l’unité ${f.quote(p.unit)} ne convient pas ici${p.known.length > 0 ? ` ; unités possibles : ${p.known.join(', ')}` : ''}`,
  outOfRange: (p) => `${f.quote(p.text)} n’est pas une valeur possible ici`,
  missingValue: (p) => `il manque une valeur pour ${f.quote(texts.fieldNames[p.field])}`,
  retiredNotEmpty: () => 'une cuve hors service doit être vide',
  overWhole: () => 'la somme des parts dépasse 100 %',
  overCapacity: (p) =>
    `${f.volume(p.litres, p.unit)} dépassent la capacité, ${f.volume(p.capacity, p.unit)}`,
  crossed: () => 'le minimum, la cible et le maximum ne sont pas dans cet ordre',
  otherOrigin: (p) =>
    `le cahier de cave, ou une ligne précédente, donne à ${f.quote(p.name)} un autre type ou un autre pays. Corrigez-le, ou écrivez le type dans le nom, comme ${f.quote('IGP …')}`,
  whichWine: (p) =>
    `${f.quote(p.order)} porte sur plusieurs vins dans le cahier, et cette ligne ne dit pas lequel\u00a0; donnez son nom, son cépage ou sa couleur`,
  conflict: (p) => `${f.quote(p.name)} figure déjà à la ligne ${p.line}, avec d’autres valeurs`,
});

export const filePlaces = (): Translation<'filePlaces'> => ({
  sheet: 'feuille',
  line: 'ligne',
  column: 'colonne',
  analytes: 'paramètre',
  bases: 'vin de base',
  preblends: 'pré-assemblage',
  targets: 'vin',
  colon: '\u00a0: ',
  moreFaults: 'D’autres erreurs suivent celles-ci.',
});
