import type { Basis, LpAnswer, LpEngine, LpModel } from '../lp/engine.ts';
import { ScaledModel } from '../lp/scaling.ts';
import { type Box, copyOf, costAt, type Program, type LinearRow } from '../program/program.ts';
import { envelopeOf, planesAround } from './envelopes.ts';
import { provesInfeasible, type SafeBound, safeLowerBound } from './safe-bound.ts';

type Relaxed =
  | { readonly kind: 'provedClosed' | 'noAnswer' }
  | {
      readonly kind: 'point';
      /** Within the box, but otherwise only advice, as is `estimate`. */
      readonly point: Float64Array;
      readonly estimate: number;
      readonly basis?: Basis;
      readonly proof: SafeBound;
    };

/** The program without holes and steps, and with envelopes for its products. */
export class NodeRelaxation {
  private readonly program: Program;
  private readonly rows: LinearRow[];
  private readonly model: LpModel;
  private readonly certifies: boolean;
  private readonly shouldStop: () => boolean;
  /** The box that the envelopes were made for. */
  private readonly enveloped: Box;

  constructor(program: Program, box: Box, engine: LpEngine, shouldStop: () => boolean) {
    this.program = program;
    this.rows = [...program.rows, ...program.products.flatMap((each) => envelopeOf(each, box))];
    this.enveloped = copyOf(box);
    this.model = new ScaledModel(engine, { cost: program.cost, rows: this.rows }, box);
    this.certifies = engine.certifies;
    this.shouldStop = shouldStop;
  }

  /** This is the border of trust: whatever the engine says, `proof` and `provedClosed` are true. */
  solve(box: Box, cutoff: number, basis?: Basis): Relaxed {
    this.envelop(box);
    this.model.restrict(box, basis);
    const answer = this.model.run(this.shouldStop, cutoff);
    const relaxed = this.check(answer, box, cutoff);
    const isAllItCanSay = answer.status === 'infeasible' && !this.certifies;
    if (relaxed.kind !== 'noAnswer' || isAllItCanSay || this.shouldStop()) return relaxed;
    // Most failures come from an ill-conditioned starting basis.
    this.model.restart();
    return this.check(this.model.run(this.shouldStop), box, cutoff);
  }

  dispose(): void {
    this.model.dispose();
  }

  private envelop(box: Box): void {
    const { lower, upper } = this.enveloped;
    const hasMoved = (variable: number): boolean =>
      lower[variable] !== box.lower[variable] || upper[variable] !== box.upper[variable];
    let index = this.program.rows.length;
    for (const product of this.program.products) {
      if (!hasMoved(product.left) && !hasMoved(product.right)) {
        index += planesAround(product);
        continue;
      }
      for (const row of envelopeOf(product, box)) {
        this.rows[index] = row;
        this.model.replaceRow(index++, row);
      }
    }
    lower.set(box.lower);
    upper.set(box.upper);
  }

  private check(answer: LpAnswer, box: Box, cutoff: number): Relaxed {
    const { program, rows } = this;
    if (answer.status === 'infeasible' && answer.ray) {
      return { kind: provesInfeasible(rows, box, answer.ray) ? 'provedClosed' : 'noAnswer' };
    }
    if (answer.status === 'tooDear') {
      const { bound } = safeLowerBound(program.cost, rows, box, answer.multipliers);
      return { kind: bound >= cutoff ? 'provedClosed' : 'noAnswer' };
    }
    if (answer.status !== 'solved') return { kind: 'noAnswer' };

    const point = nearestIn(box, answer.point);
    const estimate = costAt(program, point);
    if (Number.isNaN(estimate)) return { kind: 'noAnswer' };
    const proof = safeLowerBound(program.cost, rows, box, answer.multipliers ?? new Float64Array());
    return { kind: 'point', point, estimate, basis: answer.basis, proof };
  }
}

function nearestIn({ lower, upper }: Box, point: Float64Array): Float64Array {
  const nearest = point.slice();
  for (let variable = 0; variable < point.length; variable++) {
    if (point[variable] < lower[variable]) nearest[variable] = lower[variable];
    if (point[variable] > upper[variable]) nearest[variable] = upper[variable];
  }
  return nearest;
}
