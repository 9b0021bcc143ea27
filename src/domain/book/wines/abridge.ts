import type { Part, Traits } from '../../composition.ts';
import { BOOK_LIMITS } from '../fields.ts';
import {
  addPart,
  compositionOf,
  largestFirst,
  type PackedComposition,
} from './packed-composition.ts';

const MOST_PARTS = BOOK_LIMITS.listLength;

/**
 * A composition in no more parts than a lot's description may have. The smallest merge by variety,
 * so each variety keeps its share; only among hundreds of varieties do they merge into one. A merged
 * part keeps the traits that all of it has: no claim can gain.
 */
export function abridge(packed: PackedComposition): Part[] {
  if (packed.kinds.length <= MOST_PARTS) return compositionOf(packed);
  const byVariety = mergeSmallest(packed, ({ variety }) => variety);
  return byVariety.length <= MOST_PARTS ? byVariety : mergeSmallest(packed, () => undefined);
}

export function abridgeParts(parts: readonly Part[]): Part[] {
  if (parts.length <= MOST_PARTS) return [...parts];
  return abridge({
    traits: parts,
    kinds: Int32Array.from(parts.keys()),
    shares: Float64Array.from(parts, ({ share }) => share),
  });
}

/** Merges parts into their groups, from the smallest up, until few enough are left or none is. */
function mergeSmallest(
  { traits, kinds, shares }: PackedComposition,
  groupOf: (traits: Traits) => string | undefined,
): Part[] {
  const places = placesFromSmallest(shares);
  const groups = new Map<string | undefined, { traits: Traits; share: number }>();
  let merged = 0;
  while (merged < places.length && places.length - merged + groups.size > MOST_PARTS) {
    const place = places[merged++] ?? 0;
    const own = traits[kinds[place] ?? 0] ?? {};
    const share = shares[place] ?? 0;
    const group = groups.get(groupOf(own));
    if (group) {
      group.share += share;
      keepCommon(group.traits, own);
    } else {
      groups.set(groupOf(own), { traits: { ...own }, share });
    }
  }
  const parts: Part[] = [];
  for (const place of places.subarray(merged).reverse()) {
    addPart(parts, traits[kinds[place] ?? 0] ?? {}, shares[place] ?? 0);
  }
  for (const group of groups.values()) addPart(parts, group.traits, group.share);
  return largestFirst(parts);
}

/** A key's whole part is a share, and its fraction a place: together they fill a number's 53 bits. */
const KEY = { shareSteps: 2 ** 30, places: 2 ** 22 } as const;

/** Ranks shares to nine decimals. Bare numbers sort much faster than anything with a comparator. */
function placesFromSmallest(shares: Float64Array): Int32Array {
  const keys = new Float64Array(shares.length);
  for (let place = 0; place < keys.length; place++) {
    keys[place] = Math.floor((shares[place] ?? 0) * KEY.shareSteps) + place / KEY.places;
  }
  keys.sort();
  const places = new Int32Array(keys.length);
  for (let rank = 0; rank < keys.length; rank++) {
    const key = keys[rank] ?? 0;
    places[rank] = (key - Math.floor(key)) * KEY.places;
  }
  return places;
}

function keepCommon(traits: Traits, other: Traits): void {
  if (traits.variety !== other.variety) traits.variety = undefined;
  if (traits.vintage !== other.vintage) traits.vintage = undefined;
  if (traits.origin !== other.origin) traits.origin = undefined;
}
