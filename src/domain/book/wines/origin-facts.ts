import { z } from 'zod';
import { name } from '../fields.ts';
import { ORIGIN_KINDS } from './origin-names.ts';
import { Vocabulary, type Origin } from './vocabulary.ts';

/** What an order's form can tell the book of the origin that it claims. */
export const originFactsSchema = z.strictObject({
  kind: z.enum(ORIGIN_KINDS).optional(),
  /** Taken only if the origin has none. A name that is not a country's only becomes a larger origin. */
  country: name.optional(),
});

export type OriginFacts = z.output<typeof originFactsSchema>;

/** The records that change, or are added, when the book learns these facts. */
export function originsChangedBy(
  { kind, country }: OriginFacts,
  written: string,
  origins: readonly Origin[],
): Origin[] {
  const vocabulary = new Vocabulary([], origins);
  const changed = new Map<string, Origin>();
  const recordOf = (name: string): Origin =>
    changed.get(name) ??
    origins.find((origin) => origin.name === name) ?? { name, within: null, kind: null };
  const set = (name: string, fields: Partial<Origin>): unknown =>
    changed.set(name, { ...recordOf(name), ...fields });

  if (kind && kind !== vocabulary.kindOf(written)) set(vocabulary.origin(written), { kind });
  if (country && kind !== 'country' && vocabulary.countryOf(written) === undefined) {
    const name = vocabulary.origin(country);
    const around = vocabulary.originsAround(written);
    const largest = around.findLast((one) => recordOf(one).within === null);
    if (largest && !around.includes(name)) {
      set(name, {});
      set(largest, { within: name });
    }
  }
  return [...changed.values()];
}

/** The book's origins as they will be once it has learnt these facts. */
export function originsKnowing(
  facts: OriginFacts,
  written: string | null,
  origins: readonly Origin[],
): Origin[] {
  const changed = written === null ? [] : originsChangedBy(facts, written, origins);
  return [...new Map([...origins, ...changed].map((origin) => [origin.name, origin])).values()];
}
