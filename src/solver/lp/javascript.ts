import solver, { type Model, type SolveResult } from 'javascript-lp-solver';
import type { Box, Row } from '../program/program.ts';
import type { LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/** Runs a task, and gives `undefined` if it had to cut it short. */
export type Watchdog = <Result>(task: () => Result, milliseconds: number) => Result | undefined;

/** The library can cycle for ever, and its own timeout does not stop an LP. */
const MILLISECONDS_FOR_AN_LP = 400;
const PRECISION = 1e-10;

/** javascript-lp-solver gives no multipliers, so it finds plans but proves little. */
export function javascriptEngine(watchdog: Watchdog): LpEngine {
  return { certifies: false, load: (program) => new JavascriptModel(program, watchdog) };
}

class JavascriptModel implements LpModel {
  private readonly cost: Float64Array;
  private readonly rows: Row[];
  private readonly watchdog: Watchdog;
  private box: Box;

  constructor({ cost, rows }: LinearProgram, watchdog: Watchdog) {
    this.cost = cost;
    this.rows = [...rows];
    this.watchdog = watchdog;
    this.box = { lower: new Float64Array(cost.length), upper: new Float64Array(cost.length) };
  }

  replaceRow(index: number, row: Row): void {
    this.rows[index] = row;
  }

  restrict(box: Box): void {
    this.box = box;
  }

  run(): LpAnswer {
    const result = this.watchdog(
      () => solver.Solve(this.describe(), PRECISION) as SolveResult,
      MILLISECONDS_FOR_AN_LP,
    );
    if (!result) return { status: 'failed' };
    if (!result.feasible) return { status: 'infeasible' };
    const point = this.box.lower.map((lower, index) => lower + Number(result[`x${index}`] ?? 0));
    return { status: 'solved', point };
  }

  restart(): void {
    // Every run starts afresh.
  }

  dispose(): void {
    // It holds only JavaScript memory.
  }

  /** The library's variables start at 0, so each stands for the distance above its lower bound. */
  private describe(): Model {
    const { lower, upper } = this.box;
    const model: Model = { optimize: 'cost', opType: 'min', constraints: {}, variables: {} };
    const isFree = (variable: number): boolean => upper[variable] > lower[variable];
    this.cost.forEach((cost, variable) => {
      if (!isFree(variable)) return;
      model.variables[`x${variable}`] = { cost, [`u${variable}`]: 1 };
      model.constraints[`u${variable}`] = { max: upper[variable] - lower[variable] };
    });
    this.rows.forEach((row, index) => {
      let offset = 0;
      row.variables.forEach((variable, position) => {
        offset += row.values[position] * lower[variable];
        if (isFree(variable)) model.variables[`x${variable}`][`r${index}`] = row.values[position];
      });
      model.constraints[`r${index}`] = {
        ...(row.lower > -Infinity && { min: row.lower - offset }),
        ...(row.upper < Infinity && { max: row.upper - offset }),
      };
    });
    return model;
  }
}
