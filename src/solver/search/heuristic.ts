import type { Computation } from '../computation.ts';
import type { SearchNode } from './node.ts';

/** A way to look for plans beside the search. It proves nothing, so it need not be rigorous. */
export interface Heuristic {
  /** Whether it has done less than its share of the work, given the nodes of the search. */
  isDue(nodes: number): boolean;
  /** The node is the one about to be split. */
  tryFrom(node: SearchNode): Computation<void>;
  dispose?(): void;
}
