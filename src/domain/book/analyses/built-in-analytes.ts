import { inEveryLanguage } from '../../language/language.ts';
import { textsFor } from '../../language/texts.ts';
import type { Texts } from '../../language/translation.ts';
import type { BookAnalyte } from './analyte.ts';

type Row = readonly [id: keyof Texts['analyteNames'], unit: string, tolerance: number];

/** Books keep levels in these units under these ids, so neither may ever change. */
const ROWS: readonly Row[] = [
  ['alcohol', '% vol', 0.01],
  ['ph', '', 0.01],
  ['total-acidity', 'g/L H2SO4', 0.03],
  ['volatile-acidity', 'g/L H2SO4', 0.08],
  ['sugar', 'g/L', 0.08],
  ['malic-acid', 'g/L', 0.08],
  ['lactic-acid', 'g/L', 0.08],
  ['tartaric-acid', 'g/L', 0.08],
  ['citric-acid', 'g/L', 0.08],
  ['free-so2', 'mg/L', 0.1],
  ['total-so2', 'mg/L', 0.08],
  ['density', 'g/mL', 0.0002],
  ['dry-extract', 'g/L', 0.03],
  ['glycerol', 'g/L', 0.05],
  ['co2', 'mg/L', 0.1],
  ['a420', '', 0.03],
  ['a520', '', 0.03],
  ['a620', '', 0.03],
  ['colour-intensity', '', 0.03],
  ['total-polyphenols', '', 0.03],
  ['tannins', 'g/L', 0.05],
  ['anthocyanins', 'mg/L', 0.05],
  ['3MH', 'ng/L', 0.08],
  ['3MHA', 'ng/L', 0.08],
  ['4MMP', 'ng/L', 0.08],
  ['IBMP', 'ng/L', 0.08],
  ['isoamyl-acetate', 'µg/L', 0.08],
  ['phenylethyl-acetate', 'µg/L', 0.08],
  ['ethyl-hexanoate', 'µg/L', 0.08],
  ['linalool', 'µg/L', 0.08],
  ['geraniol', 'µg/L', 0.08],
  ['beta-damascenone', 'µg/L', 0.08],
  ['2-phenylethanol', 'mg/L', 0.08],
  ['ethyl-acetate', 'mg/L', 0.08],
  ['acetaldehyde', 'mg/L', 0.08],
  ['4-ethylphenol', 'µg/L', 0.08],
];

const ROUGH = new Set(['ph', 'free-so2', 'co2']);

export const BUILT_IN_ANALYTES: readonly BookAnalyte[] = ROWS.map(([id, unit, tolerance]) => ({
  id,
  builtIn: true,
  names: inEveryLanguage((language) => textsFor(language).analyteNames[id]),
  unit,
  shownUnit: unit,
  tolerance,
  rough: ROUGH.has(id),
}));

export function builtInAnalyte(id: string): BookAnalyte | undefined {
  return BUILT_IN_ANALYTES.find((analyte) => analyte.id === id);
}
