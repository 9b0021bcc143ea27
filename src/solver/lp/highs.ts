import type { Highs, Model, ModelData } from 'highs';
import { sumOf } from '../../domain/collections.ts';
import type { Box, Row } from '../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

const DEVEX = 1;

const OPTIONS = {
  output_flag: false,
  // Presolve would discard the basis, and the program arrives scaled.
  presolve: 'off',
  simplex_scale_strategy: 0,
  solver: 'simplex',
  // Steepest-edge weights cost more to set up than the few pivots of a node.
  simplex_dual_edge_weight_strategy: DEVEX,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};

/** Pivots times coefficients in one slice. Counting work, not time, keeps runs repeatable. */
const SLICE_WORK = 5e7;
const LEAST_PIVOTS_IN_A_SLICE = 50;

export function highsEngine(highs: Highs): LpEngine {
  return { certifies: true, load: (program) => new HighsModel(highs, program) };
}

class HighsModel implements LpModel {
  private readonly statuses: Highs['constants']['modelStatus'];
  private readonly model: Model;
  private readonly rows: Row[];
  private readonly columnCount: number;

  constructor(highs: Highs, program: LinearProgram) {
    const data = modelData(program);
    this.statuses = highs.constants.modelStatus;
    this.rows = [...program.rows];
    this.columnCount = data.numCols;
    this.model = highs.createModel(data);
    const pivots = Math.ceil(SLICE_WORK / (data.matrix.values.length + 1));
    this.model.options.set({
      ...OPTIONS,
      simplex_iteration_limit: Math.max(LEAST_PIVOTS_IN_A_SLICE, pivots),
    });
  }

  replaceRow(index: number, row: Row): void {
    const old = this.rows[index];
    row.values.forEach((value, position) => {
      if (value === old.values[position]) return;
      this.model.raw.changeCoeff(index, row.variables[position], value);
    });
    if (row.lower !== old.lower || row.upper !== old.upper) {
      this.model.raw.changeRowBounds(index, row.lower, row.upper);
    }
    this.rows[index] = row;
  }

  restrict(box: Box, basis?: Basis): void {
    const all = { kind: 'range', from: 0, to: this.columnCount - 1 } as const;
    this.model.raw.changeColsBounds(all, box.lower, box.upper);
    if (!basis) return;
    this.model.raw.setBasis({
      colStatus: new Int32Array(basis.subarray(0, this.columnCount)),
      rowStatus: new Int32Array(basis.subarray(this.columnCount)),
    });
  }

  run(): LpAnswer {
    const { raw } = this.model;
    raw.run();
    switch (raw.getModelStatus()) {
      case this.statuses.optimal: {
        const solution = raw.getSolution().value;
        if (!solution) return { status: 'failed' };
        const { colValue: point, rowDual: multipliers } = solution;
        return { status: 'solved', point, multipliers, basis: this.basis() };
      }
      case this.statuses.infeasible:
        return { status: 'infeasible', ray: raw.getDualRay().value?.values };
      case this.statuses.iterationLimit:
        return { status: 'unfinished' };
      default:
        return { status: 'failed' };
    }
  }

  restart(): void {
    this.model.raw.clearSolver();
  }

  dispose(): void {
    this.model.dispose();
  }

  private basis(): Basis | undefined {
    const statuses = this.model.raw.getBasis().value;
    if (!statuses) return undefined;
    const basis = new Uint8Array(this.columnCount + this.rows.length);
    basis.set(statuses.colStatus);
    basis.set(statuses.rowStatus, this.columnCount);
    return basis;
  }
}

function modelData({ cost, rows }: LinearProgram): ModelData {
  const starts = new Int32Array(rows.length + 1);
  const indices = new Int32Array(sumOf(rows, (row) => row.values.length));
  const values = new Float64Array(indices.length);
  rows.forEach((row, index) => {
    indices.set(row.variables, starts[index]);
    values.set(row.values, starts[index]);
    starts[index + 1] = starts[index] + row.values.length;
  });
  const size = { numCols: cost.length, numRows: rows.length };
  return {
    ...size,
    colCost: cost,
    colLower: new Float64Array(cost.length),
    colUpper: new Float64Array(cost.length),
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix: { format: 'csr', ...size, starts, indices, values },
  };
}
