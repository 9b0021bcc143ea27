import { exactly, type Interval } from '../arithmetic/interval.ts';
import type { Product, Program, LinearRow } from './program.ts';

interface Variable {
  readonly lower?: number;
  readonly upper: number;
  readonly hole?: number;
  readonly step?: number;
  readonly cost?: Interval | number;
  readonly switched?: number;
}

/** A coefficient and its variable. A row names each variable once. */
export type LinearTerm = readonly [coefficient: Interval | number, variable: number];

/**
 * Writes a program from coefficients that carry their rounding error. No variable is negative, so
 * taking the right end of each coefficient keeps every point of the exact program.
 */
export class ProgramBuilder {
  private readonly variables: Variable[] = [];
  private readonly rows: LinearRow[] = [];
  private readonly products: Product[] = [];

  variable(variable: Variable): number {
    return this.variables.push(variable) - 1;
  }

  /** 0 or 1: its hole is all that lies between. */
  indicator(switched: number, cost: Interval): number {
    return this.variable({ upper: 1, hole: 1, cost, switched });
  }

  /** The variables that have been added since there were `count`. */
  variablesSince(count: number): number[] {
    return Array.from({ length: this.variableCount - count }, (_, offset) => count + offset);
  }

  get variableCount(): number {
    return this.variables.length;
  }

  upperOf(variable: number): number {
    return this.variables[variable].upper;
  }

  atMost(terms: readonly LinearTerm[], limit: number): void {
    this.row(terms, 'low', -Infinity, limit);
  }

  atLeast(terms: readonly LinearTerm[], limit: number): void {
    this.row(terms, 'high', limit, Infinity);
  }

  /** `x[lesser] <= factor * x[greater]`. */
  ordered(lesser: number, greater: number, factor = 1): void {
    const terms: LinearTerm[] = [
      [1, lesser],
      [-factor, greater],
    ];
    this.atMost(terms, 0);
  }

  /** The parts add up to the total. */
  sum(parts: readonly number[], total: number): void {
    this.between([...parts.map((part) => [1, part] as const), [-1, total]], 0, 0);
  }

  /** A row with two sides has no safe end to round to, so its coefficients are exact. */
  between(terms: readonly (readonly [number, number])[], lower: number, upper: number): void {
    this.row(terms, 'low', lower, upper);
  }

  product(product: Product): void {
    this.products.push(product);
  }

  build(): Program {
    const { variables, rows, products } = this;
    const each = (value: (variable: Variable) => number): Float64Array =>
      new Float64Array(variables.map(value));
    return {
      box: { lower: each(({ lower = 0 }) => lower), upper: each(({ upper }) => upper) },
      cost: each(({ cost = 0 }) => exactly(cost).low),
      hole: each(({ hole = 0 }) => hole),
      step: each(({ step = 0 }) => step),
      switched: new Int32Array(variables.map(({ switched = -1 }) => switched)),
      rows,
      products,
    };
  }

  private row(
    terms: readonly LinearTerm[],
    end: 'low' | 'high',
    lower: number,
    upper: number,
  ): void {
    const kept = terms.filter(([coefficient]) => exactly(coefficient)[end] !== 0);
    const variables = kept.map(([, variable]) => variable);
    const values = kept.map(([coefficient]) => exactly(coefficient)[end]);
    this.rows.push({ variables, values, lower, upper });
  }
}
