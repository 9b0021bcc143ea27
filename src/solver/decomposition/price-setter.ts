import { sumOf } from '../../domain/collections.ts';
import type { LpAnswer } from '../lp/engine.ts';
import { ScaledModel } from '../lp/scaling.ts';
import { costAt, type Box, type LinearRow, rowAt } from '../program/program.ts';
import type { SearchRunner } from '../search/runner.ts';
import type { Blocks } from './blocks.ts';

/** A point of one block, as what it costs and what it takes from each tie. */
interface Column {
  readonly block: number;
  readonly partial: Float64Array;
  readonly cost: number;
  readonly takes: readonly number[];
}

/** How far a price may move at first, as a part of the mean cost of a variable. */
const FIRST_RADIUS = 0.08;
const SHRINKING = 0.6;

/** Guesses a price for each tie, by column generation within a box. Any prices give a true bound. */
export class PriceSetter {
  private readonly split: Blocks;
  private readonly runner: SearchRunner;
  private readonly columns: Column[] = [];
  private radius: number;

  constructor(split: Blocks, runner: SearchRunner) {
    const { cost, switched } = split.program;
    const costs = cost.filter((_, at) => switched[at] < 0);
    this.split = split;
    this.runner = runner;
    this.radius = (FIRST_RADIUS * sumOf(costs, Math.abs)) / costs.length;
  }

  /** Those of the linear relaxation. */
  first(): Float64Array | undefined {
    const { program, ties } = this.split;
    const others = program.rows.filter((row) => !ties.includes(row));
    const answer = this.solve(program.cost, [...ties, ...others], program.box);
    return answer.status === 'solved' ? answer.multipliers?.slice(0, ties.length) : undefined;
  }

  learn(block: number, partial: Float64Array): void {
    const { program, blocks, ties } = this.split;
    const point = blocks[block].expand(partial);
    const takes = ties.map((tie) => rowAt(tie, point));
    this.columns.push({ block, partial, cost: costAt(program, point), takes });
  }

  pointsOf(block: number): Float64Array[] {
    return this.columns.filter((column) => column.block === block).map(({ partial }) => partial);
  }

  narrow(): void {
    this.radius *= SHRINKING;
  }

  /** The prices near these that would be best if the blocks had no points but those learnt. */
  near(prices: Float64Array): Float64Array | undefined {
    const { blocks, ties } = this.split;
    const rows = this.columns.map(({ block, cost, takes }): LinearRow => ({
      variables: [...ties.keys(), ties.length + block],
      values: [...takes, 1],
      lower: -Infinity,
      upper: cost,
    }));
    const most =
      100 * this.columns.reduce((largest, { cost }) => Math.max(largest, Math.abs(cost)), 1);
    // A price is not positive on a row with only an upper side, nor negative with only a lower.
    const lowest = ties.map(({ upper }, at) =>
      Math.max(prices[at] - this.radius, upper < Infinity ? -Infinity : 0),
    );
    const highest = ties.map(({ lower }, at) =>
      Math.min(prices[at] + this.radius, lower > -Infinity ? Infinity : 0),
    );
    const sides = ties.map(({ lower, upper }) => -(upper < Infinity ? upper : lower));
    const withBlocks = (values: readonly number[], each: number): Float64Array =>
      Float64Array.from([...values, ...blocks.map(() => each)]);
    const box = { lower: withBlocks(lowest, -most), upper: withBlocks(highest, most) };
    const answer = this.solve(withBlocks(sides, -1), rows, box);
    return answer.status === 'solved' ? answer.point.slice(0, ties.length) : undefined;
  }

  private solve(cost: Float64Array, rows: readonly LinearRow[], box: Box): LpAnswer {
    const model = new ScaledModel(this.runner.engine, { cost, rows }, box);
    model.restrict(box);
    const answer = model.run(this.runner.shouldStop);
    model.dispose();
    return answer;
  }
}
