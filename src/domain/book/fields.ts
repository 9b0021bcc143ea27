import { z } from 'zod';
import { asMillilitres, inUnit, type Millilitres, type StoredLevel } from '../units.ts';

/** Far above real use; they make absurd input fail quickly. */
export const BOOK_LIMITS = {
  nameLength: 200,
  noteLength: 4000,
  /** A hundred million litres. Sums of many such volumes are still exact. */
  millilitres: asMillilitres(1e11),
  magnitude: 1e9,
  listLength: 200,
  analytes: 500,
} as const;

/** Room for shares that were rounded to six decimals. */
export const SHARE_ROUNDING = 1e-6;

export const COLOURS = ['red', 'white', 'rose'] as const;
export type Colour = (typeof COLOURS)[number];

const withoutNul = (text: string): boolean => !text.includes('\0');

export const recordId = z.int().positive();
export const optionalText = z.string().trim().max(BOOK_LIMITS.nameLength).refine(withoutNul);
export const name = optionalText.min(1);
export const note = z.string().trim().max(BOOK_LIMITS.noteLength).refine(withoutNul).default('');
/** `YYYY-MM-DD`. */
export const day = z.iso.date();
const wholeVolume = z.int().min(0).max(BOOK_LIMITS.millilitres);
export const millilitres = inUnit<Millilitres>(wholeVolume);
export const positiveMillilitres = inUnit<Millilitres>(wholeVolume.min(1));
const amount = z.number().min(-BOOK_LIMITS.magnitude).max(BOOK_LIMITS.magnitude);
export const level = inUnit<StoredLevel>(amount);
export const positiveLevel = inUnit<StoredLevel>(amount.positive());
export const notNegative = z.number().min(0).max(BOOK_LIMITS.magnitude);
export const share = z.number().min(0).max(1);
export const vintage = z.int().min(1000).max(9999);
export const colour = z.enum(COLOURS);

/** In the book's records, what is unknown or not set is `null`. */
export function orNull<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodDefault<z.ZodNullable<Schema>> {
  return schema.nullable().default(null);
}

export function listOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(BOOK_LIMITS.listLength);
}

/** A record that the book has numbered. */
export type Saved<Fields> = Fields & { readonly id: number };
