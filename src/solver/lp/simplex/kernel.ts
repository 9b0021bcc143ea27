import { Inverse, Vector } from './inverse.ts';
import type { Matrix } from './matrix.ts';
import type { RingBuffer } from './ring-buffer.ts';

/** A kernel as it once was. */
export interface Snapshot {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  readonly ticket: number;
  readonly stride: number;
  readonly updates: number;
}

/** A column that is this near to depending on the others is left out of a new kernel. */
const LEAST_PIVOT = 1e-7;
const LEAST_PIVOT_OF_A_CHANGE = 1e-3;
const UNCHANGED = 1e-13;

/**
 * The part of a basis that is not trivial: the columns that are basic and as many rows that are
 * binding, with the inverse of where they cross. Few of a blend's limits bind, so it is small.
 */
export class Kernel {
  columns: number[] = [];
  rows: number[] = [];
  /** For each variable, its place in `columns` or in `rows`, or -1. */
  readonly places: Int32Array;
  readonly inverse = new Inverse();
  /** How the variable last given to `lookAcross` changes with each binding row. */
  readonly across: Vector;
  /** The inverse times what was last given to `lookDown`. */
  readonly down: Vector;
  /** Since the inverse was made afresh. */
  updates = 0;
  private readonly matrix: Matrix;
  private readonly inverses: RingBuffer;
  private readonly gathered: Vector;

  constructor(matrix: Matrix, inverses: RingBuffer) {
    this.matrix = matrix;
    this.inverses = inverses;
    this.places = new Int32Array(matrix.variableCount).fill(-1);
    this.across = new Vector(matrix.columnCount);
    this.down = new Vector(matrix.columnCount);
    this.gathered = new Vector(matrix.columnCount);
  }

  /** For a basic column, or any row. */
  lookAcross(variable: number): void {
    const { inverse, places, across } = this;
    const { starts, indices, values } = this.matrix.lines;
    for (let place = 0; place < inverse.size; place++) across.values[place] = 0;
    if (variable < this.matrix.columnCount) {
      inverse.addLineTo(across.values, places[variable], 1);
    } else {
      for (let at = starts[variable]; at < starts[variable + 1]; at++) {
        const place = places[indices[at]];
        if (place >= 0) inverse.addLineTo(across.values, place, values[at]);
      }
    }
    across.index(inverse.size);
  }

  /** For any column, or a binding row, which stands for its unit vector. */
  lookDown(variable: number): void {
    const { places, gathered } = this;
    const { starts, indices, values } = this.matrix.lines;
    gathered.count = 0;
    if (variable >= this.matrix.columnCount) {
      gathered.values[(gathered.support[gathered.count++] = places[variable])] = 1;
    } else {
      for (let at = starts[variable]; at < starts[variable + 1]; at++) {
        const place = places[indices[at]];
        if (place >= 0) gathered.values[(gathered.support[gathered.count++] = place)] = values[at];
      }
    }
    this.inverse.times(gathered, this.down);
  }

  /**
   * After looking across the one and down the other. `pivot` is how the leaving variable changes
   * with the entering one.
   */
  exchange(leaving: number, entering: number, pivot: number): void {
    const { inverse, places, columns, rows, down, across } = this;
    const { columnCount } = this.matrix;
    this.updates++;
    if (leaving < columnCount && entering < columnCount) {
      inverse.replaceColumn(places[leaving], down, across);
      this.replace(columns, leaving, entering);
    } else if (leaving < columnCount) {
      inverse.shrink(places[leaving], places[entering], down, across);
      this.remove(columns, leaving);
      this.remove(rows, entering);
    } else if (entering < columnCount) {
      inverse.grow(down, across, pivot);
      places[entering] = columns.push(entering) - 1;
      places[leaving] = rows.push(leaving) - 1;
    } else {
      inverse.replaceRow(places[entering], down, across);
      this.replace(rows, entering, leaving);
    }
  }

  /** Takes in new coefficients of the rows that may have changed. */
  follow(mayHaveChanged: Uint8Array): void {
    const { rows, across } = this;
    for (let place = 0; place < rows.length; place++) {
      if (!mayHaveChanged[rows[place]]) continue;
      this.lookAcross(rows[place]);
      const pivot = across.values[place];
      if (across.count === 1 && Math.abs(pivot - 1) < UNCHANGED) continue;
      if (Math.abs(pivot) < LEAST_PIVOT_OF_A_CHANGE) {
        this.rebuild(this);
        return;
      }
      this.lookDown(rows[place]);
      this.inverse.replaceRow(place, this.down, across);
      this.updates++;
    }
  }

  snapshot(): Snapshot {
    const { entries, size, stride } = this.inverse;
    const ticket = this.inverses.put(entries.subarray(0, size * stride));
    const { columns, rows, updates } = this;
    return { columns: columns.slice(), rows: rows.slice(), ticket, stride, updates };
  }

  restore(snapshot: Snapshot): void {
    const { inverse } = this;
    const { columns, rows, ticket, stride } = snapshot;
    const isKept =
      stride === inverse.stride &&
      this.inverses.take(ticket, rows.length * stride, inverse.entries);
    if (!isKept) {
      this.rebuild(snapshot);
      return;
    }
    this.seat(columns.slice(), rows.slice());
    this.updates = snapshot.updates;
  }

  /** Inverts afresh as much of these columns and rows as is independent. */
  rebuild({ columns, rows }: Pick<Snapshot, 'columns' | 'rows'>): void {
    const { lines, variableCount } = this.matrix;
    const waiting = rows.slice();
    const changes = new Float64Array(variableCount);
    this.seat([], []);
    // Short columns first keep the inverse sparse for longest.
    for (const column of columns.toSorted((a, b) => lines.lengthOf(a) - lines.lengthOf(b))) {
      for (const row of waiting) changes[row] = 0;
      this.lookDown(column);
      lines.addTo(changes, column, 1);
      const { values, support, count } = this.down;
      for (let at = 0; at < count; at++) {
        lines.addTo(changes, this.columns[support[at]], -values[support[at]]);
      }
      let best = 0;
      for (let at = 1; at < waiting.length; at++) {
        if (Math.abs(changes[waiting[at]]) > Math.abs(changes[waiting[best]])) best = at;
      }
      const row = waiting[best];
      if (!(Math.abs(changes[row]) >= LEAST_PIVOT)) continue;
      this.lookAcross(row);
      this.exchange(row, column, changes[row]);
      waiting[best] = waiting[waiting.length - 1];
      waiting.pop();
    }
    this.updates = 0;
  }

  private seat(columns: number[], rows: number[]): void {
    const { places } = this;
    places.fill(-1);
    for (let place = 0; place < rows.length; place++) {
      places[columns[place]] = places[rows[place]] = place;
    }
    this.columns = columns;
    this.rows = rows;
    this.inverse.size = rows.length;
  }

  private replace(members: number[], old: number, member: number): void {
    const place = this.places[old];
    members[place] = member;
    this.places[member] = place;
    this.places[old] = -1;
  }

  private remove(members: number[], old: number): void {
    this.replace(members, old, members[members.length - 1]);
    members.pop();
  }
}
