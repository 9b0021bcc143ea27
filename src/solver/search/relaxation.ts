import type { Basis, LpAnswer, LpEngine, LpModel } from '../lp/engine.ts';
import { ScaledModel } from '../lp/scaling.ts';
import { type Box, costAt, type Program, type Row } from '../program/program.ts';
import { envelopeOf } from './envelopes.ts';
import { provesInfeasible, type SafeBound, safeLowerBound } from './safe-bound.ts';

interface RelaxedPoint {
  readonly kind: 'point';
  /** Within the box, but otherwise only advice, as is `estimate`. */
  readonly point: Float64Array;
  readonly estimate: number;
  readonly basis?: Basis;
  readonly proof: SafeBound;
}

export type Relaxed =
  RelaxedPoint | { readonly kind: 'provedEmpty' } | { readonly kind: 'noAnswer' };

/** The program without holes and steps, and with envelopes for its products. */
export class Relaxation {
  private readonly program: Program;
  private readonly rows: Row[];
  private readonly model: LpModel;
  private readonly certifies: boolean;
  private readonly shouldStop: () => boolean;

  constructor(program: Program, box: Box, engine: LpEngine, shouldStop: () => boolean) {
    this.program = program;
    this.rows = [...program.rows, ...this.envelopes(box)];
    this.model = new ScaledModel(engine, { cost: program.cost, rows: this.rows }, box);
    this.certifies = engine.certifies;
    this.shouldStop = shouldStop;
  }

  /** This is the border of trust: whatever the engine says, `proof` and `provedEmpty` are true. */
  solve(box: Box, basis?: Basis): Relaxed {
    this.envelopes(box).forEach((row, offset) => {
      const index = this.program.rows.length + offset;
      this.rows[index] = row;
      this.model.replaceRow(index, row);
    });
    this.model.restrict(box, basis);
    const answer = this.model.run(this.shouldStop);
    const relaxed = this.check(answer, box);
    const isAllItCanSay = answer.status === 'infeasible' && !this.certifies;
    if (relaxed.kind !== 'noAnswer' || isAllItCanSay || this.shouldStop()) return relaxed;
    // Most failures come from an ill-conditioned starting basis.
    this.model.restart();
    return this.check(this.model.run(this.shouldStop), box);
  }

  dispose(): void {
    this.model.dispose();
  }

  private envelopes(box: Box): Row[] {
    return this.program.products.flatMap((product) => envelopeOf(product, box));
  }

  private check(answer: LpAnswer, box: Box): Relaxed {
    if (answer.status === 'infeasible' && answer.ray) {
      return { kind: provesInfeasible(this.rows, box, answer.ray) ? 'provedEmpty' : 'noAnswer' };
    }
    if (answer.status !== 'solved' || answer.point.some(Number.isNaN)) return { kind: 'noAnswer' };

    const { cost } = this.program;
    const { multipliers, basis } = answer;
    const point = answer.point.map((value, variable) =>
      Math.min(Math.max(value, box.lower[variable]), box.upper[variable]),
    );
    const estimate = costAt(this.program, point);
    const proof = safeLowerBound(cost, this.rows, box, multipliers ?? new Float64Array());
    return { kind: 'point', point, estimate, basis, proof };
  }
}
