import type { Formats } from '../../formats.ts';
import { linesAndColumns } from '../../phrases.ts';
import type { Texts, Translation } from '../../translation.ts';

const PARTS = { line: 'ligne', column: 'colonne' };

export const importQuestions = (f: Formats, texts: Texts): Translation<'importQuestions'> => ({
  dateOrder: (p) =>
    `la date ${f.quote(p.text)} est ambiguë, car rien ne dit si le jour ou le mois vient en premier`,
  decimalMark: (p) =>
    `le nombre ${f.quote(p.text)} est ambigu, car rien ne dit quel est le séparateur décimal`,
  date: () => 'la date de ces résultats manque',
  futureStock: (p) => `le stock est daté du ${f.date(p.day)}, qui est dans le futur`,
  unit: () => 'l’unité n’est pas claire',
  acidityUnit: () => 'l’unité ne dit pas en quel acide cette acidité est exprimée',
  missingColumn: (p) =>
    `aucune colonne n’a été reconnue comme ${f.quote(texts.fieldNames[p.field])}`,
  whichSheet: () =>
    'les feuilles donnent des chiffres différents, et rien ne dit laquelle est à jour',
  onlyHiddenSheets: () =>
    'aucune feuille visible ne contient de tableau de ce type, mais des feuilles sont masquées',
  hiddenParts: (p) =>
    `rien ne dit si ce qui est masqué compte encore\u00a0: ${linesAndColumns(p, PARTS, f)}`,
  quotedLines: (p) =>
    `un guillemet ouvre une cellule qui va jusqu’à la ligne ${p.line}, mais ${f.quote(p.text)} ressemble à une ligne du tableau`,
  splitHeading: (p) =>
    `les lignes ont moins de cellules qu’il n’y a de titres\u00a0: le séparateur a pu couper ${f.quote(p.text)} en deux`,
  twoColumns: () => 'deux colonnes ont ce titre, et une seule peut être lue',
  twoUnits: (p) =>
    `ce titre indique une unité, et la colonne ${f.quote(p.heading)} donne ${f.quote(p.unit)}`,
  numbersOrNames: (p) =>
    `ces numéros ne font peut-être que compter les lignes, et rien ne dit quelle colonne lire comme ${f.quote(texts.fieldNames[p.field])}`,
  fieldOrNot: (p) =>
    `avec ${f.quote(p.words)}, il peut s’agir d’autre chose que ${f.quote(texts.fieldNames[p.field])}`,
  analyteOrNot: (p) =>
    `le titre ne dit pas clairement s’il s’agit de ${p.names.map((names) => f.quote(f.name(names))).join(' ou de ')}, ou d’autre chose`,
  sampledWine: (p) =>
    `du vin est entré dans ${f.quote(p.vessel)} le ${f.date(p.day)}, et rien ne dit si cet échantillon a été prélevé avant ou après`,
});

const ORDERS = {
  dmy: 'jour en premier',
  mdy: 'mois en premier',
  ymd: 'année en premier',
};

export const importAnswers = (f: Formats): Translation<'importAnswers'> => ({
  order: (p) => `${ORDERS[p.order]}, ${f.date(p.day)}`,
  decimals: (p) => `environ ${Math.round(p.value)}, avec des décimales`,
  thousands: (p) => `${p.value}, un nombre entier`,
  today: () => 'aujourd’hui ; tout autre jour peut être indiqué',
  unit: (p) => f.unit(p.unit),
  column: (p) => `lire ${f.quote(p.heading)}`,
  analyte: (p) => `la lire comme ${f.quote(f.name(p.analyte))}`,
  ownAnalyte: () => 'en faire un paramètre à part',
  unitOfHeading: () => 'garder l’unité du titre',
  ignore: () => 'ne pas importer cette colonne',
  sheet: (p) => `lire ${f.quote(p.name)}`,
  hiddenSheet: (p) => `lire la feuille masquée ${f.quote(p.name)}`,
  readHidden: () => 'lire ce qui est masqué',
  skipHidden: () => 'ne pas importer ce qui est masqué',
  oneCell: () => 'ces lignes sont une seule cellule',
  ownRows: () => 'ce sont des lignes du tableau',
  oneHeading: () => 'c’est un seul titre',
  twoHeadings: () => 'ce sont deux titres',
  sameWine: () => 'le même vin qu’avant',
  newWine: () => 'un nouveau vin, sans analyses',
  rackedFrom: (p) => `soutiré de ${f.list(p.from)}`,
  blendOf: (p) => `un assemblage de ${f.list(p.from)}`,
  vessel: (p) => `la cuve ${p.vessel}`,
  newVessel: () => 'une nouvelle cuve',
  wholeCellar: () => 'toute la cave, elles sont vides',
  partOfCellar: () => 'une partie, elles ne changent pas',
  notSheetWork: () => 'ce n’est pas le travail de la fiche',
  before: () => 'prélevé avant l’entrée du vin',
  after: () => 'prélevé après l’entrée du vin',
});
