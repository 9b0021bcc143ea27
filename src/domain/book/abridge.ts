import { totalShare, TRAITS } from '../composition.ts';
import type { Part } from '../problem/schema.ts';
import { BOOK_LIMITS } from './fields.ts';

const MOST_PARTS = BOOK_LIMITS.listLength;

/**
 * A composition, given largest part first, in no more parts than a lot's description may have.
 * The smallest merge by variety, so each variety keeps its share; only among hundreds of varieties
 * do they merge into one. A merged part keeps the traits that all of it has: no claim can gain.
 */
export function abridge(parts: readonly Part[]): Part[] {
  if (parts.length <= MOST_PARTS) return [...parts];
  const varieties = new Set(parts.map(({ variety }) => variety)).size;
  const byVariety = varieties <= MOST_PARTS;
  const kept = MOST_PARTS - (byVariety ? varieties : 1);
  const groups = Map.groupBy(parts.slice(kept), ({ variety }) => byVariety && variety);
  return [...parts.slice(0, kept), ...[...groups.values()].flatMap(merge)].sort(
    (a, b) => b.share - a.share,
  );
}

/** Nothing, if they have no trait in common: what is wholly unknown stays unlisted. */
function merge(parts: readonly Part[]): Part[] {
  const shared = TRAITS.flatMap((trait) => {
    const value = parts[0]?.[trait];
    const isShared = value !== undefined && parts.every((part) => part[trait] === value);
    return isShared ? [[trait, value] as const] : [];
  });
  const share = Math.min(1, totalShare(parts));
  return shared.length > 0 ? [{ ...Object.fromEntries(shared), share }] : [];
}
