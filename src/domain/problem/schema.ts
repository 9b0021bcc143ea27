import { z } from 'zod';
import type { Dictionary } from '../collections.ts';
import { inUnit, type Litres, type ShownLevel } from '../units.ts';
import { dictionaryOf, listOf } from './containers.ts';

/** Far above real use; they make an absurd file fail quickly. */
export const PROBLEM_LIMITS = {
  megabytes: 20,
  depth: 16,
  /** Numbers, texts, lists and objects in a file. */
  values: 2_000_000,
  /** Of a text or a run of spaces, as the file spells it. */
  tokenLength: 1_000_000,
  textLength: 1000,
  analytes: 500,
  bases: 10_000,
  preblends: 100,
  targets: 500,
  listLength: 1000,
  /** These three are counted in `size.ts`. */
  routes: 100_000,
  coefficients: 1_000_000,
  comparisons: 100_000_000,
  litres: 1e9,
  magnitude: 1e15,
  /** Gaps are divided by the desired value, and must stay finite. */
  smallestDesired: 1e-30,
} as const;

/** The reserved analyte: the volume-weighted price of the base wines. */
export const PRICE = 'price';

/** A `min` is eased by lowering it, and a `max` by raising it. */
export const SIDES = ['min', 'max'] as const;
export type Side = (typeof SIDES)[number];

const text = z.string().max(PROBLEM_LIMITS.textLength);
const id = text.min(1);
export const problemId = id;
const amount = z.number().min(-PROBLEM_LIMITS.magnitude).max(PROBLEM_LIMITS.magnitude);
const notNegative = z.number().min(0).max(PROBLEM_LIMITS.magnitude);
const litres = inUnit<Litres>(z.number().min(0).max(PROBLEM_LIMITS.litres));
const level = inUnit<ShownLevel>(amount);
const share = z.number().min(0).max(1);
const desired = z.number().positive().min(PROBLEM_LIMITS.smallestDesired);
const vintage = z.int();

const shortList = <Item>(item: z.ZodType<Item>, least = 0): z.ZodType<Item[]> =>
  listOf(item, PROBLEM_LIMITS.listLength, least);

const oneOrMore = <Value>(value: z.ZodType<Value>): z.ZodType<Value | Value[]> =>
  z.union([value, shortList(value, 1)]);

const analyteSchema = z.strictObject({
  id,
  unit: text.optional(),
  tolerance: notNegative.default(0),
});

const partSchema = z.strictObject({
  variety: text.optional(),
  vintage: vintage.optional(),
  origin: text.optional(),
  share,
});

const baseSchema = z.strictObject({
  id,
  volume: litres,
  heel: litres.default(0),
  minUse: litres.default(0),
  price: notNegative.optional(),
  analysis: dictionaryOf(level).default({}),
  composition: shortList(partSchema).default([]),
});

const rangeSchema = z.strictObject({ min: level.optional(), max: level.optional() });

const specSchema = rangeSchema.extend({
  desired: inUnit<ShownLevel>(desired.max(PROBLEM_LIMITS.magnitude)).optional(),
  weight: notNegative.default(1),
});

export const ratioSchema = z.strictObject({
  numerator: id,
  denominator: id,
  min: amount.optional(),
  max: amount.optional(),
});

export const shareRuleSchema = z.strictObject({
  variety: oneOrMore(text).optional(),
  vintage: oneOrMore(vintage).optional(),
  origin: oneOrMore(text).optional(),
  min: share.optional(),
  max: share.optional(),
});

const sourceRuleSchema = z.strictObject({
  minShare: share.optional(),
  maxShare: share.optional(),
  minVolume: litres.optional(),
  maxVolume: litres.optional(),
  extraCost: amount.optional(),
  inPlace: z.boolean().optional(),
});

const volumeSchema = z.strictObject({
  min: litres.default(0),
  desired: inUnit<Litres>(desired.max(PROBLEM_LIMITS.litres)).optional(),
  max: litres,
  weight: notNegative.default(1),
});

const blendRules = {
  ratios: shortList(ratioSchema).default([]),
  shares: shortList(shareRuleSchema).default([]),
  sources: dictionaryOf(sourceRuleSchema).optional(),
  maxSources: z.int().min(0).optional(),
};

const targetSchema = z.strictObject({
  id,
  importance: notNegative.default(1),
  salePrice: amount.default(0),
  volume: volumeSchema,
  specs: dictionaryOf(specSchema).default({}),
  ...blendRules,
});

const preblendSchema = z.strictObject({
  id,
  capacity: litres.optional(),
  specs: dictionaryOf(rangeSchema).default({}),
  ...blendRules,
});

/** The shape of a problem file. `parseProblem` adds the rules that span several fields. */
export const problemShape = z.strictObject({
  format: z.literal(1),
  name: text.optional(),
  objective: z.enum(['profile', 'cost']).default('profile'),
  minTransfer: litres.default(0),
  transferLoss: litres.default(0),
  volumeStep: litres.default(0),
  volumeTolerance: notNegative.default(0),
  analytes: listOf(analyteSchema, PROBLEM_LIMITS.analytes).default([]),
  bases: listOf(baseSchema, PROBLEM_LIMITS.bases),
  preblends: listOf(preblendSchema, PROBLEM_LIMITS.preblends).default([]),
  targets: listOf(targetSchema, PROBLEM_LIMITS.targets, 1),
});

/** The fields of each kind of object, by the field that holds it, to mend a misspelt name. */
export const FIELDS_UNDER: Dictionary<readonly string[]> = {
  '': Object.keys(problemShape.shape),
  analytes: Object.keys(analyteSchema.shape),
  bases: Object.keys(baseSchema.shape),
  composition: Object.keys(partSchema.shape),
  preblends: Object.keys(preblendSchema.shape),
  targets: Object.keys(targetSchema.shape),
  volume: Object.keys(volumeSchema.shape),
  specs: Object.keys(specSchema.shape),
  ratios: Object.keys(ratioSchema.shape),
  shares: Object.keys(shareRuleSchema.shape),
  sources: Object.keys(sourceRuleSchema.shape),
};

/** A problem with its defaults filled in. It is itself a valid problem file. */
export type Problem = z.output<typeof problemShape>;
export type Analyte = z.output<typeof analyteSchema>;
export type Base = z.output<typeof baseSchema>;
export type Target = z.output<typeof targetSchema>;
export type Preblend = z.output<typeof preblendSchema>;
/** What transfers go into. */
export type Receiver = Target | Preblend;
export type Spec = z.output<typeof specSchema>;
export type ShareRule = z.output<typeof shareRuleSchema>;
export type BlendRule = Receiver['ratios' | 'shares'][number];
export type SourceRule = z.output<typeof sourceRuleSchema>;
