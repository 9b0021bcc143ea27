import type { Millilitres, VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';
import { importedLevel, importedVolume, type ImportedLevel } from '../../phrases.ts';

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
  relabel: () => 'the details of the lot change',
  analyteAdded: () => 'new analyte',
  resultAdded: (p: ImportedLevel) => importedLevel(f, p),
  resultChanged: (p: ImportedLevel & { former: number }) =>
    `${importedLevel(f, p)}, instead of ${f.measure(p.former)}`,
  originChanged: () => 'the book learns the kind or the country of this origin',
  orderAdded: () => 'new order',
  orderChanged: () => 'the order changes',
});

/** Headings for the number of changes of each kind. */
export const importEffectNames = () => ({
  vesselAdded: 'New vessels',
  vesselChanged: 'Changed vessels',
  opening: 'Opening stocks',
  receipt: 'Receipts',
  gauge: 'Gauge readings',
  relabel: 'Changed lots',
  analyteAdded: 'New analytes',
  resultAdded: 'New results',
  resultChanged: 'Replaced results',
  originChanged: 'Origins described',
  orderAdded: 'New orders',
  orderChanged: 'Changed orders',
});
