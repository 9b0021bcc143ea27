import type { LpEngine } from '../lp/engine.ts';
import type { Program } from '../program/program.ts';
import type { Work } from '../work.ts';
import type { SearchNode } from './node.ts';
import { Propagator } from './propagation.ts';
import { Relaxation, type RelaxedPoint } from './relaxation.ts';
import { reduceByCost } from './safe-bound.ts';
import { holeSplits } from './violations.ts';

/** Keeps the best point so far. It alone decides whether a point is a solution. */
export interface Incumbent {
  /** Only points that cost less are still of interest. It never rises. */
  readonly cutoff: number;
  offer(point: Float64Array): void;
}

export type Evaluation =
  /** Proved to hold nothing under the cutoff. `value` is the LP's, where it gave one. */
  | { readonly kind: 'closed'; readonly value?: number }
  /** The engine gave no answer that could be used. */
  | { readonly kind: 'unsolved'; readonly node: SearchNode }
  | { readonly kind: 'open'; readonly node: SearchNode; readonly relaxed: RelaxedPoint };

/** Contracts and bounds nodes, and offers the points that it meets on the way. */
export class Evaluator {
  /** How many nodes it has been given. */
  count = 0;
  private readonly program: Program;
  private readonly incumbent: Incumbent;
  private readonly propagator: Propagator;
  private readonly relax: (node: SearchNode) => Relaxation;
  private relaxation: Relaxation | undefined;

  constructor(program: Program, incumbent: Incumbent, engine: LpEngine, shouldStop: () => boolean) {
    this.program = program;
    this.incumbent = incumbent;
    this.propagator = new Propagator(program);
    // The first node is the root, whose contracted box gives the best scaling.
    this.relax = ({ box }) =>
      (this.relaxation ??= new Relaxation(program, box, engine, shouldStop));
  }

  /** Narrows the node's box in place. */
  *evaluate(node: SearchNode): Work<Evaluation> {
    this.count++;
    const { program, incumbent } = this;
    const { box, origin } = node;
    if (node.bound >= incumbent.cutoff) return { kind: 'closed' };
    const changed = origin && [origin.split.variable];
    if (!this.propagator.contract(box, incumbent.cutoff, changed)) return { kind: 'closed' };

    const relaxed = yield* this.relax(node).solve(box, node.basis);
    if (relaxed.kind !== 'point') {
      return relaxed.kind === 'provedEmpty' ? { kind: 'closed' } : { kind: 'unsolved', node };
    }
    const { point, value, proof, basis } = relaxed;
    if (value < incumbent.cutoff && holeSplits(program, box, point).length === 0) {
      incumbent.offer(point);
    }
    const bound = Math.max(node.bound, proof.bound);
    if (bound >= incumbent.cutoff) return { kind: 'closed', value };
    reduceByCost(box, proof, incumbent.cutoff);
    return { kind: 'open', node: { box, bound, estimate: value, basis }, relaxed };
  }

  dispose(): void {
    this.relaxation?.dispose();
  }
}
