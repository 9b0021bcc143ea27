import { repeatableRandom } from '../../arithmetic/random.ts';
import { type Box, costAt, type LinearRow } from '../../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from '../engine.ts';
import { Devex, PRIMAL_TOLERANCE } from './devex.ts';
import { Kernel, type Snapshot } from './kernel.ts';
import { Matrix } from './matrix.ts';
import { RatioTest } from './ratio-test.ts';
import { RingBuffer } from './ring-buffer.ts';
import { Vertex } from './vertex.ts';

/** Most wines cost nothing under a largest error. Costs this small break the ties. */
const PERTURBATION = 1e-8;
/** Rounding errors add up in the inverse, so after this many changes it is made afresh. */
const MOST_UPDATES = 400;
const MOST_REFRESHES = 4;
const MOST_PIVOTS = 1000;
const PIVOTS_BETWEEN_LOOKS = 64;
/** Stopping early saves nothing unless the safe bound, which is a little lower, passes too. */
const CLEARLY_OVER = 1e-6;

/** A dual simplex method for small scaled LPs that are solved again and again with small changes. */
export function simplexEngine(): LpEngine {
  const inverses = new RingBuffer();
  return { certifies: true, load: (program) => new DualSimplex(program, inverses) };
}

/** From this size on, a dense inverse is slower than sparse factors, and the run is given up. */
function largestKernelFor({ cost, rows }: LinearProgram): number {
  // Equalities always bind, so many of them foretell the failure.
  if (rows.filter(({ lower, upper }) => lower === upper).length > 160) return 0;
  // Each pivot reads every variable, which makes a vain attempt dear.
  return cost.length + rows.length > 3000 ? 160 : 320;
}

class DualSimplex implements LpModel {
  private readonly cost: Float64Array;
  private readonly perturbedCost: Float64Array;
  private readonly matrix: Matrix;
  private readonly kernel: Kernel;
  private readonly vertex: Vertex;
  private readonly ratioTest: RatioTest;
  private readonly isReplaced: Uint8Array;
  private readonly multipliers: Float64Array;
  private readonly point: Float64Array;
  private readonly devex: Devex;
  private readonly largestKernel: number;
  /** The kernel is this one until the next run. */
  private lastBasis: Basis | undefined;

  constructor({ cost, rows }: LinearProgram, inverses: RingBuffer) {
    const random = repeatableRandom();
    this.cost = cost;
    this.perturbedCost = cost.map((value) => value + PERTURBATION * (1 + random()));
    this.matrix = new Matrix(cost.length, rows);
    this.kernel = new Kernel(this.matrix, inverses);
    this.vertex = new Vertex(this.matrix, this.kernel);
    this.ratioTest = new RatioTest(this.matrix, this.kernel, this.vertex);
    this.isReplaced = new Uint8Array(this.matrix.variableCount);
    this.devex = new Devex(this.vertex);
    this.multipliers = new Float64Array(rows.length);
    this.point = this.vertex.values.subarray(0, cost.length);
    this.largestKernel = largestKernelFor({ cost, rows });
    rows.forEach((row, index) => this.setSides(cost.length + index, row));
  }

  replaceRow(index: number, row: LinearRow): void {
    const variable = this.cost.length + index;
    this.matrix.setRow(variable, row.values);
    this.setSides(variable, row);
    this.isReplaced[variable] = 1;
  }

  restrict({ lower, upper }: Box, basis?: Basis): void {
    this.vertex.lower.set(lower);
    this.vertex.upper.set(upper);
    if (basis && basis !== this.lastBasis) this.kernel.restore(basis as Snapshot);
  }

  run(shouldStop: () => boolean, cutoff = Infinity): LpAnswer {
    const { kernel, vertex } = this;
    this.lastBasis = undefined;
    kernel.follow(this.isReplaced);
    this.devex.reset();
    let isSound = kernel.updates < MOST_UPDATES && vertex.locate(this.perturbedCost);
    let refreshes = 0;
    for (let pivots = 1; pivots < MOST_PIVOTS; pivots++) {
      if (pivots % PIVOTS_BETWEEN_LOOKS === 0 && shouldStop()) break;
      if (!isSound && (++refreshes > MOST_REFRESHES || !this.refresh())) break;
      if (kernel.rows.length >= this.largestKernel) break;
      if (cutoff < Infinity && costAt({ cost: this.cost }, this.point) > cutoff + CLEARLY_OVER) {
        return { status: 'tooDear', multipliers: this.trueMultipliers() };
      }
      const leaving = this.devex.leaving();
      if (leaving < 0) {
        this.lastBasis = kernel.snapshot();
        const multipliers = this.trueMultipliers();
        return { status: 'solved', point: this.point, multipliers, basis: this.lastBasis };
      }
      const distance = this.distanceOf(leaving);
      kernel.lookAcross(leaving);
      const entering = this.ratioTest.entering(leaving, distance, PRIMAL_TOLERANCE / 2);
      if (entering < 0)
        return { status: 'infeasible', ray: this.ray(leaving, Math.sign(distance)) };
      isSound = this.pivot(leaving, entering, Math.sign(distance));
    }
    return { status: 'failed' };
  }

  restart(): void {
    this.lastBasis = undefined;
    this.kernel.rebuild({ columns: [], rows: [] });
  }

  dispose(): void {
    // It holds nothing but memory.
  }

  private setSides(variable: number, { lower, upper }: LinearRow): void {
    this.vertex.lower[variable] = lower;
    this.vertex.upper[variable] = upper;
  }

  private refresh(): boolean {
    this.kernel.rebuild(this.kernel);
    return this.vertex.locate(this.perturbedCost);
  }

  private distanceOf(variable: number): number {
    const { lower, upper, values } = this.vertex;
    return (values[variable] < lower[variable] ? lower : upper)[variable] - values[variable];
  }

  /** `false` if rounding has caught up with the inverse. */
  private pivot(leaving: number, entering: number, direction: number): boolean {
    const { kernel, vertex, ratioTest } = this;
    const { ways, values, lower, upper } = vertex;
    const rate = ratioTest.rates[entering];
    vertex.reducedCosts[leaving] = ratioTest.reprice(entering);
    for (const variable of ratioTest.flips) vertex.hold(variable, -ways[variable]);
    if (ratioTest.flips.length > 0 && !vertex.settle()) return false;

    const step = ((direction > 0 ? lower : upper)[leaving] - values[leaving]) / rate;
    const isColumn = entering < this.cost.length;
    kernel.lookDown(entering);
    this.devex.beforeStep();
    if (isColumn) vertex.move(entering, step);
    vertex.moveBasics(kernel.down, isColumn ? -step : step);
    this.devex.afterStep(leaving);
    kernel.exchange(leaving, entering, rate);
    ways[entering] = 0;
    vertex.hold(leaving, direction);
    return vertex.settle() && kernel.updates < MOST_UPDATES;
  }

  /** Without the perturbation, which would loosen the bound. */
  private trueMultipliers(): Float64Array {
    return this.spread(this.vertex.multipliersFor(this.cost), 1);
  }

  private ray(leaving: number, direction: number): Float64Array {
    const ray = this.spread(this.kernel.across.values, -direction);
    if (leaving >= this.cost.length) ray[leaving - this.cost.length] = direction;
    return ray;
  }

  private spread(ofBindingRows: Float64Array, factor: number): Float64Array {
    const { rows } = this.kernel;
    const all = this.multipliers.fill(0);
    for (let place = 0; place < rows.length; place++) {
      all[rows[place] - this.cost.length] = factor * ofBindingRows[place];
    }
    return all;
  }
}
