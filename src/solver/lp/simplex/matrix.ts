import type { LinearRow } from '../../program/program.ts';

/** Sparse lines, packed: line `i` has the entries from `starts[i]` up to `starts[i + 1]`. */
class Lines {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;

  constructor(lengths: ArrayLike<number>) {
    this.starts = new Int32Array(lengths.length + 1);
    for (let line = 0; line < lengths.length; line++) {
      this.starts[line + 1] = this.starts[line] + lengths[line];
    }
    this.indices = new Int32Array(this.starts[lengths.length]);
    this.values = new Float64Array(this.indices.length);
  }

  lengthOf(line: number): number {
    return this.starts[line + 1] - this.starts[line];
  }

  /** Adds a multiple of a line to a dense vector. */
  addTo(vector: Float64Array, line: number, factor: number): void {
    const { indices, values } = this;
    for (let at = this.starts[line], end = this.starts[line + 1]; at < end; at++) {
      vector[indices[at]] += factor * values[at];
    }
  }
}

/**
 * The coefficients of an LP, by row and by column. Columns and rows are numbered together, as
 * its variables: the columns first, then the activity of each row.
 */
export class Matrix {
  readonly columnCount: number;
  readonly variableCount: number;
  /** For a column, its rows; for a row, its columns. */
  readonly lines: Lines;
  /** For each entry of a row, where its column has it. */
  private readonly twins: Int32Array;

  constructor(columnCount: number, rows: readonly LinearRow[]) {
    this.columnCount = columnCount;
    this.variableCount = columnCount + rows.length;
    const lengths = new Int32Array(this.variableCount);
    rows.forEach(({ variables }, index) => {
      lengths[columnCount + index] = variables.length;
      for (let at = 0; at < variables.length; at++) lengths[variables[at]]++;
    });
    this.lines = new Lines(lengths);
    const { starts, indices } = this.lines;
    this.twins = new Int32Array(indices.length);
    const ends = starts.slice(0, columnCount);
    rows.forEach(({ variables, values }, index) => {
      const row = columnCount + index;
      for (let at = 0; at < variables.length; at++) {
        const twin = ends[variables[at]]++;
        indices[starts[row] + at] = variables[at];
        indices[twin] = row;
        this.twins[starts[row] + at] = twin;
      }
      this.setRow(row, values);
    });
  }

  setRow(row: number, coefficients: readonly number[]): void {
    const { starts, values } = this.lines;
    for (let at = 0; at < coefficients.length; at++) {
      values[starts[row] + at] = coefficients[at];
      values[this.twins[starts[row] + at]] = coefficients[at];
    }
  }
}
