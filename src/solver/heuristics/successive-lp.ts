import type { Computation } from '../computation.ts';
import type { LpModel } from '../lp/engine.ts';
import { ScaledModel } from '../lp/scaling.ts';
import {
  copyOf,
  costAt,
  type Box,
  type LinearRow,
  type Product,
  type Program,
} from '../program/program.ts';
import type { SearchRunner } from '../search/runner.ts';
import { holeSplits, mostSettled, type Split } from '../search/violations.ts';
import { TrustRegion } from './trust-region.ts';

/** The price of breaking a product by the whole of its volume, in the program's largest cost. */
const LARGEST_PENALTY = 300;
const MOST_STEPS = 60;
/** A step that moves the cost by a smaller part has found nothing new. */
const SETTLED = 3e-4;
const FLAT = 1e-10;
/** Products that are off by less than this count as met. */
const NEAR = 1e-8;

/**
 * Successive linear programming: each product is replaced by its tangent plane, within a radius,
 * and may be broken at a price. It moves both factors at once, so it gets past the points where
 * Alternate stops, and it can start from a point that is no plan. It proves nothing.
 */
export class SuccessiveLp {
  /** How many LPs it has solved. */
  count = 0;
  private readonly program: Program;
  private readonly shouldStop: () => boolean;
  private readonly model: LpModel;
  private readonly box: Box;

  constructor(program: Program, { engine, shouldStop }: SearchRunner) {
    const { box, cost, rows, products } = program;
    const largestCost = cost.reduce(
      (most, value, at) => Math.max(most, Math.abs(value) * box.upper[at]),
      0,
    );
    const withSlacks = (values: Float64Array, slack: number): Float64Array =>
      Float64Array.from([...values, ...products.flatMap(() => [slack, slack])]);
    this.program = program;
    this.shouldStop = shouldStop;
    this.box = { lower: withSlacks(box.lower, 0), upper: withSlacks(box.upper, 1) };
    const tangents = products.map((product, index) => this.tangent(product, index, box.upper, 1));
    const elastic = { cost: withSlacks(cost, largestCost || 1), rows: [...rows, ...tangents] };
    this.model = new ScaledModel(engine, elastic, this.box);
    this.box.upper.fill(LARGEST_PENALTY, cost.length);
  }

  /**
   * A point near the start that meets the holes and the products, if it finds one. It gives up on
   * them as soon as it settles above the cutoff.
   */
  *from(start: Float64Array, cutoff: number): Computation<Float64Array | undefined> {
    const { program } = this;
    const box = copyOf(this.box);
    const region = new TrustRegion(program);
    let point: Float64Array = start.map((level, at) => Math.min(level, box.upper[at]));
    let penalty = 1;
    let lastCost = Infinity;

    for (let step = 0; step < MOST_STEPS; step++) {
      const next = yield* this.solve(point, penalty, region.around(point, box));
      if (!next) return undefined;
      region.follow(point, next);
      point = next;
      const cost = costAt(program, point);
      const change = Math.abs(cost - lastCost);
      const hasSettled = change <= SETTLED * Math.abs(cost) + 1e-6;
      lastCost = cost;

      if (point.subarray(program.cost.length).some((slack) => slack > 1e-7 * penalty)) {
        penalty *= hasSettled ? 4 : 1.3;
        if (penalty > LARGEST_PENALTY) return undefined;
      } else if (hasSettled) {
        const splits = this.unmetDomainsAt(point, box);
        if (cost >= cutoff || (splits.length === 0 && this.isNearlyExact(point))) return point;
        this.settle(splits, box);
        if (splits.length > 0) region.reopen();
        else region.close(change <= FLAT * Math.abs(cost));
      }
    }
    return point;
  }

  dispose(): void {
    this.model.dispose();
  }

  private *solve(
    around: Float64Array,
    penalty: number,
    box: Box,
  ): Computation<Float64Array | undefined> {
    const { rows, products } = this.program;
    this.count++;
    products.forEach((product, index) => {
      this.model.replaceRow(rows.length + index, this.tangent(product, index, around, penalty));
    });
    this.model.restrict(box);
    yield;
    if (this.shouldStop()) return undefined;
    const answer = this.model.run(this.shouldStop);
    return answer.status === 'solved' ? answer.point.slice() : undefined;
  }

  /** The penalty is in the slacks' coefficients, since costs cannot change. */
  private tangent(
    { product, left, right, relation }: Product,
    index: number,
    at: Float64Array,
    penalty: number,
  ): LinearRow {
    const slack = this.program.cost.length + 2 * index;
    const give = this.program.box.upper[right] / penalty;
    const constant = -at[left] * at[right];
    return {
      variables: [product, left, right, slack, slack + 1],
      values: [1, -at[right], -at[left], give, -give],
      lower: relation === 'equal' ? constant : -Infinity,
      upper: constant,
    };
  }

  private isNearlyExact(point: Float64Array): boolean {
    return this.program.products.every(({ product, left, right, relation }) => {
      const excess = point[product] - point[left] * point[right];
      return (relation === 'equal' ? Math.abs(excess) : excess) <= NEAR * this.box.upper[right];
    });
  }

  /** Holes come before indicators. Steps are left to the search that follows. */
  private unmetDomainsAt(point: Float64Array, box: Box): Split[] {
    const splits = holeSplits(this.program, box, point);
    const holes = splits.filter(({ kind }) => kind === 'hole');
    return holes.length > 0 ? holes : splits;
  }

  private settle(splits: readonly Split[], box: Box): void {
    for (const { kind, variable, toLower, toUpper } of mostSettled(splits)) {
      if (kind === 'hole' && toLower < toUpper) box.upper[variable] = 0;
      else box.lower[variable] = this.program.hole[variable];
    }
  }
}
