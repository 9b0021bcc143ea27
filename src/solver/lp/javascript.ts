import solver, { type Model, type SolveResult } from 'javascript-lp-solver';
import { rowAt, type Box } from '../program/program.ts';
import type { LinearProgram, LpEngine, LpModel } from './engine.ts';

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
  return { certifies: false, load: (program) => javascriptModel(program, watchdog) };
}

function javascriptModel({ cost, rows: given }: LinearProgram, watchdog: Watchdog): LpModel {
  const rows = [...given];
  let box: Box = { lower: new Float64Array(cost.length), upper: new Float64Array(cost.length) };
  let tieBreak = FINE_TIE_BREAK;
  return {
    replaceRow: (index, row) => void (rows[index] = row),
    restrict(narrowed) {
      box = narrowed;
      tieBreak = FINE_TIE_BREAK;
    },
    run() {
      const solve = (): SolveResult =>
        solver.Solve(describe({ cost, rows }, box, tieBreak), PRECISION) as SolveResult;
      const result = watchdog(solve, MILLISECONDS_FOR_AN_LP);
      if (!result) return { status: 'failed' };
      if (!result.feasible) return { status: 'infeasible' };
      const point = originIn(box, cost).map((origin, variable) => {
        return origin + directionOf(cost[variable]) * Number(result[`x${variable}`] ?? 0);
      });
      return { status: 'solved', point };
    },
    restart: () => void (tieBreak = COARSE_TIE_BREAK),
    // It holds only JavaScript memory.
    dispose: () => undefined,
  };
}

/** The library's variables start at 0, so each stands for the distance from its cheaper bound. */
function originIn({ lower, upper }: Box, cost: Float64Array): Float64Array {
  return cost.map((value, variable) => (value < 0 ? upper : lower)[variable]);
}

const directionOf = (cost: number): number => (cost < 0 ? -1 : 1);

/**
 * The library seeks a feasible point by dual simplex steps, which only converge if no cost is
 * negative, and cycle when costs tie. So every cost is made positive, and slightly different.
 */
function describe({ cost, rows }: LinearProgram, box: Box, tieBreak: number): Model {
  const { lower, upper } = box;
  const origin = originIn(box, cost);
  const variables: Model['variables'] = {};
  const constraints: Model['constraints'] = {};
  const isFree = (variable: number): boolean => upper[variable] > lower[variable];
  cost.forEach((value, variable) => {
    if (!isFree(variable)) return;
    const untied = Math.abs(value) / tieBreak + 1 + ((variable * GOLDEN_RATIO) % 1);
    variables[`x${variable}`] = { cost: untied, [`u${variable}`]: 1 };
    constraints[`u${variable}`] = { max: upper[variable] - lower[variable] };
  });
  rows.forEach((row, index) => {
    row.variables.forEach((variable, position) => {
      if (!isFree(variable)) return;
      variables[`x${variable}`][`r${index}`] = row.values[position] * directionOf(cost[variable]);
    });
    const offset = rowAt(row, origin);
    constraints[`r${index}`] = {
      ...(row.lower > -Infinity && { min: row.lower - offset }),
      ...(row.upper < Infinity && { max: row.upper - offset }),
    };
  });
  const options = { exitOnCycles: false, presolve: false };
  return { optimize: 'cost', opType: 'min', constraints, variables, options };
}
