import type { BookAnalyte } from './analyte.ts';

type Row = readonly [id: string, en: string, fr: string, unit: string, tolerance: number];

/** Books keep levels in these units under these ids, so neither may ever change. */
const ROWS: readonly Row[] = [
  ['alcohol', 'Alcohol', 'Titre alcoométrique', '% vol', 0.01],
  ['ph', 'pH', 'pH', '', 0.01],
  ['total-acidity', 'Total acidity', 'Acidité totale', 'g/L H2SO4', 0.03],
  ['volatile-acidity', 'Volatile acidity', 'Acidité volatile', 'g/L H2SO4', 0.08],
  ['sugar', 'Residual sugar', 'Sucres résiduels', 'g/L', 0.08],
  ['malic-acid', 'Malic acid', 'Acide malique', 'g/L', 0.08],
  ['lactic-acid', 'Lactic acid', 'Acide lactique', 'g/L', 0.08],
  ['tartaric-acid', 'Tartaric acid', 'Acide tartrique', 'g/L', 0.08],
  ['citric-acid', 'Citric acid', 'Acide citrique', 'g/L', 0.08],
  ['free-so2', 'Free SO₂', 'SO₂ libre', 'mg/L', 0.1],
  ['total-so2', 'Total SO₂', 'SO₂ total', 'mg/L', 0.08],
  ['density', 'Density', 'Masse volumique', 'g/mL', 0.0002],
  ['dry-extract', 'Dry extract', 'Extrait sec', 'g/L', 0.03],
  ['glycerol', 'Glycerol', 'Glycérol', 'g/L', 0.05],
  ['co2', 'Dissolved CO₂', 'CO₂ dissous', 'mg/L', 0.1],
  ['a420', 'A420', 'DO 420', '', 0.03],
  ['a520', 'A520', 'DO 520', '', 0.03],
  ['a620', 'A620', 'DO 620', '', 0.03],
  ['colour-intensity', 'Colour intensity', 'Intensité colorante', '', 0.03],
  ['total-polyphenols', 'Polyphenol index (A280)', 'Indice de polyphénols (IPT)', '', 0.03],
  ['tannins', 'Tannins', 'Tanins', 'g/L', 0.05],
  ['anthocyanins', 'Anthocyanins', 'Anthocyanes', 'mg/L', 0.05],
  ['3MH', '3MH', '3MH', 'ng/L', 0.08],
  ['3MHA', '3MHA', 'A3MH', 'ng/L', 0.08],
  ['4MMP', '4MMP', '4MMP', 'ng/L', 0.08],
  ['IBMP', 'IBMP', 'IBMP', 'ng/L', 0.08],
  ['isoamyl-acetate', 'Isoamyl acetate', 'Acétate d’isoamyle', 'µg/L', 0.08],
  ['phenylethyl-acetate', 'Phenylethyl acetate', 'Acétate de phényléthyle', 'µg/L', 0.08],
  ['ethyl-hexanoate', 'Ethyl hexanoate', 'Hexanoate d’éthyle', 'µg/L', 0.08],
  ['linalool', 'Linalool', 'Linalol', 'µg/L', 0.08],
  ['geraniol', 'Geraniol', 'Géraniol', 'µg/L', 0.08],
  ['beta-damascenone', 'β-damascenone', 'β-damascénone', 'µg/L', 0.08],
  ['2-phenylethanol', '2-phenylethanol', '2-phényléthanol', 'mg/L', 0.08],
  ['ethyl-acetate', 'Ethyl acetate', 'Acétate d’éthyle', 'mg/L', 0.08],
  ['acetaldehyde', 'Acetaldehyde', 'Éthanal', 'mg/L', 0.08],
  ['4-ethylphenol', '4-ethylphenol', '4-éthylphénol', 'µg/L', 0.08],
];

const ROUGH = new Set(['ph', 'free-so2', 'co2']);

export const BUILT_IN_ANALYTES: readonly BookAnalyte[] = ROWS.map(
  ([id, en, fr, unit, tolerance]) => ({
    id,
    builtIn: true,
    names: { en, fr },
    unit,
    shownUnit: unit,
    tolerance,
    rough: ROUGH.has(id),
  }),
);

export function builtInAnalyte(id: string): BookAnalyte | undefined {
  return BUILT_IN_ANALYTES.find((analyte) => analyte.id === id);
}
