import { z } from 'zod';
import {
  colour,
  day,
  listOf,
  name,
  note,
  notNegative,
  optionalText,
  orNull,
  positiveMillilitres,
  recordId,
  type Saved,
  vintage,
} from '../fields.ts';
import { LABEL_PRESETS } from './label-rules.ts';
import { profileSchema } from './profile.ts';

export const ORDER_STATUSES = ['open', 'blended', 'dispatched', 'cancelled'] as const;

export const MOST_SOURCES = 10_000;

/** What the label will say. */
export const claimsSchema = z.strictObject({
  /** The market's rules; by default those of the settings. */
  preset: orNull(z.enum(LABEL_PRESETS)),
  /** In the label's order. */
  varieties: listOf(name).default([]),
  vintage: orNull(vintage),
  origin: orNull(name),
  /** The origin is claimed as a PDO or a viticultural area. Otherwise the book's kind for it counts. */
  appellation: z.boolean().default(false),
  /** The stated strength, in % vol. */
  alcohol: orNull(z.number().positive().max(100)),
});

export const orderSchema = z.strictObject({
  reference: name,
  customer: optionalText.default(''),
  dueDate: orNull(day),
  status: z.enum(ORDER_STATUSES).default('open'),
  /** At least one of the three. */
  volume: z.strictObject({
    min: orNull(positiveMillilitres),
    desired: orNull(positiveMillilitres),
    max: orNull(positiveMillilitres),
  }),
  /** Per litre. */
  maxPrice: orNull(notNegative),
  /** By default its style's. A wine with no colour takes lots of any. */
  colour: orNull(colour),
  /** The colours that it may take besides its own. */
  otherColours: listOf(colour).default([]),
  importance: notNegative.default(1),
  maxSources: orNull(z.int().min(1).max(MOST_SOURCES)),
  styleId: orNull(recordId),
  profile: profileSchema.prefault({}),
  claims: claimsSchema.prefault({}),
  note,
});

export type Claims = z.output<typeof claimsSchema>;
export type OrderDraft = z.output<typeof orderSchema>;
export type Order = Saved<OrderDraft>;
export type OrderStatus = Order['status'];
