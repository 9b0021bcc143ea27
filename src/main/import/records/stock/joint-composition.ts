import { nameKey } from '../../../../domain/book/names.ts';
import type { Vocabulary } from '../../../../domain/book/wines/vocabulary.ts';
import {
  blendComposition,
  totalShare,
  TRAITS,
  type Part,
  type Trait,
} from '../../../../domain/composition.ts';
import { tidy } from '../../../../domain/units.ts';

const NEGLIGIBLE_SHARE = 1e-7;

const isKnown = (part: Part): boolean => TRAITS.some((trait) => part[trait] !== undefined);

function withUnknownRest(parts: readonly Part[]): readonly Part[] {
  const rest = 1 - totalShare(parts);
  return rest > NEGLIGIBLE_SHARE ? [...parts, { share: rest }] : parts;
}

/** One composition from two that describe the same wine. Where both speak, the first is right. */
export function crossed(first: readonly Part[], second: readonly Part[]): Part[] {
  const composition = withUnknownRest(first).flatMap((a) =>
    withUnknownRest(second).map((b) => ({ ...b, ...a, share: a.share * b.share })),
  );
  const parts = blendComposition([{ volume: 1, composition: composition.filter(isKnown) }]);
  return parts.map((part) => ({ ...part, share: Math.min(1, tidy(part.share)) }));
}

function seenBy(parts: readonly Part[], traits: readonly Trait[]): Part[] {
  const composition = parts.map((part) => ({
    ...Object.fromEntries(
      traits.flatMap((trait) => (part[trait] === undefined ? [] : [[trait, part[trait]]])),
    ),
    share: part.share,
  }));
  return blendComposition([{ volume: 1, composition }]).filter(isKnown);
}

function agree(a: readonly Part[], b: readonly Part[], vocabulary: Vocabulary): boolean {
  const gaps = new Map<string, number>();
  const add = ({ variety = '', vintage, origin = '' }: Part, share: number): void => {
    const key = [nameKey(vocabulary.variety(variety)), vintage, nameKey(origin)].join('\n');
    gaps.set(key, (gaps.get(key) ?? 0) + share);
  };
  for (const part of a) add(part, part.share);
  for (const part of b) add(part, -part.share);
  return gaps.values().every((gap) => Math.abs(gap) < NEGLIGIBLE_SHARE);
}

/**
 * The book's composition once the file's is taken in. The traits on which the file is silent stay,
 * and if it says nothing new the very same list comes back.
 */
export function updatedComposition(
  kept: Part[],
  given: readonly Part[],
  vocabulary: Vocabulary,
): Part[] {
  const stated = TRAITS.filter((trait) => given.some((part) => part[trait] !== undefined));
  if (agree(seenBy(kept, stated), given, vocabulary)) return kept;
  const silent = TRAITS.filter((trait) => !stated.includes(trait));
  return crossed(given, seenBy(kept, silent));
}
