import { down, sumError, up } from '../arithmetic/rounding.ts';
import type { Box, Product, Program, LinearRow } from '../program/program.ts';

/** A bound must move by this part of its range to be worth passing on. */
const WORTHWHILE = 0.1;
/** Propagation can creep for ever; this many visits to each constraint are plenty. */
const VISITS = 12;

/** Interval propagation: narrows a box without losing any point that meets the program. */
export class Propagator {
  private readonly program: Program;
  /** The program's rows, then the objective under the cutoff. Products are numbered after them. */
  private readonly rows: LinearRow[];
  private readonly constraintsOf: number[][];
  private readonly isPending: Uint8Array;
  private pending: number[] = [];
  private box: Box;
  private isEmpty = false;

  constructor(program: Program) {
    const costed = [...program.cost.keys()].filter((index) => program.cost[index] !== 0);
    const values = costed.map((variable) => program.cost[variable]);
    this.program = program;
    this.box = program.box;
    this.rows = [...program.rows, { variables: costed, values, lower: -Infinity, upper: Infinity }];
    const scopes = [
      ...this.rows.map((row) => row.variables),
      ...program.products.map(({ product, left, right }) => [product, left, right]),
    ];
    this.constraintsOf = Array.from(program.cost, (): number[] => []);
    scopes.forEach((scope, constraint) => {
      for (const variable of scope) this.constraintsOf[variable].push(constraint);
    });
    this.isPending = new Uint8Array(scopes.length);
  }

  /**
   * Narrows the box in place, to points that cost at most the cutoff; `false` proves that it has
   * none. With `narrowed`, only what depends on that variable or the cutoff is looked at.
   */
  contract(box: Box, cutoff: number, narrowed?: number): boolean {
    const objective = this.program.rows.length;
    this.rows[objective] = { ...this.rows[objective], upper: cutoff };
    this.box = box;
    this.isEmpty = false;
    this.pending = narrowed === undefined ? [...this.isPending.keys()] : [objective];
    this.isPending.fill(0);
    for (const constraint of this.pending) this.isPending[constraint] = 1;
    if (narrowed !== undefined) this.wake(narrowed);
    for (let variable = 0; variable < box.lower.length; variable++) this.keepToDomain(variable);
    return this.propagate();
  }

  private propagate(): boolean {
    const visits = VISITS * this.isPending.length;
    for (let next = 0; next < this.pending.length && next < visits && !this.isEmpty; next++) {
      const constraint = this.pending[next];
      this.isPending[constraint] = 0;
      if (constraint >= this.rows.length) {
        this.reviseProduct(this.program.products[constraint - this.rows.length]);
        continue;
      }
      const row = this.rows[constraint];
      if (row.upper < Infinity) this.reviseSide(row, 1, row.upper);
      if (row.lower > -Infinity) this.reviseSide(row, -1, -row.lower);
    }
    return !this.isEmpty;
  }

  /** For `sign` times the row being at most `limit`. */
  private reviseSide({ variables, values }: LinearRow, sign: 1 | -1, limit: number): void {
    const { lower, upper } = this.box;
    let slack = limit;
    let magnitude = Math.abs(limit);
    let widest = 0;
    for (let position = 0; position < variables.length; position++) {
      const variable = variables[position];
      const value = sign * values[position];
      const least = value * (value > 0 ? lower[variable] : upper[variable]);
      slack -= least;
      magnitude += Math.abs(least);
      widest = Math.max(widest, Math.abs(value) * (upper[variable] - lower[variable]));
    }
    slack += sumError(variables.length + 1, magnitude);
    if (slack < 0) this.isEmpty = true;
    if (slack < 0 || !(slack < widest)) return;

    for (let position = 0; position < variables.length; position++) {
      const variable = variables[position];
      const value = sign * values[position];
      if (Math.abs(value) * (upper[variable] - lower[variable]) <= slack) continue;
      const reach = up(slack / Math.abs(value));
      if (value > 0) this.narrow(variable, 0, up(lower[variable] + reach));
      else this.narrow(variable, down(upper[variable] - reach), Infinity);
    }
  }

  private reviseProduct({ product, left, right, relation }: Product): void {
    const { lower, upper } = this.box;
    const isEqual = relation === 'equal';
    const least = isEqual ? down(lower[left] * lower[right]) : 0;
    this.narrow(product, least, up(upper[left] * upper[right]));
    const divide = (factor: number, other: number): void => {
      const low = upper[other] > 0 ? down(lower[product] / upper[other]) : 0;
      const high = isEqual && lower[other] > 0 ? up(upper[product] / lower[other]) : Infinity;
      this.narrow(factor, low, high);
    };
    divide(left, right);
    divide(right, left);
  }

  private narrow(variable: number, low: number, high: number): void {
    const { lower, upper } = this.box;
    const width = upper[variable] - lower[variable];
    const leavesZero = low > 0 && lower[variable] === 0 && this.program.hole[variable] > 0;
    if (low > lower[variable]) lower[variable] = low;
    if (high < upper[variable]) upper[variable] = high;
    this.keepToDomain(variable);
    const gain = width - (upper[variable] - lower[variable]);
    if (leavesZero || gain > WORTHWHILE * width) this.wake(variable);
  }

  /** Moves a variable's bounds out of its hole and onto its step. */
  private keepToDomain(variable: number): void {
    const { lower, upper } = this.box;
    const hole = this.program.hole[variable];
    const step = this.program.step[variable];
    if (lower[variable] > 0 && lower[variable] < hole) lower[variable] = hole;
    if (step > 0) {
      const first = Math.ceil(down(lower[variable] / step)) * step;
      const last = Math.floor(up(upper[variable] / step)) * step;
      const isExact = Number.isInteger(step) && last <= Number.MAX_SAFE_INTEGER;
      lower[variable] = Math.max(lower[variable], isExact ? first : down(first));
      upper[variable] = Math.min(upper[variable], isExact || last === 0 ? last : up(last));
    }
    if (upper[variable] < hole) upper[variable] = Math.min(upper[variable], 0);
    if (lower[variable] > upper[variable]) this.isEmpty = true;
  }

  private wake(variable: number): void {
    for (const constraint of this.constraintsOf[variable]) {
      if (this.isPending[constraint]) continue;
      this.isPending[constraint] = 1;
      this.pending.push(constraint);
    }
  }
}
