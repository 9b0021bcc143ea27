import { Vector } from './inverse.ts';
import type { Kernel } from './kernel.ts';
import type { Matrix } from './matrix.ts';

/** A reduced cost must be this far on the wrong side for its variable to change sides. */
export const DUAL_TOLERANCE = 1e-12;
const MOST_RESIDUAL = 1e-11;

/**
 * Where a kernel puts every variable, and at what reduced cost. Each nonbasic variable is on the
 * side that its reduced cost favours, so any kernel is a start for the dual method.
 */
export class Vertex {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  /** For a binding row, its multiplier. */
  readonly reducedCosts: Float64Array;
  /** The way that a nonbasic variable can move, 1 or -1; 0 if it is basic or fixed. */
  readonly ways: Int8Array;
  /** Where each binding row is held. */
  private readonly levels: Float64Array;
  private readonly matrix: Matrix;
  private readonly kernel: Kernel;
  private readonly residuals: Vector;
  private readonly corrections: Vector;

  constructor(matrix: Matrix, kernel: Kernel) {
    const { variableCount, columnCount } = matrix;
    this.matrix = matrix;
    this.kernel = kernel;
    this.lower = new Float64Array(variableCount);
    this.upper = new Float64Array(variableCount);
    this.values = new Float64Array(variableCount);
    this.reducedCosts = new Float64Array(variableCount);
    this.ways = new Int8Array(variableCount);
    this.levels = new Float64Array(variableCount);
    this.residuals = new Vector(columnCount);
    this.corrections = new Vector(columnCount);
  }

  /** Works everything out from the kernel. `false` if its inverse is too inexact for that. */
  locate(cost: Float64Array): boolean {
    const { values, reducedCosts, lower, upper, ways } = this;
    const { lines, columnCount } = this.matrix;
    const { rows, places } = this.kernel;
    const multipliers = this.multipliersFor(cost);
    reducedCosts.set(cost);
    ways.fill(0);
    values.fill(0);
    for (let place = 0; place < rows.length; place++) {
      const row = rows[place];
      reducedCosts[row] = multipliers[place];
      lines.addTo(reducedCosts, row, -multipliers[place]);
      const tolerance = lower[row] === -Infinity ? DUAL_TOLERANCE : -DUAL_TOLERANCE;
      this.hold(row, multipliers[place] > tolerance ? 1 : -1);
    }
    for (let column = 0; column < columnCount; column++) {
      if (places[column] >= 0) continue;
      const isUp = reducedCosts[column] < -DUAL_TOLERANCE;
      if (lower[column] < upper[column]) ways[column] = isUp ? -1 : 1;
      this.move(column, isUp ? upper[column] : lower[column]);
    }
    return this.settle();
  }

  /** Those of the binding rows, in their order. The array is lent until the next call. */
  multipliersFor(cost: Float64Array): Float64Array {
    const { columns, inverse } = this.kernel;
    const multipliers = this.corrections.values.fill(0, 0, columns.length);
    for (let place = 0; place < columns.length; place++) {
      if (cost[columns[place]] !== 0) inverse.addLineTo(multipliers, place, cost[columns[place]]);
    }
    return multipliers;
  }

  /** Puts a nonbasic variable on the side from which it moves this way. `settle` must follow. */
  hold(variable: number, way: number): void {
    const { lower, upper } = this;
    const side = way > 0 ? lower[variable] : upper[variable];
    this.ways[variable] = lower[variable] < upper[variable] ? way : 0;
    if (variable < this.matrix.columnCount) this.move(variable, side - this.values[variable]);
    else this.levels[variable] = Number.isFinite(side) ? side : this.farthest(variable, way);
  }

  /** Moves the basic columns until the binding rows are at their levels, if the inverse can. */
  settle(): boolean {
    const { residuals, corrections, levels, values } = this;
    const { rows, inverse } = this.kernel;
    for (let round = 0; round < 3; round++) {
      residuals.count = 0;
      for (let place = 0; place < rows.length; place++) {
        residuals.values[place] = levels[rows[place]] - values[rows[place]];
        const isMet = Math.abs(residuals.values[place]) <= MOST_RESIDUAL;
        if (!isMet) residuals.support[residuals.count++] = place;
      }
      if (residuals.count === 0) return true;
      inverse.times(residuals, corrections);
      this.moveBasics(corrections, 1);
    }
    return false;
  }

  moveBasics({ values, support, count }: Vector, factor: number): void {
    const { columns } = this.kernel;
    for (let at = 0; at < count; at++)
      this.move(columns[support[at]], factor * values[support[at]]);
  }

  move(column: number, distance: number): void {
    if (distance === 0) return;
    this.values[column] += distance;
    this.matrix.lines.addTo(this.values, column, distance);
  }

  /** The bounds of a row's columns stand in for a side that it lacks. */
  private farthest(row: number, way: number): number {
    const { starts, indices, values } = this.matrix.lines;
    let level = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      level += values[at] * (way * values[at] > 0 ? this.lower : this.upper)[indices[at]];
    }
    return level;
  }
}
