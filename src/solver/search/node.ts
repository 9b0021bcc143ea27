import type { Basis } from '../lp/engine.ts';
import { type Box, copyOf } from '../program/program.ts';
import type { Half, Split } from './violations.ts';

/** A part of the search space that is yet to be evaluated. */
export interface Region {
  readonly box: Box;
  /** Proved: no point of the box that is under the cutoff costs less. */
  readonly bound: number;
  readonly basis?: Basis;
  /** The one variable that has been narrowed since the box was last contracted. */
  readonly narrowed?: number;
}

/** A region with the solution of its relaxation, which guides the search and proves nothing. */
export interface SearchNode extends Region {
  readonly point: Float64Array;
  readonly estimate: number;
  /** The cutoff under which it was evaluated. */
  readonly cutoff: number;
}

export function halfOf({ box, bound, basis }: Region, split: Split, half: Half): Region {
  const narrower = copyOf(box);
  (half === 'lower' ? narrower.upper : narrower.lower)[split.variable] = split.at;
  return { box: narrower, bound, basis, narrowed: split.variable };
}
