import type { Computation } from '../computation.ts';
import type { LpEngine } from '../lp/engine.ts';
import type { Box, Program } from '../program/program.ts';
import type { Incumbent } from './incumbent.ts';
import { NodeRelaxation } from './node-relaxation.ts';
import type { Region, SearchNode } from './node.ts';
import { Propagator } from './propagation.ts';
import { reduceByCost } from './safe-bound.ts';
import { holeSplits } from './violations.ts';

/** Knows more of a program than its rows say. */
export interface Contractor {
  /** Narrows the box in place, keeping its points under the cutoff, and gives a bound on those. */
  contract(box: Box, cutoff: number): number;
}

export interface EvaluatorSettings {
  readonly engine: LpEngine;
  readonly shouldStop: () => boolean;
  readonly onNode: () => void;
  readonly contractor?: Contractor;
}

export type Evaluation =
  /** Proved to hold nothing under the cutoff. `estimate` is the LP's, where it gave one. */
  | { readonly kind: 'closed'; readonly estimate?: number }
  /** Neither proved to be closed nor worth going on with: only its bound and box are left. */
  | ({ readonly kind: 'abandoned'; readonly estimate?: number } & Region)
  | ({ readonly kind: 'open' } & SearchNode);

/** Contracts and bounds regions, and offers the points that it meets on the way. */
export class Evaluator {
  /** How many regions it has been given. */
  count = 0;
  /** For how many of them it needed an LP. */
  lpCount = 0;
  private readonly program: Program;
  private readonly incumbent: Incumbent;
  private readonly settings: EvaluatorSettings;
  private readonly propagator: Propagator;
  private relaxation: NodeRelaxation | undefined;

  constructor(program: Program, incumbent: Incumbent, settings: EvaluatorSettings) {
    this.program = program;
    this.incumbent = incumbent;
    this.settings = settings;
    this.propagator = new Propagator(program);
  }

  /** Narrows the region's box in place. */
  *evaluate(region: Region): Computation<Evaluation> {
    const { program, incumbent } = this;
    const { engine, shouldStop, onNode, contractor } = this.settings;
    this.count++;
    onNode();
    yield;
    const { box } = region;
    const { cutoff } = incumbent;
    if (region.bound >= cutoff) return { kind: 'closed' };
    if (shouldStop()) return { kind: 'abandoned', box, bound: region.bound };
    const known = Math.max(region.bound, contractor?.contract(box, cutoff) ?? -Infinity);
    if (known >= cutoff) return { kind: 'closed' };
    if (!this.propagator.contract(box, cutoff, region.narrowed)) return { kind: 'closed' };

    this.lpCount++;
    // The first box is the root's, which once contracted gives the best scaling.
    this.relaxation ??= new NodeRelaxation(program, box, engine, shouldStop);
    const relaxed = this.relaxation.solve(box, cutoff, region.basis);
    if (relaxed.kind === 'provedClosed') return { kind: 'closed' };
    if (relaxed.kind !== 'point') return { kind: 'abandoned', box, bound: region.bound };

    const { point, estimate, proof, basis } = relaxed;
    if (estimate < cutoff && holeSplits(program, box, point).length === 0) incumbent.offer(point);
    const bound = Math.max(known, proof.bound);
    if (bound >= incumbent.cutoff) return { kind: 'closed', estimate };
    if (!engine.certifies && estimate >= incumbent.cutoff)
      return { kind: 'abandoned', box, bound, estimate };
    reduceByCost(box, proof, incumbent.cutoff);
    return { kind: 'open', box, bound, basis, point, estimate, cutoff };
  }

  dispose(): void {
    this.relaxation?.dispose();
  }
}
