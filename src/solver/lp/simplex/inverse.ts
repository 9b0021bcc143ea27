/** Smaller entries are rounding noise, and would make every vector dense. */
const NOISE = 1e-14;

/** A dense vector that also lists where it is not 0. */
export class Vector {
  readonly values: Float64Array;
  readonly support: Int32Array;
  count = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.support = new Int32Array(capacity);
  }

  /** To be called once the first `size` values are written. */
  index(size: number): void {
    const { values, support } = this;
    let count = 0;
    for (let at = 0; at < size; at++) {
      if (Math.abs(values[at]) > NOISE) support[count++] = at;
      else values[at] = 0;
    }
    this.count = count;
  }
}

/**
 * The dense inverse of a square matrix whose rows and columns come and go. It has a line for each
 * column of that matrix, with an entry for each row. Every change is an update of rank one, from
 * `down`, the inverse times a column, and `across`, a row times the inverse.
 */
export class Inverse {
  size = 0;
  stride = 8;
  entries = new Float64Array(this.stride ** 2);

  /** `result` becomes the inverse times `vector`, of which only the support is read. */
  times({ values, support, count }: Vector, result: Vector): void {
    const { entries, size, stride } = this;
    for (let line = 0, start = 0; line < size; line++, start += stride) {
      let sum = 0;
      for (let at = 0; at < count; at++) sum += entries[start + support[at]] * values[support[at]];
      result.values[line] = sum;
    }
    result.index(size);
  }

  addLineTo(values: Float64Array, line: number, factor: number): void {
    const { entries, size } = this;
    const start = line * this.stride;
    for (let at = 0; at < size; at++) values[at] += factor * entries[start + at];
  }

  replaceColumn(column: number, down: Vector, across: Vector): void {
    const scale = 1 / down.values[column];
    this.update(down, across, -scale);
    this.writeLine(column, across, scale);
  }

  replaceRow(row: number, down: Vector, across: Vector): void {
    const scale = 1 / across.values[row];
    this.update(down, across, -scale);
    this.writeEntries(row, down, scale);
  }

  /** Adds a last row and a last column. `pivot` is their Schur complement. */
  grow(down: Vector, across: Vector, pivot: number): void {
    const last = this.size;
    if (last === this.stride) this.widen();
    this.update(down, across, 1 / pivot);
    this.writeLine(last, across, -1 / pivot);
    this.writeEntries(last, down, -1 / pivot);
    this.entries[last * this.stride + last] = 1 / pivot;
    this.size++;
  }

  /** The last column and the last row take the places of those removed. */
  shrink(column: number, row: number, down: Vector, across: Vector): void {
    const { entries, stride } = this;
    this.update(down, across, -1 / down.values[column]);
    const last = --this.size;
    entries.copyWithin(column * stride, last * stride, last * stride + last + 1);
    for (let start = 0; start < last * stride; start += stride) {
      entries[start + row] = entries[start + last];
    }
  }

  /** Most of the time goes here. Four lines at once share the reading of `across`. */
  private update(down: Vector, { values, support, count }: Vector, scale: number): void {
    const { entries, stride } = this;
    const lines = down.support;
    let next = 0;
    for (; next + 4 <= down.count; next += 4) {
      const startA = lines[next] * stride;
      const startB = lines[next + 1] * stride;
      const startC = lines[next + 2] * stride;
      const startD = lines[next + 3] * stride;
      const a = scale * down.values[lines[next]];
      const b = scale * down.values[lines[next + 1]];
      const c = scale * down.values[lines[next + 2]];
      const d = scale * down.values[lines[next + 3]];
      for (let at = 0; at < count; at++) {
        const row = support[at];
        const value = values[row];
        entries[startA + row] += a * value;
        entries[startB + row] += b * value;
        entries[startC + row] += c * value;
        entries[startD + row] += d * value;
      }
    }
    for (; next < down.count; next++) {
      const start = lines[next] * stride;
      const factor = scale * down.values[lines[next]];
      for (let at = 0; at < count; at++)
        entries[start + support[at]] += factor * values[support[at]];
    }
  }

  private writeLine(line: number, { values }: Vector, scale: number): void {
    const { entries, size, stride } = this;
    for (let at = 0; at < size; at++) entries[line * stride + at] = scale * values[at];
  }

  private writeEntries(row: number, { values }: Vector, scale: number): void {
    const { entries, size, stride } = this;
    for (let line = 0; line < size; line++) entries[line * stride + row] = scale * values[line];
  }

  private widen(): void {
    const { entries, stride } = this;
    this.stride += 8 + (stride >> 2);
    this.entries = new Float64Array(this.stride ** 2);
    for (let line = 0; line < stride; line++) {
      this.entries.set(entries.subarray(line * stride, (line + 1) * stride), line * this.stride);
    }
  }
}
