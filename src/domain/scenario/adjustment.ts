import { z } from 'zod';
import { MARGINS, type Terms } from '../plan/limits/margin.ts';
import { PROBLEM_LIMITS, problemId, ratioSchema, shareRuleSchema } from '../problem/schema.ts';
import { addressSchema, ruleKeyOf, type Absence, type Address } from './address.ts';
import { identityOf, referenceSchema } from './references.ts';

/** Far above real use. */
export const MOST_ADJUSTMENTS = 5000;

const litres = z.number().positive().max(PROBLEM_LIMITS.litres);

const fixedBlend = z.strictObject({
  wine: referenceSchema,
  recipe: z
    .array(z.strictObject({ tank: referenceSchema, volume: litres }))
    .max(PROBLEM_LIMITS.bases),
});
export type FixedBlend = z.output<typeof fixedBlend>;

/** One thing that the user has changed. Where two touch the same number, the later holds. */
export const adjustmentSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('number'),
    place: addressSchema,
    /** `null` lifts the limit. */
    value: z.number().nullable(),
    /** Of a level, since the book's unit for an analyte can change. */
    unit: z.string().max(PROBLEM_LIMITS.textLength).optional(),
  }),
  z.strictObject({ kind: z.literal('objective'), objective: z.enum(['profile', 'cost']) }),
  /** Tightens every limit on an analysis by this part of its tolerance. */
  z.strictObject({
    kind: z.literal('margin'),
    margin: z.number().min(MARGINS.min).max(MARGINS.max),
  }),
  /** For every wine, those ordered later too. Used up follows the stock. */
  z.strictObject({
    kind: z.literal('tankUse'),
    tank: referenceSchema,
    use: z.enum(['excluded', 'usedUp']),
  }),
  /** The wine takes exactly this, and nothing else. */
  z.strictObject({
    kind: z.literal('lock'),
    ...fixedBlend.shape,
    /** The pre-blends that it draws on, which would otherwise change under it. */
    through: z.array(fixedBlend).max(PROBLEM_LIMITS.preblends).optional(),
  }),
  /** Its limits are `number` adjustments, as a wine's are. */
  z.strictObject({
    kind: z.literal('preblend'),
    name: problemId,
    /** Of the book: the sheet proposes it. */
    vessel: referenceSchema.optional(),
    capacity: litres.optional(),
    /** Those that have gone are passed over. */
    tanks: z.array(referenceSchema).min(1).max(PROBLEM_LIMITS.bases),
  }),
  /** Gives a pre-blend a limit on a share or a ratio, which then stands as if it were ordered. */
  z.strictObject({
    kind: z.literal('preblendRule'),
    name: problemId,
    rule: z.union([ratioSchema, shareRuleSchema]),
  }),
  /** Takes out a pre-blend of the file. */
  z.strictObject({ kind: z.literal('noPreblend'), name: problemId }),
  /** Its wines, unless they are locked, are made from these pre-blends alone. */
  z.strictObject({
    kind: z.literal('baseBlends'),
    names: z.array(problemId).min(1).max(PROBLEM_LIMITS.preblends),
    /** By default all, those ordered later too. */
    wines: z.array(referenceSchema).min(1).max(PROBLEM_LIMITS.targets).optional(),
  }),
]);
export type Adjustment = z.output<typeof adjustmentSchema>;
export type AdjustmentOf<Kind extends Adjustment['kind']> = Extract<Adjustment, { kind: Kind }>;

/** Why an adjustment cannot be made. Wines and tanks are named by their ids. */
export type Objection =
  | { readonly code: Absence | 'otherUnit' | 'notPositive' | 'outOfRange' | 'tooLarge' }
  | { readonly code: 'nameTaken' | 'noCommonTank' }
  /** The wine must draw on this tank or pre-blend, and the pre-blends would keep it from that. */
  | { readonly code: 'sourceBarred'; readonly wine: string; readonly source: string }
  /** `place` is that of the minimum. */
  | {
      readonly code: 'crossed';
      readonly place: Address;
      readonly min: number;
      readonly max: number;
    }
  /** `limit` is the law's. */
  | { readonly code: 'pastLaw'; readonly place: Address; readonly limit: number }
  /** The safety margin would leave nothing between this wine's limits on these analytes. */
  | { readonly code: 'noRoom'; readonly wine: string; readonly terms: Terms }
  | { readonly code: 'needsMinimumVolume'; readonly wine: string }
  /** The plan must use this tank, so it cannot be left out for want of a value or a price. */
  | { readonly code: 'lacksValue'; readonly tank: string; readonly analyte: string };

function keyOfAddress(place: Address): string {
  return JSON.stringify([
    place.of,
    place.field,
    'wine' in place && identityOf(place.wine),
    'tank' in place && identityOf(place.tank),
    'analyte' in place && place.analyte,
    'subject' in place && [place.subject, place.repeat],
  ]);
}

/** The same for two adjustments of which one replaces the other. */
export function keyOf(adjustment: Adjustment): string {
  switch (adjustment.kind) {
    case 'number':
      return keyOfAddress(adjustment.place);
    case 'objective':
    case 'margin':
    case 'baseBlends':
      return adjustment.kind;
    case 'preblend':
    case 'noPreblend':
      return JSON.stringify([adjustment.kind, adjustment.name]);
    case 'preblendRule':
      return JSON.stringify([adjustment.kind, adjustment.name, ruleKeyOf(adjustment.rule)]);
    case 'tankUse':
      return JSON.stringify([adjustment.kind, identityOf(adjustment.tank)]);
    case 'lock':
      return JSON.stringify([adjustment.kind, identityOf(adjustment.wine)]);
  }
}

/** Of those that replace one another, the last. */
export function byKey(adjustments: readonly Adjustment[]): ReadonlyMap<string, Adjustment> {
  return new Map(adjustments.map((adjustment) => [keyOf(adjustment), adjustment]));
}
