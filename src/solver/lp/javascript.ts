import solver, { type Model, type SolveResult } from 'javascript-lp-solver';
import type { Box, LinearRow } from '../program/program.ts';
import type { LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/** Runs a task, and gives `undefined` if it had to cut it short. */
export type Watchdog = <Result>(task: () => Result, milliseconds: number) => Result | undefined;

/** The library can cycle for ever, and its own timeout does not stop an LP. */
const MILLISECONDS_FOR_AN_LP = 400;
const PRECISION = 1e-8;
/** The size of what sets costs apart, beside the largest cost. */
const FINE_TIE_BREAK = 1e-6;
/** For a second try, since the fine one can drown in rounding errors. */
const COARSE_TIE_BREAK = 1e-4;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** javascript-lp-solver gives no multipliers, so it finds plans but proves little. */
export function javascriptEngine(watchdog: Watchdog): LpEngine {
  return { certifies: false, load: (program) => new JavascriptModel(program, watchdog) };
}

class JavascriptModel implements LpModel {
  private readonly cost: Float64Array;
  private readonly rows: LinearRow[];
  private readonly watchdog: Watchdog;
  private box: Box;
  private tieBreak = FINE_TIE_BREAK;

  constructor({ cost, rows }: LinearProgram, watchdog: Watchdog) {
    this.cost = cost;
    this.rows = [...rows];
    this.watchdog = watchdog;
    this.box = { lower: new Float64Array(cost.length), upper: new Float64Array(cost.length) };
  }

  replaceRow(index: number, row: LinearRow): void {
    this.rows[index] = row;
  }

  restrict(box: Box): void {
    this.box = box;
    this.tieBreak = FINE_TIE_BREAK;
  }

  run(): LpAnswer {
    const result = this.watchdog(
      () => solver.Solve(this.describe(), PRECISION) as SolveResult,
      MILLISECONDS_FOR_AN_LP,
    );
    if (!result) return { status: 'failed' };
    if (!result.feasible) return { status: 'infeasible' };
    const point = this.cost.map((_, variable) => {
      const distance = Number(result[`x${variable}`] ?? 0);
      return this.originOf(variable) + this.directionOf(variable) * distance;
    });
    return { status: 'solved', point };
  }

  restart(): void {
    this.tieBreak = COARSE_TIE_BREAK;
  }

  dispose(): void {
    // It holds only JavaScript memory.
  }

  /** The library's variables start at 0, so each stands for the distance from its cheaper bound. */
  private originOf(variable: number): number {
    return this.cost[variable] < 0 ? this.box.upper[variable] : this.box.lower[variable];
  }

  private directionOf(variable: number): number {
    return this.cost[variable] < 0 ? -1 : 1;
  }

  /**
   * The library seeks a feasible point by dual simplex steps, which only converge if no cost is
   * negative, and cycle when costs tie. So every cost is made positive, and slightly different.
   */
  private describe(): Model {
    const { lower, upper } = this.box;
    const options = { exitOnCycles: false, presolve: false };
    const model: Model = {
      optimize: 'cost',
      opType: 'min',
      constraints: {},
      variables: {},
      options,
    };
    const isFree = (variable: number): boolean => upper[variable] > lower[variable];
    this.cost.forEach((value, variable) => {
      if (!isFree(variable)) return;
      const cost = Math.abs(value) / this.tieBreak + 1 + ((variable * GOLDEN_RATIO) % 1);
      model.variables[`x${variable}`] = { cost, [`u${variable}`]: 1 };
      model.constraints[`u${variable}`] = { max: upper[variable] - lower[variable] };
    });
    this.rows.forEach((row, index) => {
      let offset = 0;
      row.variables.forEach((variable, position) => {
        const value = row.values[position];
        offset += value * this.originOf(variable);
        if (!isFree(variable)) return;
        model.variables[`x${variable}`][`r${index}`] = value * this.directionOf(variable);
      });
      model.constraints[`r${index}`] = {
        ...(row.lower > -Infinity && { min: row.lower - offset }),
        ...(row.upper < Infinity && { max: row.upper - offset }),
      };
    });
    return model;
  }
}
