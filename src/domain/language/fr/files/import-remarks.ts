import type { Formats } from '../../formats.ts';
import { word } from '../../message.ts';
import {
  differenceList,
  linesAndColumns,
  MOST_VESSELS_NAMED,
  writtenLevels,
} from '../../phrases.ts';
import type { Texts, Translation } from '../../translation.ts';

const PARTS = { line: 'ligne', column: 'colonne' };

export const importRemarks = (f: Formats, texts: Texts): Translation<'importRemarks'> => ({
  outsideTable: () => 'un titre ou une note, hors du tableau',
  otherSheet: () => 'cette feuille ne contient aucun tableau de ce type',
  lesserSheet: () => 'une autre feuille convient mieux\u00a0; choisissez celle-ci pour la lire',
  unfilledSheet: () => 'cette feuille n’est pas encore remplie',
  hiddenSheet: () => 'cette feuille est masquée\u00a0; choisissez-la pour la lire',
  olderSheet: (p) =>
    `${f.quote(p.newer)} est plus récente\u00a0; choisissez cette feuille pour la lire`,
  dateFromSheet: (p) => `la date, le ${f.date(p.day)}, est tirée du nom de cette feuille`,
  hiddenRead: (p) =>
    `ce qui est masqué ou filtré est lu aussi\u00a0: ${linesAndColumns(p, PARTS, f)}`,
  hiddenSkipped: (p) => `masqué\u00a0: ${linesAndColumns(p, PARTS, f)}`,
  struckOut: (p) => `ce qui est barré est lu comme le reste\u00a0: ${linesAndColumns(p, PARTS, f)}`,
  maskedValue: (p) => `un format de nombre cache ${f.quote(p.text)}, qui est lu quand même`,
  scaledValue: (p) =>
    `un format de nombre affiche des milliers ou des millions\u00a0: les chiffres sont lus tels qu’ils s’affichent, comme ${f.quote(p.text)}`,
  unreadFormat: (p) =>
    `le format de ${f.quote(p.text)} n’est pas compris\u00a0: le nombre est lu sans lui`,
  conditionalFormat: (p) =>
    `une mise en forme conditionnelle affiche certains nombres au format ${f.quote(p.text)}\u00a0; ils sont lus sans elle`,
  loneQuote: (p) =>
    `un guillemet ouvre une cellule sans la refermer, et il est donc ignoré\u00a0: ${linesAndColumns(p, PARTS, f)}`,
  shortRows: (p) =>
    `chaque ligne a moins de cellules qu’il n’y a de titres, et s’arrête avant ${f.quote(p.heading)}. Si un titre contient le séparateur, mettez-le entre guillemets`,
  total: () => 'un total ou une statistique',
  control: () => 'un étalonnage, un contrôle ou une limite',
  deviation: () => 'un écart, qui n’est pas un résultat',
  replicate: () => 'une répétition, dont la moyenne est le résultat',
  noName: () => 'la ligne ne nomme ni cuve, ni échantillon, ni commande',
  noValues: () => 'la ligne ne contient aucune valeur',
  noValue: (p) => `${f.quote(p.text)} n’est pas une valeur`,
  repeated: (p) => `identique à la ligne ${p.line}`,
  superseded: (p) => `la ligne ${p.line} redonne ce résultat, et c’est elle qui est retenue`,
  unknownVessel: (p) => `${f.quote(p.sample)} ne désigne aucune cuve du cahier`,
  severalVessels: (p) => `${f.quote(p.sample)} désigne plusieurs cuves : ${f.list(p.codes)}`,
  doubtfulClaim: (p) => `commande ${p.order} · ${word(texts.claimWarnings, p.warning)}`,
  unknownStyle: (p) =>
    `le cahier n’a pas de style ${f.quote(p.name)}\u00a0: la commande tient sa couleur et ses limites de sa ligne`,
  targetOutside: () => 'la cible est hors des limites, et ce sont les limites qui priment',
  blankKept: () =>
    `le cahier garde une limite ou une cible que cette ligne laisse en blanc\u00a0; écrivez ${f.quote('libre')} pour la retirer`,
  statusKept: (p) =>
    `la commande ${f.quote(p.order)} est ${texts.exportCells.status[p.status]} dans le cahier, et le reste\u00a0; si c’est une erreur, changez son état à l’écran Commandes`,
  closedOrder: (p) =>
    `la commande ${f.quote(p.order)} est ${texts.exportCells.status[p.status]}, et reste donc telle quelle, sans ces changements\u00a0: ${differenceList(f, p.differences, { none: 'non fixé', separator: '\u00a0; ' })}`,
  orderOnSheet: (p) =>
    `la commande ${f.quote(p.order)} change alors qu’elle est sur la fiche ${p.sheet}\u00a0; vérifiez cette fiche`,
  orderBlended: (p) =>
    `la commande ${f.quote(p.order)} change alors que son vin est assemblé\u00a0; vérifiez qu’il y répond toujours`,
  severalWines: (p) =>
    `${f.quote(p.order)} porte sur plusieurs vins, dont chacun fait une commande\u00a0: ${f.list(p.references.map(f.quote), MOST_VESSELS_NAMED)}`,
  wineNotListed: (p) =>
    `le cahier a aussi la commande ${f.quote(p.order)}, absente du fichier\u00a0; elle reste en cours`,
  orderAbove: (p) =>
    `la ligne n’a pas de référence, et compte comme un autre vin de ${f.quote(p.order)}`,
  wineName: () =>
    'cette colonne sert seulement à distinguer les vins d’une même commande, et n’est pas conservée',
  noShares: (p) => `${f.quote(p.text)} ne donne pas de proportions, et compte donc comme inconnu`,
  noVolume: () => 'aucun volume n’est indiqué : la cuve est ajoutée vide',
  averaged: () => 'les répétitions n’ont pas de moyenne : elle a été calculée',
  spreadEvenly: () => 'millésimes et origines sont supposés également répartis entre les cépages',
  assumedUnit: (p) => `aucune unité n’est indiquée ; unité retenue : ${f.unit(p.unit)}`,
  dateFromTitle: (p) => `la date, le ${f.date(p.day)}, est tirée de cette ligne`,
  unusual: (p) =>
    `${f.quote(p.text)} est inhabituel pour un vin\u00a0; à vérifier` +
    (p.likely.length > 0 ? `, car ce peut être ${writtenLevels(p.likely, f).join(' ou ')}` : ''),
  earlierWine: () => 'un résultat d’un vin que la cuve a contenu, et qui n’est pas le vin actuel',
  workedOut: (p) =>
    `cette teneur n’a pas été mesurée dans ${f.quote(p.code)}, et le cahier a ses propres données sur ce vin`,
  predicted: (p) =>
    `des teneurs de ${f.quote(p.code)} ont été calculées pour un assemblage, et non mesurées. Ce cahier n’a pas cet assemblage, et les montrera donc comme des résultats\u00a0: faites analyser le vin`,
  futureDate: (p) => `le ${f.date(p.day)} est dans le futur`,
  emptyVessel: (p) => `${f.quote(p.code)} était vide ce jour-là`,
  otherDay: (p) => `le stock d’un autre jour, le ${f.date(p.day)}`,
  scatteredDates: () =>
    'ces dates sont trop éloignées pour être celle du stock, et ne sont pas utilisées',
  redated: (p) =>
    `le cahier a des opérations datées jusqu’au ${f.date(p.day)}, donc après aujourd’hui. Elles sont datées d’aujourd’hui, pour que ce stock les suive. Si la date de l’ordinateur est fausse, corrigez-la d’abord`,
  clockBehind: (p) =>
    `le cahier va jusqu’au ${f.date(p.day)} : la date de l’ordinateur semble fausse. Ce stock est daté de ce jour-là`,
  totalDisagrees: (p) =>
    `ce total est ${f.quote(p.text)}, mais la somme des lignes est ${[f.number(p.sum), p.unit ?? []].flat().join('\u00a0')}. Vérifiez qu’aucune ligne ne manque ou n’est mal saisie`,
  totalsUnchecked: () =>
    'à partir de cette ligne, les totaux sont trop nombreux pour être vérifiés',
  likeTotal: (p) =>
    `${f.quote(p.name)} est la somme des lignes précédentes. Si c’est un total, retirez-le du fichier`,
  numbersAsVessels: () =>
    'ces numéros sont pris pour ceux des cuves, et non pour un comptage des échantillons',
  wordsPassedOver: (p) =>
    `lue comme ${f.quote(texts.fieldNames[p.field])}, bien que ${f.quote(p.words)} ne soit pas compris`,
  readAsAnalyte: (p) =>
    `lue comme ${f.quote(f.name(p.analyte))}, ${f.quote(p.words)} étant pris pour la marque d’une méthode ou d’une unité`,
  keptApart: (p) =>
    `n’est pas lue comme ${p.names.map((names) => f.quote(f.name(names))).join(' ou ')}, mais gardée comme un paramètre à part`,
  belowZero: () => 'une mesure juste sous zéro compte comme non détectée',
  holdsAnalyses: () => 'importez aussi ce fichier comme analyses pour lire cette colonne',
  ignoredColumn: () => 'cette colonne n’est pas importée',
});
