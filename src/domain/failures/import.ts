import { type Field, fieldNames } from '../import/fields.ts';
import type { ImportMeasure } from '../import/limits.ts';
import { atPlace, type ImportPlace } from '../import/place.ts';
import { describeWithOptions, type ImportQuestion } from '../import/questions.ts';
import { catalogue, type MessageOf, word } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';
import type { Language } from '../language/language.ts';

const FORMATS = {
  xls: {
    en: 'an old (.xls) or password-protected workbook',
    fr: 'un classeur ancien (.xls) ou protégé par un mot de passe',
  },
  pdf: { en: 'a PDF', fr: 'un PDF' },
  archive: {
    en: 'an archive or a document other than an xlsx workbook',
    fr: 'une archive ou un document autre qu’un classeur xlsx',
  },
  markup: { en: 'a web page or an XML document', fr: 'une page web ou un document XML' },
  binary: {
    en: 'neither text nor an xlsx workbook',
    fr: 'autre chose qu’un texte ou un classeur xlsx',
  },
};

type Measure = ImportMeasure | 'analytes' | 'parts';

const MEASURES: Record<Measure, Record<Language, string>> = {
  megabytes: { en: 'MB', fr: 'Mo' },
  unpackedMegabytes: { en: 'MB once unpacked', fr: 'Mo une fois décompressé' },
  rows: { en: 'rows', fr: 'lignes' },
  columns: { en: 'columns', fr: 'colonnes' },
  cells: { en: 'cells', fr: 'cellules' },
  characters: { en: 'characters in a cell', fr: 'caractères par cellule' },
  rowCharacters: { en: 'characters in a row', fr: 'caractères par ligne' },
  fileCharacters: { en: 'characters in all', fr: 'caractères en tout' },
  titleCharacters: {
    en: 'characters in headings and in rows with no figure',
    fr: 'caractères dans les titres et les lignes sans chiffres',
  },
  sheets: { en: 'sheets', fr: 'feuilles' },
  depth: { en: 'levels of nesting', fr: 'niveaux d’imbrication' },
  headings: { en: 'headings', fr: 'titres de colonne' },
  records: { en: 'vessels or orders', fr: 'cuves ou commandes' },
  results: { en: 'results', fr: 'résultats' },
  analytes: { en: 'analytes', fr: 'paramètres' },
  parts: { en: 'parts in a composition', fr: 'parts par composition' },
};

const EXPECTED = {
  number: { en: 'a number', fr: 'un nombre' },
  date: { en: 'a date', fr: 'une date' },
  vintage: { en: 'a vintage', fr: 'un millésime' },
  colour: { en: 'one colour (red, white or rosé)', fr: 'une couleur (rouge, blanc ou rosé)' },
  composition: {
    en: 'a composition such as Merlot 70% + Malbec 30%',
    fr: 'une composition telle que Merlot 70 % + Malbec 30 %',
  },
  yesOrNo: { en: 'yes or no', fr: 'oui ou non' },
  status: {
    en: 'a status (open, blended, dispatched or cancelled)',
    fr: 'un état (ouverte, assemblée, expédiée ou annulée)',
  },
  labelRules: {
    en: 'a set of label rules (EU, US or AU)',
    fr: 'un jeu de règles d’étiquetage (UE, US ou AU)',
  },
};
export type Expected = keyof typeof EXPECTED;

const causes = catalogue(
  (f) => ({
    emptyFile: () => 'the file is empty',
    unreadableFormat: (p: { format: keyof typeof FORMATS }) =>
      `this is ${FORMATS[p.format].en}; save the table as xlsx or CSV`,
    damagedWorkbook: () => 'the workbook is damaged or incomplete; save it again',
    unknownEncoding: () =>
      'the text encoding is neither Unicode nor Windows-1252; save the file as CSV UTF-8',
    pastLimit: (p: { what: Measure; limit: number }) =>
      `this is past the limit of ${f.number(p.limit)} ${MEASURES[p.what].en}`,
    openQuote: () => 'a quotation mark opens a cell and does not close it',
    noHeading: () => 'no row of headings was found',
    noRows: () => 'there is no row to import under the headings',
    noAnalyte: () => 'no column holds results',
    noKnownVessel: (p: { sample: string }) =>
      `no sample, such as ${f.quote(p.sample)}, names a vessel of the book; import the stock first`,
    unknownSheet: (p: { name: string; known: string[] }) =>
      `there is no sheet ${f.quote(p.name)}, only ${f.list(p.known)}`,
    unknownHeading: (p: { heading: string }) => `no column is headed ${f.quote(p.heading)}`,
    unknownRole: (p: { role: string; known: string[] }) =>
      `a column cannot be read as ${f.quote(p.role)}, only as one of: ${p.known.join(', ')}`,
    extraCells: () =>
      'the row has more cells than there are headings; put quotation marks around any cell that holds the separator',
    unreadable: (p: { text: string; expected: Expected }) =>
      `${f.quote(p.text)} is not ${EXPECTED[p.expected].en}`,
    wrongUnit: (p: { unit: string; known: string[] }) =>
      `the unit ${f.quote(p.unit)} does not fit here${p.known.length > 0 ? `; use one of: ${p.known.join(', ')}` : ''}`,
    outOfRange: (p: { text: string }) => `${f.quote(p.text)} is not a possible value here`,
    missingValue: (p: { field: Field }) =>
      `${f.quote(fieldNames('en')[p.field])} is needed and has no value`,
    retiredNotEmpty: () => 'a retired vessel must be empty',
    overWhole: () => 'the shares add up to more than 100%',
    overCapacity: (p: { litres: number; capacity: number }) =>
      `${f.litres(p.litres)} is more than the capacity, ${f.litres(p.capacity)}`,
    crossed: () => 'the minimum, the target and the maximum are not in that order',
    conflict: (p: { name: string; line: number }) =>
      `${f.quote(p.name)} is already on line ${p.line}, with other values`,
  }),
  (f) => ({
    emptyFile: () => 'le fichier est vide',
    unreadableFormat: (p) =>
      `c’est ${FORMATS[p.format].fr} ; enregistrez le tableau en xlsx ou en CSV`,
    damagedWorkbook: () => 'le classeur est endommagé ou incomplet ; enregistrez-le à nouveau',
    unknownEncoding: () =>
      'le texte n’est codé ni en Unicode ni en Windows-1252 ; enregistrez le fichier en CSV UTF-8',
    pastLimit: (p) => `la limite de ${f.number(p.limit)} ${MEASURES[p.what].fr} est dépassée`,
    openQuote: () => 'un guillemet ouvre une cellule sans la refermer',
    noHeading: () => 'aucune ligne de titres n’a été trouvée',
    noRows: () => 'il n’y a aucune ligne à importer sous les titres',
    noAnalyte: () => 'aucune colonne ne contient de résultats',
    noKnownVessel: (p) =>
      `aucun échantillon, tel ${f.quote(p.sample)}, ne désigne une cuve du cahier ; importez d’abord le stock`,
    unknownSheet: (p) => `il n’y a pas de feuille ${f.quote(p.name)}, seulement ${f.list(p.known)}`,
    unknownHeading: (p) => `aucune colonne n’a pour titre ${f.quote(p.heading)}`,
    unknownRole: (p) =>
      `une colonne ne peut être lue comme ${f.quote(p.role)}, mais seulement comme : ${p.known.join(', ')}`,
    extraCells: () =>
      'la ligne a plus de cellules qu’il n’y a de titres ; mettez entre guillemets toute cellule qui contient le séparateur',
    unreadable: (p) => `${f.quote(p.text)} n’est pas ${EXPECTED[p.expected].fr}`,
    wrongUnit: (p) =>
      `l’unité ${f.quote(p.unit)} ne convient pas ici${p.known.length > 0 ? ` ; unités possibles : ${p.known.join(', ')}` : ''}`,
    outOfRange: (p) => `${f.quote(p.text)} n’est pas une valeur possible ici`,
    missingValue: (p) => `il manque une valeur pour ${f.quote(fieldNames('fr')[p.field])}`,
    retiredNotEmpty: () => 'une cuve hors service doit être vide',
    overWhole: () => 'la somme des parts dépasse 100 %',
    overCapacity: (p) => `${f.litres(p.litres)} dépassent la capacité, ${f.litres(p.capacity)}`,
    crossed: () => 'le minimum, la cible et le maximum ne sont pas dans cet ordre',
    conflict: (p) => `${f.quote(p.name)} figure déjà à la ligne ${p.line}, avec d’autres valeurs`,
  }),
);

export type ImportCause = MessageOf<typeof causes>;

/** What must be mended in a file, or read otherwise, before any of it is imported. */
export interface ImportFault {
  readonly place: ImportPlace;
  readonly cause: ImportCause;
}

export function describeFault({ place, cause }: ImportFault, f: Formats, file?: string): string {
  return atPlace(f, place, `${word(causes(f.language), cause)}.`, file);
}

interface Refused {
  file: string;
  faults: readonly ImportFault[];
  questions?: readonly ImportQuestion[];
}

const FAULTS_SHOWN = 10;

function describe({ file, faults, questions = [] }: Refused, f: Formats, more: string): string {
  return [
    ...questions.map((question) => describeWithOptions(question, f.language, file)),
    ...faults.slice(0, FAULTS_SHOWN).map((fault) => describeFault(fault, f, file)),
    ...(faults.length > FAULTS_SHOWN ? [more] : []),
  ].join('\n');
}

export const importFailures = catalogue(
  (f) => ({ 'import.refused': (p: Refused) => describe(p, f, 'More faults follow these.') }),
  (f) => ({ 'import.refused': (p) => describe(p, f, 'D’autres erreurs suivent celles-ci.') }),
);
