import { z } from 'zod';
import type { Part } from '../../composition.ts';
import { colour, listOf, name, notNegative, orNull, share, vintage } from '../fields.ts';

const partSchema = z.strictObject({
  variety: name.optional(),
  vintage: vintage.optional(),
  origin: name.optional(),
  share: share.positive(),
});

/** What a wine is. Its volume and its vessel follow from the ledger. */
export const lotSchema = z.strictObject({
  name: orNull(name),
  colour: orNull(colour),
  /** Per litre. */
  price: orNull(notNegative),
  /** Joint shares; what they leave to 1 is unknown. */
  composition: listOf(partSchema).default([]),
});

export type Lot = z.output<typeof lotSchema>;

type Unknown = null | undefined;

/** A part lists only the traits that are known. */
export function partOf(
  variety: string | Unknown,
  vintage: number | Unknown,
  origin: string | Unknown,
  share: number,
): Part {
  // The usual case, made in one step: an old cellar has a hundred thousand parts.
  if (variety && vintage && origin) return { variety, vintage, origin, share };
  const part: Part = { share };
  if (variety) part.variety = variety;
  if (vintage) part.vintage = vintage;
  if (origin) part.origin = origin;
  return part;
}
