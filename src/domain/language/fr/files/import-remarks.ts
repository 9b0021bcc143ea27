import type { Formats } from '../../formats.ts';
import { writtenLevels } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const importRemarks = (f: Formats): Translation<'importRemarks'> => ({
  outsideTable: () => 'un titre ou une note, hors du tableau',
  otherSheet: () => 'cette feuille ne contient aucun tableau de ce type',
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
  unknownStyle: (p) => `le cahier n’a pas de style ${f.quote(p.name)}`,
  noShares: (p) => `${f.quote(p.text)} ne donne pas de proportions, et compte donc comme inconnu`,
  noVolume: () => 'aucun volume n’est indiqué : la cuve est ajoutée vide',
  averaged: () => 'les répétitions n’ont pas de moyenne : elle a été calculée',
  spreadEvenly: () => 'millésimes et origines sont supposés également répartis entre les cépages',
  assumedUnit: (p) => `aucune unité n’est indiquée ; unité retenue : ${f.unit(p.unit)}`,
  dateFromTitle: (p) => `la date, le ${f.date(p.day)}, est tirée de cette ligne`,
  unusual: (p) =>
    `${f.quote(p.text)} est inhabituel pour un vin\u00a0; à vérifier` +
    (p.likely.length > 0 ? `, car ce peut être ${writtenLevels(p.likely, f).join(' ou ')}` : ''),
  futureDate: (p) => `le ${f.date(p.day)} est dans le futur`,
  emptyVessel: (p) => `${f.quote(p.code)} était vide ce jour-là`,
  redated: (p) =>
    `le cahier a des opérations datées jusqu’au ${f.date(p.day)}, donc après aujourd’hui. Elles sont datées d’aujourd’hui, pour que ce stock les suive. Si la date de l’ordinateur est fausse, corrigez-la d’abord`,
  clockBehind: (p) =>
    `le cahier va jusqu’au ${f.date(p.day)} : la date de l’ordinateur semble fausse. Ce stock est daté après la dernière opération de chaque cuve`,
  holdsAnalyses: () => 'importez aussi ce fichier comme analyses pour lire cette colonne',
  ignoredColumn: () => 'cette colonne n’est pas importée',
});
