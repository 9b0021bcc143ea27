import type { Part } from '../problem/schema.ts';
import { partOf } from './lot.ts';
import type { Vocabulary } from './vocabulary.ts';

export type Traits = Omit<Part, 'share'>;

/** One (variety, vintage, origin). A replay has a single object for each. */
export interface Kind {
  readonly traits: Traits;
  /** Scratch space of the blend in progress; zero between blends. */
  pending: number;
}

/** A joint composition in the form that a replay blends thousands of times. */
export interface Makeup {
  readonly kinds: readonly Kind[];
  readonly shares: readonly number[];
}

export class Makeups {
  readonly #vocabulary: Vocabulary;
  readonly #kinds = new Map<string, Kind>();

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  of(composition: readonly Part[]): Makeup {
    const kinds = composition.map((part) => this.#kind(part));
    const shares = composition.map((part) => part.share);
    return this.blend([{ weight: 1, makeup: { kinds, shares } }]);
  }

  /** The weights add up to 1. */
  blend(portions: readonly { weight: number; makeup: Makeup }[]): Makeup {
    const kinds: Kind[] = [];
    for (const { weight, makeup } of portions) {
      let index = 0;
      for (const kind of makeup.kinds) {
        const share = weight * (makeup.shares[index++] ?? 0);
        if (kind.pending === 0 && share > 0) kinds.push(kind);
        kind.pending += share;
      }
    }
    const shares = kinds.map((kind) => kind.pending);
    for (const kind of kinds) kind.pending = 0;
    return { kinds, shares };
  }

  #kind({ variety, vintage, origin }: Traits): Kind {
    const written = JSON.stringify([variety, vintage, origin]);
    const known = this.#kinds.get(written);
    if (known) return known;
    const traits: Traits = {
      variety: variety && this.#vocabulary.variety(variety),
      vintage,
      origin: origin && this.#vocabulary.origin(origin),
    };
    const spelt = JSON.stringify([traits.variety, traits.vintage, traits.origin]);
    const kind = this.#kinds.get(spelt) ?? { traits, pending: 0 };
    this.#kinds.set(spelt, kind).set(written, kind);
    return kind;
  }
}

/** Twelve decimals leave out the noise of binary arithmetic. */
const SHARE_SCALE = 1e12;

/** Largest part first. What is wholly unknown stays unlisted. */
export function compositionOf({ kinds, shares }: Makeup): Part[] {
  const parts: Part[] = [];
  kinds.forEach(({ traits: { variety, vintage, origin } }, index) => {
    const share = Math.min(1, Math.round((shares[index] ?? 0) * SHARE_SCALE) / SHARE_SCALE);
    if (share > 0 && (variety ?? vintage ?? origin) !== undefined) {
      parts.push(partOf(variety, vintage, origin, share));
    }
  });
  return parts.sort((a, b) => b.share - a.share);
}
