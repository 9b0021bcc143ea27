import type { Formats } from '../../formats.ts';
import {
  differenceList,
  importedLevel,
  importedVolume,
  MOST_VESSELS_NAMED,
} from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const importEffects = (f: Formats): Translation<'importEffects'> => ({
  vesselAdded: (p) => `nouvelle cuve de ${importedVolume(f, p.to, p.unit)}`,
  vesselChanged: () => 'les caractéristiques de la cuve changent',
  opening: (p) => `stock initial de ${importedVolume(f, p.to, p.unit)}`,
  receipt: (p) => `entrée de ${importedVolume(f, p.to, p.unit)} d’un autre vin`,
  gauge: (p) =>
    `jaugeage, de ${importedVolume(f, p.from, p.unit)} à ${importedVolume(f, p.to, p.unit)}`,
  transfer: (p) =>
    `transfert de ${importedVolume(f, p.volume, p.unit)} depuis ${f.list(p.sources, MOST_VESSELS_NAMED)}`,
  relabel: () => 'les caractéristiques du lot changent',
  analyteAdded: () => 'nouveau paramètre',
  resultAdded: (p) => importedLevel(f, p),
  originChanged: () => 'le cahier de cave apprend le type ou le pays de cette origine',
  resultChanged: (p) =>
    `${importedLevel(f, p)}, au lieu de ${f.result(p.former, p.formerQualifier)}`,
  orderAdded: () => 'nouvelle commande',
  orderChanged: (p) =>
    differenceList(f, p.differences, { none: 'non fixé', separator: '\u00a0; ' }) ||
    'la commande change',
});

export const importEffectNames = (): Translation<'importEffectNames'> => ({
  vesselAdded: 'Nouvelles cuves',
  vesselChanged: 'Cuves modifiées',
  opening: 'Stocks initiaux',
  receipt: 'Entrées',
  transfer: 'Transferts',
  gauge: 'Jaugeages',
  relabel: 'Lots modifiés',
  analyteAdded: 'Nouveaux paramètres',
  resultAdded: 'Nouveaux résultats',
  resultChanged: 'Résultats remplacés',
  originChanged: 'Origines précisées',
  orderAdded: 'Nouvelles commandes',
  orderChanged: 'Commandes modifiées',
});

const VOLUMES_IN = { L: 'litres', hL: 'hectolitres', gal: 'gallons américains' };
const MARKETS = { eu: 'de l’Union européenne', us: 'des États-Unis', au: 'de l’Australie' };

export const fileSettings = (f: Formats): Translation<'fileSettings'> => ({
  volumeUnit: (p) => `les volumes en ${VOLUMES_IN[p.unit]}`,
  levelUnit: (p) => `${f.quote(f.name(p.analyte))} en ${f.unit(p.unit)}`,
  labelRules: (p) => `les règles d’étiquetage ${MARKETS[p.preset]}`,
});
