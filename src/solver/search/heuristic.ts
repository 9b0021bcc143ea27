import type { Computation } from '../computation.ts';
import type { SearchNode } from './node.ts';

/** A way to look for good points beside the search. It proves nothing, so it need not be rigorous. */
export interface Heuristic {
  /** Whether it has done less than its share of the work, given the nodes of the search. */
  isDue(nodes: number): boolean;
  /** The node is the one about to be split. */
  tryFrom(node: SearchNode): Computation<void>;
  dispose?(): void;
}

/** Diving belongs to the search, whose LP it shares; the caller may use it or not. */
export type ChooseHeuristics = (diver: Heuristic) => readonly Heuristic[];
