import { type LinearRow, rowAt } from '../program/program.ts';

/** The engine's own tolerance, on a scaled program. */
const TOLERANCE = 1e-9;
/** A row that has not been binding for this many runs is taken out again. */
const MOST_IDLE_RUNS = 40;
/** Taking rows out costs a new factorisation, so it waits until this part of them can go. */
const WORTH_UNLOADING = 0.2;

/**
 * The rows of a program, of which an engine is given only those that have mattered lately.
 * Most limits never bind, and an LP costs in proportion to its rows.
 */
export class RowPool {
  readonly rows: LinearRow[];
  /** The indices of the rows that the engine has, in its order. */
  loaded: number[] = [];
  private readonly positions: Int32Array;
  private readonly lastNeeded: Int32Array;
  private runs = 0;

  constructor(rows: readonly LinearRow[]) {
    this.rows = [...rows];
    this.positions = new Int32Array(rows.length).fill(-1);
    this.lastNeeded = new Int32Array(rows.length);
  }

  /** Where the engine has a row, or -1. */
  positionOf(index: number): number {
    return this.positions[index];
  }

  /** Notes as loaded the absent rows that pass the test, and gives them. */
  load(isWanted: (row: LinearRow, index: number) => boolean): LinearRow[] {
    const added: LinearRow[] = [];
    for (let index = 0; index < this.rows.length; index++) {
      if (this.positions[index] >= 0 || !isWanted(this.rows[index], index)) continue;
      this.positions[index] = this.loaded.push(index) - 1;
      this.lastNeeded[index] = this.runs;
      added.push(this.rows[index]);
    }
    return added;
  }

  loadBrokenBy(point: Float64Array): LinearRow[] {
    return this.load((row) => {
      const activity = rowAt(row, point);
      return activity > row.upper + TOLERANCE || activity < row.lower - TOLERANCE;
    });
  }

  /** Turns a run's multipliers into one for each row of the program, and notes which bind. */
  spread(multipliers: Float64Array): Float64Array {
    const all = new Float64Array(this.rows.length);
    this.runs++;
    this.loaded.forEach((index, position) => {
      all[index] = multipliers[position];
      if (multipliers[position] !== 0) this.lastNeeded[index] = this.runs;
    });
    return all;
  }

  /** Notes as unloaded the idle rows that can be spared, if enough can, and gives their positions. */
  unloadIdle(canSpare: (index: number) => boolean): number[] {
    const oldest = this.runs - Math.min(MOST_IDLE_RUNS, Math.ceil(this.runs / 2));
    const idle = this.loaded.filter((index) => this.lastNeeded[index] <= oldest && canSpare(index));
    if (idle.length <= WORTH_UNLOADING * this.loaded.length) return [];
    const freed = idle.map((index) => this.positions[index]);
    for (const index of idle) this.positions[index] = -1;
    this.loaded = this.loaded.filter((index) => this.positions[index] >= 0);
    this.loaded.forEach((index, position) => (this.positions[index] = position));
    return freed;
  }
}
