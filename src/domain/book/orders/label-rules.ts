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
  /** Of several named varieties together. */
  varietiesShare: share,
  varietiesInOrder: z.boolean(),
  vintageShare: share,
  appellationVintageShare: share,
  originShare: share,
  appellationShare: share,
  /** Between the stated and the actual strength, in % vol. */
  alcoholMargin: legalLevel.nullable(),
  /** A strength that the stated and the actual one must be on the same side of. */
  alcoholClassLimit: legalLevel.nullable(),
  alcoholMarginAboveLimit: legalLevel.nullable(),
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

const AUSTRALIA: LabelRules = {
  varietyShare: 0.85,
  varietyFromOrigin: false,
  varietiesShare: 0.85,
  varietiesInOrder: false,
  vintageShare: 0.85,
  appellationVintageShare: 0.85,
  originShare: 0.85,
  appellationShare: 0.85,
  alcoholMargin: null,
  alcoholClassLimit: null,
  alcoholMarginAboveLimit: null,
  redSo2: null,
  otherSo2: null,
  sweetFrom: null,
  sweetSo2Allowance: 0,
  redVolatileAcidity: null,
  otherVolatileAcidity: null,
  roseFromRedAndWhite: true,
};

export const DEFAULT_LABEL_RULES: Readonly<Record<LabelPreset, LabelRules>> = {
  // Regulation 2019/33, articles 44, 49 and 50; Regulation 2019/934.
  eu: {
    ...AUSTRALIA,
    varietiesShare: 1,
    varietiesInOrder: true,
    appellationShare: 1,
    alcoholMargin: asStoredLevel(0.5),
    redSo2: asStoredLevel(150),
    otherSo2: asStoredLevel(200),
    sweetFrom: asStoredLevel(5),
    sweetSo2Allowance: asStoredLevel(50),
    redVolatileAcidity: volatileAcidity(20, 'meq/L'),
    otherVolatileAcidity: volatileAcidity(18, 'meq/L'),
    roseFromRedAndWhite: false,
  },
  // 27 CFR 4.23, 4.25, 4.27 and 4.36.
  us: {
    ...AUSTRALIA,
    varietyShare: 0.75,
    varietyFromOrigin: true,
    varietiesShare: 1,
    appellationVintageShare: 0.95,
    originShare: 0.75,
    alcoholMargin: asStoredLevel(1.5),
    alcoholClassLimit: asStoredLevel(14),
    alcoholMarginAboveLimit: asStoredLevel(1),
    redVolatileAcidity: volatileAcidity(1.4, 'g/L acetic'),
    otherVolatileAcidity: volatileAcidity(1.2, 'g/L acetic'),
  },
  au: AUSTRALIA,
};
