import type { WrittenLevel } from '../book/analyses/usual-levels.ts';
import { catalogue, type MessageOf, word } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { describeUnit } from './cells/unit.ts';
import type { ImportPlace } from './place.ts';

const writeAll = (levels: readonly WrittenLevel[], f: Formats): string[] =>
  levels.map(({ value, unit }) => f.measure(value, describeUnit(unit, f.language)));

const remarks = catalogue(
  (f) => ({
    outsideTable: () => 'a title or a note, outside the table',
    otherSheet: () => 'this sheet holds no table of this kind',
    total: () => 'a total or a statistic',
    control: () => 'a calibration, a control or a limit',
    deviation: () => 'a deviation, which is not a result',
    replicate: () => 'a replicate, whose mean is the result',
    noName: () => 'the row names no vessel, sample or order',
    noValues: () => 'the row holds no value',
    noValue: (p: { text: string }) => `${f.quote(p.text)} is not a value`,
    repeated: (p: { line: number }) => `the same as line ${p.line}`,
    superseded: (p: { line: number }) =>
      `line ${p.line} gives this result again, and is the one kept`,
    unknownVessel: (p: { sample: string }) => `${f.quote(p.sample)} names no vessel of the book`,
    severalVessels: (p: { sample: string; codes: string[] }) =>
      `${f.quote(p.sample)} names several vessels: ${f.list(p.codes)}`,
    unknownStyle: (p: { name: string }) => `the book has no style ${f.quote(p.name)}`,
    noShares: (p: { text: string }) =>
      `${f.quote(p.text)} gives no shares, so it counts as unknown`,
    noVolume: () => 'no volume is given, so the vessel is added empty',
    averaged: () => 'the replicates have no mean, so they were averaged',
    spreadEvenly: () => 'vintages and origins are taken as spread evenly over the varieties',
    assumedUnit: (p: { unit: string }) =>
      `no unit is stated, so it is taken as ${describeUnit(p.unit, 'en')}`,
    dateFromTitle: (p: { day: string }) => `the date, ${f.date(p.day)}, is taken from this line`,
    unusual: (p: { text: string; likely: readonly WrittenLevel[] }) =>
      `${f.quote(p.text)} is unusual for a wine; check it` +
      (p.likely.length > 0 ? `, as it may stand for ${writeAll(p.likely, f).join(' or ')}` : ''),
    futureDate: (p: { day: string }) => `${f.date(p.day)} is in the future`,
    emptyVessel: (p: { code: string }) => `${f.quote(p.code)} was empty on that day`,
    redated: (p: { day: string }) =>
      `the book has operations dated up to ${f.date(p.day)}, which is after today. They are dated today, so that this stock follows them. If the computer’s date is wrong, set it right first`,
    clockBehind: (p: { day: string }) =>
      `the book goes on until ${f.date(p.day)}, so the computer’s date seems wrong. This stock is dated after each vessel’s last operation`,
    holdsAnalyses: () => 'import this file as analyses too, to read this column',
    ignoredColumn: () => 'this column is not imported',
  }),
  (f) => ({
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
    assumedUnit: (p) =>
      `aucune unité n’est indiquée ; unité retenue : ${describeUnit(p.unit, 'fr')}`,
    dateFromTitle: (p) => `la date, le ${f.date(p.day)}, est tirée de cette ligne`,
    unusual: (p) =>
      `${f.quote(p.text)} est inhabituel pour un vin\u00a0; à vérifier` +
      (p.likely.length > 0 ? `, car ce peut être ${writeAll(p.likely, f).join(' ou ')}` : ''),
    futureDate: (p) => `le ${f.date(p.day)} est dans le futur`,
    emptyVessel: (p) => `${f.quote(p.code)} était vide ce jour-là`,
    redated: (p) =>
      `le cahier a des opérations datées jusqu’au ${f.date(p.day)}, donc après aujourd’hui. Elles sont datées d’aujourd’hui, pour que ce stock les suive. Si la date de l’ordinateur est fausse, corrigez-la d’abord`,
    clockBehind: (p) =>
      `le cahier va jusqu’au ${f.date(p.day)} : la date de l’ordinateur semble fausse. Ce stock est daté après la dernière opération de chaque cuve`,
    holdsAnalyses: () => 'importez aussi ce fichier comme analyses pour lire cette colonne',
    ignoredColumn: () => 'cette colonne n’est pas importée',
  }),
);

export type RemarkReason = MessageOf<typeof remarks>;

/** Why something was skipped, or what was assumed. */
export interface Remark {
  readonly place: ImportPlace;
  readonly reason: RemarkReason;
}

export function describeReason(reason: RemarkReason, language: Language): string {
  return word(remarks(language), reason);
}
