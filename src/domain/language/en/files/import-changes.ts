import type { Millilitres, VolumeUnit } from '../../../units.ts';
import type { Formats, Translated } from '../../formats.ts';
import {
  differenceList,
  importedLevel,
  importedVolume,
  MOST_VESSELS_NAMED,
  type Difference,
  type ImportedLevel,
} from '../../phrases.ts';

/** With the unit in which the user counts. */
interface Volumes {
  from: Millilitres;
  to: Millilitres;
  unit: VolumeUnit;
}

export const importEffects = (f: Formats) => ({
  vesselAdded: (p: Volumes) => `new vessel of ${importedVolume(f, p.to, p.unit)}`,
  vesselChanged: () => 'the details of the vessel change',
  opening: (p: Volumes) => `opening stock of ${importedVolume(f, p.to, p.unit)}`,
  receipt: (p: Volumes) => `receipt of ${importedVolume(f, p.to, p.unit)} of another wine`,
  gauge: (p: Volumes) =>
    `gauge reading, from ${importedVolume(f, p.from, p.unit)} to ${importedVolume(f, p.to, p.unit)}`,
  transfer: (p: { sources: string[]; volume: Millilitres; unit: VolumeUnit }) =>
    `transfer of ${importedVolume(f, p.volume, p.unit)} from ${f.list(p.sources, MOST_VESSELS_NAMED)}`,
  relabel: () => 'the details of the lot change',
  analyteAdded: () => 'new analyte',
  resultAdded: (p: ImportedLevel) => importedLevel(f, p),
  originChanged: () => 'the book learns the kind or the country of this origin',
  resultChanged: (p: ImportedLevel & { former: number; formerQualifier: string | null }) =>
    `${importedLevel(f, p)}, instead of ${f.result(p.former, p.formerQualifier)}`,
  orderAdded: () => 'new order',
  orderChanged: (p: { differences: readonly Difference[] }) =>
    differenceList(f, p.differences, { none: 'not set', separator: '; ' }) || 'the order changes',
});

/** Headings for the number of changes of each kind. */
export const importEffectNames = () => ({
  vesselAdded: 'New vessels',
  vesselChanged: 'Changed vessels',
  opening: 'Opening stocks',
  receipt: 'Receipts',
  transfer: 'Transfers',
  gauge: 'Gauge readings',
  relabel: 'Changed lots',
  analyteAdded: 'New analytes',
  resultAdded: 'New results',
  resultChanged: 'Replaced results',
  originChanged: 'Origins described',
  orderAdded: 'New orders',
  orderChanged: 'Changed orders',
});

const VOLUMES_IN = { L: 'litres', hL: 'hectolitres', gal: 'US gallons' };
const MARKETS = { eu: 'the European Union', us: 'the United States', au: 'Australia' };

/** What a new book can take from a file. */
export const fileSettings = (f: Formats) => ({
  volumeUnit: (p: { unit: VolumeUnit }) => `volumes in ${VOLUMES_IN[p.unit]}`,
  levelUnit: (p: { id: string; analyte: Translated; unit: string }) =>
    `${f.quote(f.name(p.analyte))} in ${f.unit(p.unit)}`,
  labelRules: (p: { preset: keyof typeof MARKETS }) => `the label rules of ${MARKETS[p.preset]}`,
});
