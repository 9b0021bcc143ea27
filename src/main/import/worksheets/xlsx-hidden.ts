import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import type { HiddenLines, Hiding } from './worksheet.ts';
import { isTrue, type Attributes } from './xlsx-archive.ts';

/** Below these nothing can be read: in points for a row, and in characters for a column. */
const LEAST_HEIGHT = 2;
const LEAST_WIDTH = 0.3;

function hidingOf({ hidden, outlineLevel, ht, width }: Attributes): Hiding | undefined {
  if (isTrue(hidden)) return Number(outlineLevel) > 0 ? 'folded' : 'byHand';
  return Number(ht) < LEAST_HEIGHT || Number(width) < LEAST_WIDTH ? 'byHand' : undefined;
}

/** Gathers, from the tags of a sheet, the rows and columns that it does not show. */
export class HiddenParts {
  readonly #rows = new Map<number, Hiding>();
  readonly #columns = new Map<number, Hiding>();
  #ofRow: Hiding | undefined;
  #isFiltered = false;
  #nextColumn = 1;

  see(tag: string, attributes: Attributes): void {
    if (tag === 'row') this.#ofRow = hidingOf(attributes);
    if (tag === 'filterColumn' || isTrue(attributes.filterMode)) this.#isFiltered = true;
    const hiding = tag === 'col' && hidingOf(attributes);
    if (!hiding) return;
    const first = Math.max(Number(attributes.min), this.#nextColumn);
    const last = Math.min(Number(attributes.max ?? first), IMPORT_LIMITS.columns);
    for (let column = first; column <= last; this.#nextColumn = ++column) {
      this.#columns.set(column - 1, hiding);
    }
  }

  /** The row last seen holds something. */
  keepRow(line: number): void {
    if (this.#ofRow) this.#rows.set(line, this.#ofRow);
  }

  found(): HiddenLines {
    // A filter is written after the rows that it hides.
    if (this.#isFiltered) for (const line of this.#rows.keys()) this.#rows.set(line, 'folded');
    return { rows: this.#rows, columns: this.#columns };
  }
}
