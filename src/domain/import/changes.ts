import { catalogue, word, type MessageOf } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { fromMillilitres, type VolumeUnit } from '../units.ts';
import { describeUnit } from './cells/unit.ts';

/** Volumes are millilitres, with the unit in which the user counts. */
interface Volumes {
  from: number;
  to: number;
  unit: VolumeUnit;
}

interface Level {
  analyte: Readonly<Record<Language, string>>;
  date: string;
  value: number;
  qualifier: '<' | '>' | null;
  unit: string;
}

const volume = (f: Formats, millilitres: number, unit: VolumeUnit): string =>
  `${f.number(fromMillilitres(millilitres, unit), 2)}\u00a0${unit}`;
const level = (f: Formats, p: Level): string =>
  `${p.analyte[f.language]} ${p.qualifier ?? ''}${f.measure(p.value, describeUnit(p.unit, f.language))}, ${f.date(p.date)}`;

const effects = catalogue(
  (f) => ({
    vesselAdded: (p: Volumes) => `new vessel of ${volume(f, p.to, p.unit)}`,
    vesselChanged: () => 'the details of the vessel change',
    opening: (p: Volumes) => `opening stock of ${volume(f, p.to, p.unit)}`,
    receipt: (p: Volumes) => `receipt of ${volume(f, p.to, p.unit)} of another wine`,
    gauge: (p: Volumes) =>
      `gauge reading, from ${volume(f, p.from, p.unit)} to ${volume(f, p.to, p.unit)}`,
    relabel: () => 'the details of the lot change',
    analyteAdded: () => 'new analyte',
    resultAdded: (p: Level) => level(f, p),
    resultChanged: (p: Level & { former: number }) =>
      `${level(f, p)}, instead of ${f.measure(p.former)}`,
    orderAdded: () => 'new order',
    orderChanged: () => 'the order changes',
  }),
  (f) => ({
    vesselAdded: (p) => `nouvelle cuve de ${volume(f, p.to, p.unit)}`,
    vesselChanged: () => 'les caractéristiques de la cuve changent',
    opening: (p) => `stock initial de ${volume(f, p.to, p.unit)}`,
    receipt: (p) => `entrée de ${volume(f, p.to, p.unit)} d’un autre vin`,
    gauge: (p) => `jaugeage, de ${volume(f, p.from, p.unit)} à ${volume(f, p.to, p.unit)}`,
    relabel: () => 'les caractéristiques du lot changent',
    analyteAdded: () => 'nouveau paramètre',
    resultAdded: (p) => level(f, p),
    resultChanged: (p) => `${level(f, p)}, au lieu de ${f.measure(p.former)}`,
    orderAdded: () => 'nouvelle commande',
    orderChanged: () => 'la commande change',
  }),
);

export type Effect = MessageOf<typeof effects>;

/** One thing that an import does to the book. */
export interface Change {
  /** The code of a vessel, the reference of an order, or the name of an analyte. */
  readonly subject: string;
  readonly effect: Effect;
}

export function describeEffect(effect: Effect, language: Language): string {
  return word(effects(language), effect);
}

/** Headings for the number of changes of each kind. */
export const effectNames = catalogue<Record<Effect['code'], string>>(
  () => ({
    vesselAdded: 'New vessels',
    vesselChanged: 'Changed vessels',
    opening: 'Opening stocks',
    receipt: 'Receipts',
    gauge: 'Gauge readings',
    relabel: 'Changed lots',
    analyteAdded: 'New analytes',
    resultAdded: 'New results',
    resultChanged: 'Replaced results',
    orderAdded: 'New orders',
    orderChanged: 'Changed orders',
  }),
  () => ({
    vesselAdded: 'Nouvelles cuves',
    vesselChanged: 'Cuves modifiées',
    opening: 'Stocks initiaux',
    receipt: 'Entrées',
    gauge: 'Jaugeages',
    relabel: 'Lots modifiés',
    analyteAdded: 'Nouveaux paramètres',
    resultAdded: 'Nouveaux résultats',
    resultChanged: 'Résultats remplacés',
    orderAdded: 'Nouvelles commandes',
    orderChanged: 'Commandes modifiées',
  }),
);
