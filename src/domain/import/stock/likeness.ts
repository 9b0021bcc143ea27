import type { Lot } from '../../book/ledger/lot.ts';
import type { Vocabulary } from '../../book/wines/vocabulary.ts';
import { sumOf } from '../../collections.ts';
import { sharesBy, TRAITS, type Part, type Trait } from '../../composition.ts';
import type { StatedWine } from './compared.ts';
import { isSameVariety } from './spelling.ts';

/**
 * What colour and composition say of two wines: the `same` varieties, `near` ones as after some
 * blending, an `other` wine, or nothing either way.
 */
export type Likeness = 'same' | 'near' | 'other' | 'unknown';

/** Of a wine: a difference that the rounding of shares explains. */
const ROUNDING = 0.02;

interface KnownShare {
  readonly value: string;
  readonly share: number;
}

function knownShares(parts: readonly Part[], trait: Trait, words: Vocabulary): KnownShare[] {
  return sharesBy(parts, trait).flatMap(({ value, share }) =>
    value === null ? [] : { value: trait === 'vintage' ? value : words[trait](value), share },
  );
}

/** The share of a wine in which the two are known to differ. */
function conflict(kept: KnownShare[], given: KnownShare[], trait: Trait): number {
  const [main] = kept;
  const twinOf = ({ value }: KnownShare): KnownShare | undefined =>
    kept.find((other) => other.value === value) ??
    (trait === 'variety' && main && isSameVariety(main.value, value) ? main : undefined);
  const common = sumOf(given, (part) => Math.min(part.share, twinOf(part)?.share ?? 0));
  const known = sumOf([...kept, ...given], ({ share }) => share);
  const differing = known - 1 - common;
  // Much software names a blend by its main variety alone.
  const namesMain = given.length === 1 && given.every((part) => twinOf(part) === main);
  return namesMain ? Math.min(differing, 0.5) : differing;
}

export function likenessOf(
  lot: Pick<Lot, 'colour' | 'composition'>,
  stated: StatedWine,
  vocabulary: Vocabulary,
): Likeness {
  if (lot.colour && stated.colour && lot.colour !== stated.colour) return 'other';
  if (stated.composition.length === 0) return 'unknown';
  let likeness: Likeness = 'unknown';
  for (const trait of TRAITS) {
    const kept = knownShares(lot.composition, trait, vocabulary);
    const given = knownShares(stated.composition, trait, vocabulary);
    if (kept.length === 0 || given.length === 0) continue;
    const differing = conflict(kept, given, trait);
    // A wine can change its origin by being declassified.
    if (differing > 0.5 && trait !== 'origin') return 'other';
    if (differing > ROUNDING) likeness = 'near';
    else if (trait === 'variety') likeness = 'same';
  }
  return likeness;
}
