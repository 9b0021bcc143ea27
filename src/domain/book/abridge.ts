import type { Part } from '../problem/schema.ts';
import { BOOK_LIMITS } from './fields.ts';
import { compositionOf, type Kind, type Makeup, type Traits } from './makeup.ts';

const MOST_PARTS = BOOK_LIMITS.listLength;

/**
 * A makeup in no more parts than a lot's description may have. The smallest merge by variety, so
 * each variety keeps its share; only among hundreds of varieties do they merge into one. A merged
 * part keeps the traits that all of it has: no claim can gain.
 */
export function abridge(makeup: Makeup): Makeup {
  if (makeup.kinds.length <= MOST_PARTS) return makeup;
  const varieties = new Set(makeup.kinds.map(({ traits }) => traits.variety)).size;
  const byVariety = varieties <= MOST_PARTS;
  const isKept = amongLargest(makeup.shares, MOST_PARTS - (byVariety ? varieties : 1));
  const kinds: Kind[] = [];
  const shares: number[] = [];
  const merged = new Map<string | undefined, { traits: Traits; share: number }>();
  makeup.kinds.forEach((kind, index) => {
    const share = makeup.shares[index] ?? 0;
    if (isKept(share)) {
      kinds.push(kind);
      shares.push(share);
      return;
    }
    const key = byVariety ? kind.traits.variety : undefined;
    const group = merged.get(key);
    if (group) {
      group.share += share;
      keepCommon(group.traits, kind.traits);
    } else {
      merged.set(key, { traits: { ...kind.traits }, share });
    }
  });
  for (const { traits, share } of merged.values()) {
    kinds.push({ traits, pending: 0 });
    shares.push(share);
  }
  return { kinds, shares };
}

export function abridgeParts(parts: readonly Part[]): Part[] {
  if (parts.length <= MOST_PARTS) return [...parts];
  const kinds = parts.map((traits) => ({ traits, pending: 0 }));
  return compositionOf(abridge({ kinds, shares: parts.map(({ share }) => share) }));
}

/** A test to call once on each share. It passes `count` of them, the first among equals. */
function amongLargest(shares: readonly number[], count: number): (share: number) => boolean {
  const largest = new Float64Array(shares).sort().subarray(shares.length - count);
  const least = largest[0] ?? Infinity;
  let ties = largest.lastIndexOf(least) + 1;
  return (share) => share > least || (share === least && ties-- > 0);
}

function keepCommon(traits: Traits, other: Traits): void {
  if (traits.variety !== other.variety) traits.variety = undefined;
  if (traits.vintage !== other.vintage) traits.vintage = undefined;
  if (traits.origin !== other.origin) traits.origin = undefined;
}
