import { totalShare, TRAITS, type Part } from '../../composition.ts';
import { abridge } from './abridge.ts';
import { CompositionBlender, compositionOf, type PackedComposition } from './packed-composition.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Where a wine's grapes came from: a lot's description, or earlier wines by weight. */
export interface Descent {
  readonly index: number;
  readonly described: readonly Part[];
  readonly parents: readonly { readonly weight: number; readonly descent: Descent }[];
}

const NOTHING: PackedComposition = {
  traits: [],
  kinds: new Int32Array(),
  shares: new Float64Array(),
};

/**
 * Every descent of a replay. Blending compositions would be most of a replay's work in an old
 * cellar, so it waits until a screen asks, and covers only the ancestors of the wines asked about.
 */
export class Lineage {
  readonly #descents: Descent[] = [];
  readonly #blender: CompositionBlender;

  constructor(vocabulary: Vocabulary) {
    this.#blender = new CompositionBlender(vocabulary);
  }

  add(described: Descent['described'], parents: Descent['parents']): Descent {
    const descent = { index: this.#descents.length, described, parents };
    this.#descents.push(descent);
    return descent;
  }

  /** With every part, however many. */
  composition(wanted: Descent): Part[] {
    return compositionOf(this.#resolve([wanted], (parts) => parts).get(wanted) ?? NOTHING);
  }

  /** Each short enough to be a lot's description, as a problem or a stock file needs. */
  abridgedCompositions(wanted: readonly Descent[]): (descent: Descent) => Part[] {
    const resolved = this.#resolve(wanted, (parts) => parts);
    return (descent) => abridge(resolved.get(descent) ?? NOTHING);
  }

  /** Much quicker than joint compositions: each part has one trait, so they add up to 1 by trait. */
  separateTraits(wanted: readonly Descent[]): Map<Descent, Part[]> {
    const resolved = this.#resolve(wanted, (parts) =>
      parts.flatMap((part) => TRAITS.map((trait) => ({ [trait]: part[trait], share: part.share }))),
    );
    return new Map([...resolved].map(([descent, packed]) => [descent, compositionOf(packed)]));
  }

  #resolve(
    wanted: readonly Descent[],
    project: (parts: readonly Part[]) => readonly Part[],
  ): Map<Descent, PackedComposition> {
    const uses = new Int32Array(this.#descents.length);
    const countUse = ({ index }: Descent, change: number): number =>
      (uses[index] = (uses[index] ?? 0) + change);
    for (const descent of wanted) countUse(descent, 1);
    for (const { index, parents } of this.#descents.toReversed()) {
      for (const { descent } of uses[index] ? parents : []) countUse(descent, 1);
    }
    // Each composition is dropped at its last use, so memory follows the vessels and not the history.
    const resolved = new Map<Descent, PackedComposition>();
    const take = (descent: Descent): PackedComposition => {
      const packed = resolved.get(descent) ?? NOTHING;
      if (countUse(descent, -1) === 0) resolved.delete(descent);
      return packed;
    };
    for (const descent of this.#descents.filter(({ index }) => uses[index])) {
      const portions = descent.parents.map(({ weight, descent }) => ({
        weight,
        packed: take(descent),
      }));
      resolved.set(
        descent,
        portions.length > 0
          ? this.#blender.blend(portions)
          : this.#blender.of(project(withinOne(descent.described))),
      );
    }
    return new Map(wanted.map((descent) => [descent, take(descent)]));
  }
}

/** Shares that were rounded up may pass 1 by a hair. */
function withinOne(parts: readonly Part[]): readonly Part[] {
  const total = totalShare(parts);
  return total > 1 ? parts.map((part) => ({ ...part, share: part.share / total })) : parts;
}
