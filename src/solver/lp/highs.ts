import type { Highs, Model, RowData } from 'highs';
import { sumOf } from '../../domain/collections.ts';
import type { Box, LinearRow } from '../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';
import { RowPool } from './row-pool.ts';

/** Steepest-edge weights save pivots, but cost more to set up than the few pivots of a node. */
const DEVEX = 1;
const STEEPEST_EDGE = 2;
const SHORT_RUN = { simplex_iteration_limit: 300, simplex_dual_edge_weight_strategy: DEVEX };
/** Past this many pivots it is taken to be cycling. */
const LONG_RUN = {
  simplex_iteration_limit: 200_000,
  simplex_dual_edge_weight_strategy: STEEPEST_EDGE,
};

const OPTIONS = {
  output_flag: false,
  // Presolve would discard the basis, and the program arrives scaled.
  presolve: 'off',
  simplex_scale_strategy: 0,
  solver: 'simplex',
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
  ...SHORT_RUN,
};

export function highsEngine(highs: Highs): LpEngine {
  return { certifies: true, load: (program) => new HighsModel(highs, program) };
}

/** Its bases have a status for each column and then for each row of the program, loaded or not. */
class HighsModel implements LpModel {
  private readonly constants: Highs['constants'];
  private readonly model: Model;
  private readonly pool: RowPool;
  private readonly columnCount: number;
  private lastBasis: Uint8Array | undefined;

  constructor(highs: Highs, { cost, rows }: LinearProgram) {
    this.constants = highs.constants;
    this.pool = new RowPool(rows);
    this.columnCount = cost.length;
    const { lower, upper, matrix } = this.dataOf(this.pool.load((row) => row.lower === row.upper));
    const zeros = new Float64Array(cost.length);
    const columns = { numCols: cost.length, colCost: cost, colLower: zeros, colUpper: zeros };
    const equalities = { numRows: lower.length, rowLower: lower, rowUpper: upper };
    this.model = highs.createModel({ ...columns, ...equalities, matrix });
    this.model.options.set(OPTIONS);
  }

  replaceRow(index: number, row: LinearRow): void {
    const old = this.pool.rows[index];
    const position = this.pool.positionOf(index);
    this.pool.rows[index] = row;
    if (position < 0) return;
    row.values.forEach((value, at) => {
      if (value !== old.values[at]) this.model.raw.changeCoeff(position, row.variables[at], value);
    });
    if (row.lower !== old.lower || row.upper !== old.upper) {
      this.model.raw.changeRowBounds(position, row.lower, row.upper);
    }
  }

  restrict(box: Box, start?: Basis): void {
    const { model, pool, columnCount } = this;
    const everyColumn = { kind: 'range', from: 0, to: columnCount - 1 } as const;
    model.raw.changeColsBounds(everyColumn, box.lower, box.upper);
    const basis = start instanceof Uint8Array ? start : this.lastBasis;
    if (!basis) return;
    const isSlack = (index: number): boolean =>
      basis[columnCount + index] === this.constants.basisStatus.basic;
    const freed = pool.unloadIdle(
      (index) => isSlack(index) && pool.rows[index].lower < pool.rows[index].upper,
    );
    if (freed.length > 0) model.raw.deleteRows({ kind: 'set', indices: freed });
    else if (basis === this.lastBasis) return;
    this.add(pool.load((_, index) => !isSlack(index)));
    const rowStatus = new Int32Array(pool.loaded.length);
    pool.loaded.forEach((index, position) => (rowStatus[position] = basis[columnCount + index]));
    model.raw.setBasis({ colStatus: new Int32Array(basis.subarray(0, columnCount)), rowStatus });
  }

  run(shouldStop: () => boolean): LpAnswer {
    const { raw } = this.model;
    const statuses = this.constants.modelStatus;
    this.lastBasis = undefined;
    for (;;) {
      raw.run();
      if (raw.getModelStatus() === statuses.iterationLimit) this.runLong(shouldStop);
      if (raw.getModelStatus() === statuses.infeasible) {
        const ray = raw.getDualRay().value?.values;
        return { status: 'infeasible', ray: ray && this.pool.spread(ray) };
      }
      const solution = raw.getModelStatus() === statuses.optimal && raw.getSolution().value;
      if (!solution) return { status: 'failed' };
      const broken = this.pool.loadBrokenBy(solution.colValue);
      this.add(broken);
      if (broken.length > 0 && shouldStop()) return { status: 'failed' };
      if (broken.length > 0) continue;
      this.lastBasis = this.basis();
      const multipliers = this.pool.spread(solution.rowDual);
      return { status: 'solved', point: solution.colValue, multipliers, basis: this.lastBasis };
    }
  }

  restart(): void {
    this.model.raw.clearSolver();
  }

  dispose(): void {
    this.model.dispose();
  }

  /** It goes on in one piece, since each new start loses ground; a callback lets it be stopped. */
  private runLong(shouldStop: () => boolean): void {
    this.model.options.set(LONG_RUN);
    this.model.run({
      [this.constants.callbackType.simplexInterrupt]: (event) => {
        if (shouldStop()) event.interrupt();
        return undefined;
      },
    });
    this.model.options.set(SHORT_RUN);
  }

  private add(rows: readonly LinearRow[]): void {
    if (rows.length > 0) this.model.raw.addRows(this.dataOf(rows));
  }

  private basis(): Uint8Array | undefined {
    const statuses = this.model.raw.getBasis().value;
    if (!statuses) return undefined;
    const { columnCount, pool } = this;
    const basis = new Uint8Array(columnCount + pool.rows.length).fill(
      this.constants.basisStatus.basic,
    );
    basis.set(statuses.colStatus);
    pool.loaded.forEach(
      (index, position) => (basis[columnCount + index] = statuses.rowStatus[position]),
    );
    return basis;
  }

  private dataOf(rows: readonly LinearRow[]): Omit<RowData, 'count'> {
    const starts = new Int32Array(rows.length + 1);
    const indices = new Int32Array(sumOf(rows, (row) => row.values.length));
    const values = new Float64Array(indices.length);
    rows.forEach((row, index) => {
      indices.set(row.variables, starts[index]);
      values.set(row.values, starts[index]);
      starts[index + 1] = starts[index] + row.values.length;
    });
    const size = { numRows: rows.length, numCols: this.columnCount };
    return {
      lower: new Float64Array(rows.map((row) => row.lower)),
      upper: new Float64Array(rows.map((row) => row.upper)),
      matrix: { format: 'csr', ...size, starts, indices, values },
    };
  }
}
