import { z } from 'zod';
import { asStoredLevel, inUnit, type StoredLevel } from '../../units.ts';
import { toStoredLevel } from '../analyses/analyte.ts';
import { notNegative, share } from '../fields.ts';

export const LABEL_PRESETS = ['eu', 'us', 'au'] as const;
export type LabelPreset = (typeof LABEL_PRESETS)[number];

const legalLevel = inUnit<StoredLevel>(notNegative);

/** What a market asks of a wine. `null` sets no rule. They help planning and are not legal advice. */
export const labelRulesSchema = z.strictObject({
  varietyShare: share,
  /** A lone variety's share must all come from the claimed origin. */
  varietyFromOrigin: z.boolean(),
  /** A label that names a variety must claim an origin too. */
  varietyNeedsOrigin: z.boolean(),
  /** Of several named varieties together. */
  varietiesShare: share,
  varietiesInOrder: z.boolean(),
  /** Each of several has a larger share than any variety that is not named. */
  varietiesAboveOthers: z.boolean(),
  vintageShare: share,
  appellationVintageShare: share,
  originShare: share,
  appellationShare: share,
  /** Of a country that is claimed alone. With `null` it needs `originShare`. */
  countryShare: share.nullable(),
  /** The wine that is not from the claimed origin must be from its country. */
  restFromCountry: z.boolean(),
  /** Between the stated and the actual strength, in % vol. */
  alcoholMargin: legalLevel.nullable(),
  /** A strength that the stated and the actual one must be on the same side of. */
  alcoholClassLimit: legalLevel.nullable(),
  alcoholMarginAboveLimit: legalLevel.nullable(),
  /** Strengths at which a tax class ends. No margin reaches across one. */
  lowerTaxLimit: legalLevel.nullable(),
  upperTaxLimit: legalLevel.nullable(),
  /** Total SO2, in mg/L. */
  redSo2: legalLevel.nullable(),
  otherSo2: legalLevel.nullable(),
  /** The sugar, in g/L, from which a wine may have `sweetSo2Allowance` more. */
  sweetFrom: legalLevel.nullable(),
  sweetSo2Allowance: legalLevel,
  redVolatileAcidity: legalLevel.nullable(),
  otherVolatileAcidity: legalLevel.nullable(),
  /** Whether a rosé with no geographical indication may be made from red and white. */
  roseFromRedAndWhite: z.boolean(),
});

export type LabelRules = z.output<typeof labelRulesSchema>;

const volatileAcidity = (value: number, unit: string): StoredLevel | null =>
  toStoredLevel({ unit: 'g/L H2SO4' }, value, unit) ?? null;

/** What a market has unless it says otherwise. */
const COMMON = {
  varietyShare: 0.85,
  varietyFromOrigin: false,
  varietyNeedsOrigin: false,
  varietiesShare: 1,
  varietiesInOrder: true,
  varietiesAboveOthers: false,
  vintageShare: 0.85,
  appellationVintageShare: 0.85,
  originShare: 0.85,
  appellationShare: 0.85,
  countryShare: null,
  restFromCountry: false,
  alcoholMargin: null,
  alcoholClassLimit: null,
  alcoholMarginAboveLimit: null,
  lowerTaxLimit: null,
  upperTaxLimit: null,
  sweetFrom: null,
  sweetSo2Allowance: asStoredLevel(0),
  redVolatileAcidity: null,
  otherVolatileAcidity: null,
  roseFromRedAndWhite: true,
};

/** A book stores an edited preset whole, so a correction here needs a migration too. */
export const DEFAULT_LABEL_RULES: Readonly<Record<LabelPreset, LabelRules>> = {
  // Regulations 1308/2013 (article 93), 2019/33 (articles 44, 45, 49 and 50) and 2019/934.
  eu: {
    ...COMMON,
    appellationShare: 1,
    countryShare: 1,
    restFromCountry: true,
    alcoholMargin: asStoredLevel(0.5),
    redSo2: asStoredLevel(150),
    otherSo2: asStoredLevel(200),
    sweetFrom: asStoredLevel(5),
    sweetSo2Allowance: asStoredLevel(50),
    redVolatileAcidity: volatileAcidity(20, 'meq/L'),
    otherVolatileAcidity: volatileAcidity(18, 'meq/L'),
    roseFromRedAndWhite: false,
  },
  // 27 CFR 4.21 to 4.23, 4.25, 4.27 and 4.36; 26 USC 5041.
  us: {
    ...COMMON,
    varietyShare: 0.75,
    varietyFromOrigin: true,
    varietyNeedsOrigin: true,
    varietiesInOrder: false,
    appellationVintageShare: 0.95,
    originShare: 0.75,
    alcoholMargin: asStoredLevel(1.5),
    alcoholClassLimit: asStoredLevel(14),
    alcoholMarginAboveLimit: asStoredLevel(1),
    lowerTaxLimit: asStoredLevel(16),
    upperTaxLimit: asStoredLevel(21),
    redSo2: asStoredLevel(350),
    otherSo2: asStoredLevel(350),
    redVolatileAcidity: volatileAcidity(1.4, 'g/L acetic'),
    otherVolatileAcidity: volatileAcidity(1.2, 'g/L acetic'),
  },
  // Wine Australia Regulations 2018, sections 25 to 27; Food Standard 4.5.1.
  au: {
    ...COMMON,
    varietiesShare: 0.85,
    varietiesAboveOthers: true,
    redSo2: asStoredLevel(250),
    otherSo2: asStoredLevel(250),
    sweetFrom: asStoredLevel(35),
    sweetSo2Allowance: asStoredLevel(50),
  },
};
