import { z } from 'zod';
import { colour, day, millilitres, recordId } from '../../book/fields.ts';
import { claimsSchema } from '../../book/orders/order.ts';
import { PAPERS } from '../../book/settings.ts';
import { LANGUAGES } from '../../language/language.ts';
import { REQUIREMENT_SOURCES } from '../../requirements/requirement.ts';
import { VOLUME_UNITS } from '../../units.ts';

const figure = z.number().nullable();

const vesselSchema = z.strictObject({
  id: recordId,
  code: z.string(),
  capacity: millilitres,
  heel: millilitres,
});

const levelsSchema = z.strictObject({ before: millilitres, after: millilitres });

const stepFields = {
  /** Its place on the whole sheet, from 1. */
  number: z.int().positive(),
  volume: millilitres,
};

const lotName = z.string().nullable();

/** Every step is done in, or into, the vessel of its stage. */
const stepSchema = z.discriminatedUnion('kind', [
  /** Drain and write off the `volume` that the pump left of the vessel's former lot. */
  z.strictObject({ kind: z.literal('drain'), ...stepFields, lot: lotName }),
  /** The `volume` of `ingredient` that is there already is part of the blend: check the level. */
  z.strictObject({
    kind: z.literal('inPlace'),
    ...stepFields,
    ingredient: z.string(),
    lot: lotName,
  }),
  /** `volume` arrives. The source gives that and the `loss`. */
  z.strictObject({
    kind: z.literal('pump'),
    ...stepFields,
    loss: millilitres,
    from: vesselSchema,
    /** The base or pre-blend of the plan. Out of a spare vessel, it is not `from`'s code. */
    ingredient: z.string(),
    lot: lotName,
    source: levelsSchema,
    destination: levelsSchema,
    /** Whether the pump takes all that it can reach. */
    reaches: z.enum(['heel', 'bottom']).nullable(),
    /** Whether it fills the destination, to within one volume step. */
    fills: z.boolean(),
  }),
  /** Mix, note the final `volume`, and take a sample. */
  z.strictObject({ kind: z.literal('mix'), ...stepFields }),
]);

/** The filling of one vessel. A wine that is split over vessels has a stage for each. */
const stageSchema = z.strictObject({
  /** The `id` of a blend; `null` where wine is set aside in a spare vessel. */
  blend: z.string().nullable(),
  vessel: vesselSchema,
  /** What the vessel holds at the end of the stage. */
  volume: millilitres,
  steps: z.array(stepSchema),
});

/** In `unit`. A ratio, such as the hue, has a row too. */
const levelSchema = z.strictObject({
  analyteId: z.string(),
  /** In the sheet's language. */
  name: z.string(),
  unit: z.string(),
  expected: z.number(),
  /** It blends by volume only roughly. */
  estimated: z.boolean(),
  min: figure,
  desired: figure,
  max: figure,
});

const partSchema = z.strictObject({
  variety: z.string().optional(),
  vintage: z.int().optional(),
  origin: z.string().optional(),
  share: z.number(),
});

/** A limit on a share, from the label's rules or the order, with the share that the blend has. */
const shareSchema = z.strictObject({
  /** Such as `Merlot, 2025`. */
  subject: z.string(),
  share: z.number(),
  min: figure,
  max: figure,
});

const ingredientSchema = z.strictObject({
  /** A vessel's code, or a pre-blend's id. */
  id: z.string(),
  lot: lotName,
  volume: millilitres,
  share: z.number(),
  /** Per litre. */
  price: figure,
});

/** A wine or a pre-blend, with all its vessels together. */
const blendSchema = z.strictObject({
  /** Its name: for a wine, the order's reference. */
  id: z.string(),
  kind: z.enum(['wine', 'preblend']),
  orderId: recordId.nullable(),
  customer: z.string(),
  colour: colour.nullable(),
  volume: millilitres,
  composition: z.array(partSchema),
  analysis: z.array(levelSchema),
  /** For the office copy alone. */
  office: z.strictObject({
    recipe: z.array(ingredientSchema),
    /** Hose losses included; `null` where a price is unknown. */
    cost: figure,
    costPerLitre: figure,
    /** Per litre. It limits the price of the ingredients, before losses. */
    maxPrice: figure,
    /** Those that are known to hold, with the market's `preset` filled in; `null` for a pre-blend. */
    claims: claimsSchema.nullable(),
    shares: z.array(shareSchema),
    /** What stands between the wine and its label, in the sheet's language. */
    labelFaults: z.array(z.string()),
  }),
});

/** A departure of a wine, by what it departs from, or something that could not be checked. */
const findingSchema = z.strictObject({
  kind: z.enum([...REQUIREMENT_SOURCES, 'unchecked']),
  orderId: recordId,
  wine: z.string(),
  /** Set where it is true of some of the wine's vessels only. */
  vessel: z.string().nullable(),
  /** In the sheet's language. */
  text: z.string(),
  /** The cellar copy leaves its text out. */
  isOfPrice: z.boolean(),
});

/** What earlier sheets were still to draw from a source. Its printed levels have that taken off. */
const drawnFirstSchema = z.strictObject({
  vesselId: recordId,
  code: z.string(),
  volume: millilitres,
  sheets: z.array(recordId),
});

/**
 * All that one revision of a sheet prints, frozen when it is issued: a reprint reads nothing else.
 * Volumes are millilitres, to be written in `volumeUnit`.
 */
export const sheetContentSchema = z.strictObject({
  /** Of the stored form. */
  version: z.int().positive(),
  number: z.int().positive(),
  /** From 1. A later one lists only the work that was left to do. */
  revision: z.int().positive(),
  date: day,
  winery: z.string(),
  language: z.enum(LANGUAGES),
  paper: z.enum(PAPERS),
  volumeUnit: z.enum(VOLUME_UNITS),
  /** Left in the hoses at each pumping. */
  transferLoss: millilitres,
  /** The winemaker's word to the cellar. */
  note: z.string(),
  /** In the order of the work. */
  stages: z.array(stageSchema),
  /** In the order of their first stage. */
  blends: z.array(blendSchema),
  /** The vessels that the work leaves with air above their wine. */
  partFull: z.array(z.strictObject({ vessel: vesselSchema, volume: millilitres })),
  /** Worst first. The sheet was issued with a yes to each departure. */
  findings: z.array(findingSchema).default([]),
  drawnFirst: z.array(drawnFirstSchema).default([]),
});

export type SheetContent = z.output<typeof sheetContentSchema>;
export type SheetVessel = z.output<typeof vesselSchema>;
export type SheetStep = z.output<typeof stepSchema>;
export type Pumping = Extract<SheetStep, { kind: 'pump' }>;
export type Stage = z.output<typeof stageSchema>;
export type SheetBlend = z.output<typeof blendSchema>;
export type SheetLevel = z.output<typeof levelSchema>;
export type FrozenFinding = z.output<typeof findingSchema>;
export type DrawnFirst = z.output<typeof drawnFirstSchema>;

export const COPIES = ['cellar', 'office'] as const;
export type Copy = (typeof COPIES)[number];

/** Why a revision is no longer to be carried out. */
export type Withdrawal =
  | { readonly kind: 'cancelled'; readonly date: string }
  | { readonly kind: 'replaced'; readonly date: string; readonly by: number };
