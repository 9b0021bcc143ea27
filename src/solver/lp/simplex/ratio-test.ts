import type { Kernel } from './kernel.ts';
import type { Matrix } from './matrix.ts';
import { DUAL_TOLERANCE, type Vertex } from './vertex.ts';

const LEAST_RATE = 1e-9;

/** Finds the cheapest way to bring a basic variable back within its bounds. */
export class RatioTest {
  /** How that variable changes with each nonbasic one. */
  readonly rates: Float64Array;
  /** The variables that must go to their other bound first: the long step of the dual method. */
  readonly flips: number[] = [];
  private readonly matrix: Matrix;
  private readonly kernel: Kernel;
  private readonly vertex: Vertex;
  private readonly candidates: Int32Array;
  private count = 0;

  constructor(matrix: Matrix, kernel: Kernel, vertex: Vertex) {
    this.matrix = matrix;
    this.kernel = kernel;
    this.vertex = vertex;
    this.rates = new Float64Array(matrix.variableCount);
    this.candidates = new Int32Array(matrix.variableCount);
  }

  /** The variable to enter, or -1 if all together cannot move the leaving one by `distance`. */
  entering(leaving: number, distance: number, tolerance: number): number {
    const { rates, candidates, flips } = this;
    const { lower, upper } = this.vertex;
    this.findRates(leaving);
    this.findCandidates(Math.sign(distance));
    if (flips.length > 0) flips.length = 0;
    let left = Math.abs(distance);
    while (this.count > 0) {
      const cheapest = this.cheapest();
      const variable = candidates[cheapest];
      left -= Math.abs(rates[variable]) * (upper[variable] - lower[variable]);
      if (left <= tolerance) return variable;
      flips.push(variable);
      candidates[cheapest] = candidates[--this.count];
    }
    return -1;
  }

  /** Takes the dual step, and gives the reduced cost of the leaving variable. */
  reprice(entering: number): number {
    const { rates } = this;
    const { reducedCosts, ways } = this.vertex;
    const { rows } = this.kernel;
    if (reducedCosts[entering] * ways[entering] <= 0) return 0;
    const step = reducedCosts[entering] / rates[entering];
    for (let column = 0, end = this.matrix.columnCount; column < end; column++) {
      reducedCosts[column] -= step * rates[column];
    }
    for (let place = 0; place < rows.length; place++) {
      reducedCosts[rows[place]] -= step * rates[rows[place]];
    }
    return step;
  }

  private findRates(leaving: number): void {
    const { rates } = this;
    const { lines, columnCount } = this.matrix;
    const { rows, across } = this.kernel;
    rates.fill(0);
    if (leaving >= columnCount) lines.addTo(rates, leaving, 1);
    for (let at = 0; at < across.count; at++) {
      const place = across.support[at];
      rates[rows[place]] = across.values[place];
      lines.addTo(rates, rows[place], -across.values[place]);
    }
  }

  private findCandidates(direction: number): void {
    const { rates, candidates } = this;
    const { ways } = this.vertex;
    const { rows, across } = this.kernel;
    let count = 0;
    for (let column = 0, end = this.matrix.columnCount; column < end; column++) {
      if (direction * ways[column] * rates[column] > LEAST_RATE) candidates[count++] = column;
    }
    for (let at = 0; at < across.count; at++) {
      const row = rows[across.support[at]];
      if (direction * ways[row] * rates[row] > LEAST_RATE) candidates[count++] = row;
    }
    this.count = count;
  }

  /** The tolerance makes the larger rate win a tie, which keeps the inverse accurate. */
  private cheapest(): number {
    const { rates, candidates, count } = this;
    const { reducedCosts, ways } = this.vertex;
    let best = 0;
    let leastRatio = Infinity;
    for (let at = 0; at < count; at++) {
      const variable = candidates[at];
      const price = Math.max(reducedCosts[variable] * ways[variable], 0) + DUAL_TOLERANCE;
      const rate = Math.abs(rates[variable]);
      if (price < leastRatio * rate) {
        leastRatio = price / rate;
        best = at;
      }
    }
    return best;
  }
}
