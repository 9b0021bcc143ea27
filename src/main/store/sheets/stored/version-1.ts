import { z } from 'zod';

// What books of format 5 hold. Never change it: describe a change in the next version.

const figure = z.number().nullable();
const lot = z.string().nullable();

/** Unlike `z.record`, it keeps the key `__proto__`: ids are any text. */
const dictionaryOf = <Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> =>
  z.custom<Record<string, Value>>(
    (input) =>
      typeof input === 'object' &&
      input !== null &&
      Object.values(input).every((entry) => value.safeParse(entry).success),
  );

const oneOrMore = <Value>(value: z.ZodType<Value>): z.ZodType<Value | Value[]> =>
  z.union([value, z.array(value)]);

const vessel = z.strictObject({ id: z.int(), code: z.string(), capacity: z.int(), heel: z.int() });
const levels = z.strictObject({ before: z.int(), after: z.int() });
const numbered = { number: z.int(), volume: z.int() };

const step = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('drain'), ...numbered, lot }),
  z.strictObject({ kind: z.literal('inPlace'), ...numbered, ingredient: z.string(), lot }),
  z.strictObject({
    kind: z.literal('pump'),
    ...numbered,
    loss: z.int(),
    from: vessel,
    ingredient: z.string(),
    lot,
    source: levels,
    destination: levels,
    reaches: z.enum(['heel', 'bottom']).nullable(),
    fills: z.boolean(),
  }),
  z.strictObject({ kind: z.literal('mix'), ...numbered }),
]);

const composition = z.array(
  z.strictObject({
    variety: z.string().optional(),
    vintage: z.int().optional(),
    origin: z.string().optional(),
    share: z.number(),
  }),
);

const office = z.strictObject({
  recipe: z.array(
    z.strictObject({ id: z.string(), lot, volume: z.int(), share: z.number(), price: figure }),
  ),
  cost: figure,
  costPerLitre: figure,
  maxPrice: figure,
  claims: z
    .strictObject({
      preset: z.enum(['eu', 'us', 'au']).nullable(),
      varieties: z.array(z.string()),
      vintage: z.int().nullable(),
      origin: z.string().nullable(),
      appellation: z.boolean(),
      alcohol: figure,
    })
    .nullable(),
  shares: z.array(
    z.strictObject({ subject: z.string(), share: z.number(), min: figure, max: figure }),
  ),
  labelFaults: z.array(z.string()),
});

const blend = z.strictObject({
  id: z.string(),
  kind: z.enum(['wine', 'preblend']),
  orderId: z.int().nullable(),
  customer: z.string(),
  colour: z.enum(['red', 'white', 'rose']).nullable(),
  volume: z.int(),
  composition,
  analysis: z.array(
    z.strictObject({
      analyteId: z.string(),
      name: z.string(),
      unit: z.string(),
      expected: z.number(),
      estimated: z.boolean(),
      min: figure,
      desired: figure,
      max: figure,
    }),
  ),
  office,
});

const content = z.strictObject({
  version: z.literal(1),
  number: z.int(),
  revision: z.int(),
  date: z.iso.date(),
  winery: z.string(),
  language: z.string(),
  paper: z.enum(['A4', 'Letter']),
  volumeUnit: z.enum(['L', 'hL', 'gal']),
  transferLoss: z.int(),
  note: z.string(),
  stages: z.array(
    z.strictObject({ blend: z.string().nullable(), vessel, volume: z.int(), steps: z.array(step) }),
  ),
  blends: z.array(blend),
  partFull: z.array(z.strictObject({ vessel, volume: z.int() })),
});

const range = { min: z.number().optional(), max: z.number().optional() };
const wish = { desired: z.number().optional(), weight: z.number() };

const blendRules = {
  id: z.string(),
  ratios: z.array(z.strictObject({ numerator: z.string(), denominator: z.string(), ...range })),
  shares: z.array(
    z.strictObject({
      variety: oneOrMore(z.string()).optional(),
      vintage: oneOrMore(z.int()).optional(),
      origin: oneOrMore(z.string()).optional(),
      ...range,
    }),
  ),
  sources: dictionaryOf(
    z.strictObject({
      minShare: z.number().optional(),
      maxShare: z.number().optional(),
      minVolume: z.number().optional(),
      maxVolume: z.number().optional(),
      extraCost: z.number().optional(),
      inPlace: z.boolean().optional(),
    }),
  ).optional(),
  maxSources: z.int().optional(),
};

const problem = z.strictObject({
  format: z.literal(1),
  name: z.string().optional(),
  objective: z.enum(['profile', 'cost']),
  minTransfer: z.number(),
  transferLoss: z.number(),
  volumeStep: z.number(),
  volumeTolerance: z.number(),
  analytes: z.array(
    z.strictObject({ id: z.string(), unit: z.string().optional(), tolerance: z.number() }),
  ),
  bases: z.array(
    z.strictObject({
      id: z.string(),
      volume: z.number(),
      heel: z.number(),
      minUse: z.number(),
      price: z.number().optional(),
      analysis: dictionaryOf(z.number()),
      composition,
    }),
  ),
  preblends: z.array(
    z.strictObject({
      ...blendRules,
      capacity: z.number().optional(),
      specs: dictionaryOf(z.strictObject(range)),
    }),
  ),
  targets: z.array(
    z.strictObject({
      ...blendRules,
      importance: z.number(),
      salePrice: z.number(),
      volume: z.strictObject({ min: z.number(), max: z.number(), ...wish }),
      specs: dictionaryOf(z.strictObject({ ...range, ...wish })),
    }),
  ),
});

const label = z.strictObject({
  targetId: z.string(),
  varieties: z.array(z.string()).readonly(),
  inDescendingOrder: z.boolean(),
  ceilings: z
    .array(
      z.strictObject({
        analyte: z.strictObject({ id: z.string(), names: dictionaryOf(z.string()) }),
        red: z.boolean(),
        max: z.number(),
        unit: z.string(),
      }),
    )
    .readonly(),
});

const grounds = z.strictObject({
  brief: z.strictObject({
    problem,
    margin: z.number(),
    orderIds: z.array(z.int()),
    vesselIds: z.array(z.int()),
  }),
  labels: z.array(label),
  orders: z.array(z.strictObject({ id: z.int(), terms: z.string() })),
});

export const version1 = z.strictObject({ content, grounds });
