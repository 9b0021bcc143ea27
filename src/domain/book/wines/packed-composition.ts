import type { Part, Traits } from '../../composition.ts';
import { partOf } from '../ledger/lot.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A joint composition in the form that a replay blends thousands of times. */
export interface PackedComposition {
  /** Each (variety, vintage, origin) that a replay has met. All its compositions share this list. */
  readonly traits: readonly Traits[];
  /** Places in `traits`. */
  readonly kinds: Int32Array;
  readonly shares: Float64Array;
}

export class CompositionBlender {
  readonly #vocabulary: Vocabulary;
  readonly #traits: Traits[] = [];
  readonly #kinds = new Map<string, number>();
  /** Scratch space of the blend in progress: its kinds as met, and by kind their shares so far. */
  #met = new Int32Array(0);
  #sums = new Float64Array(0);

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  of(composition: readonly Part[]): PackedComposition {
    const kinds = new Int32Array(composition.map((part) => this.#kind(part)));
    const shares = new Float64Array(composition.map((part) => part.share));
    return this.blend([{ weight: 1, packed: { traits: this.#traits, kinds, shares } }]);
  }

  /** The weights add up to 1. */
  blend(portions: readonly { weight: number; packed: PackedComposition }[]): PackedComposition {
    if (this.#met.length < this.#traits.length) {
      this.#met = new Int32Array(2 * this.#traits.length);
      this.#sums = new Float64Array(2 * this.#traits.length);
    }
    const [met, sums] = [this.#met, this.#sums];
    let count = 0;
    for (const { weight, packed } of portions) {
      const { kinds, shares } = packed;
      for (let index = 0; index < kinds.length; index++) {
        const kind = kinds[index] ?? 0;
        const share = weight * (shares[index] ?? 0);
        const sum = sums[kind] ?? 0;
        if (sum === 0 && share > 0) met[count++] = kind;
        sums[kind] = sum + share;
      }
    }
    const shares = new Float64Array(count);
    for (let index = 0; index < count; index++) {
      const kind = met[index] ?? 0;
      shares[index] = sums[kind] ?? 0;
      sums[kind] = 0;
    }
    return { traits: this.#traits, kinds: met.slice(0, count), shares };
  }

  #kind({ variety, vintage, origin }: Traits): number {
    const written = JSON.stringify([variety, vintage, origin]);
    const known = this.#kinds.get(written);
    if (known !== undefined) return known;
    const traits: Traits = {
      variety: variety && this.#vocabulary.variety(variety),
      vintage,
      origin: origin && this.#vocabulary.origin(origin),
    };
    const spelt = JSON.stringify([traits.variety, traits.vintage, traits.origin]);
    const kind = this.#kinds.get(spelt) ?? this.#traits.push(traits) - 1;
    this.#kinds.set(spelt, kind).set(written, kind);
    return kind;
  }
}

/** Twelve decimals leave out the noise of binary arithmetic. */
const SHARE_SCALE = 1e12;

export function compositionOf({ traits, kinds, shares }: PackedComposition): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < kinds.length; index++) {
    addPart(parts, traits[kinds[index] ?? 0] ?? {}, shares[index] ?? 0);
  }
  return largestFirst(parts);
}

/** What is wholly unknown stays unlisted. */
export function addPart(parts: Part[], { variety, vintage, origin }: Traits, exact: number): void {
  const share = Math.min(1, Math.round(exact * SHARE_SCALE) / SHARE_SCALE);
  if (share > 0 && (variety ?? vintage ?? origin) !== undefined) {
    parts.push(partOf(variety, vintage, origin, share));
  }
}

export function largestFirst(parts: Part[]): Part[] {
  return parts.sort((a, b) => b.share - a.share);
}
