import type { Basis } from '../lp/engine.ts';
import { type Box, copyOf } from '../program/program.ts';
import { nearerHalf } from './branching.ts';
import type { Half } from './pseudocosts.ts';
import type { Split } from './violations.ts';

export interface SearchNode {
  readonly box: Box;
  /** Proved: no point of the box that is under the cutoff costs less. */
  readonly bound: number;
  /** The LP's word for that bound. It orders the search and proves nothing. */
  readonly estimate: number;
  readonly basis?: Basis;
  readonly origin?: { readonly split: Split; readonly half: Half };
}

/** The two halves of a node, the one nearer to its relaxed point first. */
export function halvesOf(node: SearchNode, split: Split): [SearchNode, SearchNode] {
  const child = (half: Half): SearchNode => {
    const box = copyOf(node.box);
    (half === 'lower' ? box.upper : box.lower)[split.variable] = split.at;
    return {
      box,
      bound: node.bound,
      estimate: node.estimate,
      basis: node.basis,
      origin: { split, half },
    };
  };
  const near = nearerHalf(split);
  return [child(near), child(near === 'lower' ? 'upper' : 'lower')];
}
