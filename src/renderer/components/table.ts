import type { Snippet } from 'svelte';
import type { ExportCell, ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { tidy } from '../../domain/units.ts';

export interface Column<Row> {
  readonly heading: string;
  /** Shown under the heading, for figures that do not carry their unit. */
  readonly unit?: string;
  /** What the column sorts by, and shows by default. `undefined` is a dash, and sorts last. */
  readonly value: (row: Row) => string | number | undefined;
  /** Writes a number, in the unit that `value` gives. A column that has it is aligned right. */
  format?(value: number): string;
  /** Aligns right a column whose value is a figure in words. */
  readonly numeric?: boolean;
  /** Draws the cell in place of the value. */
  readonly cell?: Snippet<[row: Row, columnIndex: number]>;
  /** As `cell`, and aligned right. */
  readonly figure?: Column<Row>['cell'];
  /** In CSS. With any, the others share what is left, and none moves when the figures change. */
  readonly width?: string;
  /** The cell that counts the column up, in the table's foot. The first column names that row. */
  readonly total?: string;
  /** What an export gets where the unit or the value above would mislead; `false` for nothing. */
  readonly exported?: false | Partial<Pick<Column<Row>, 'unit' | 'value'>>;
}

/** For a column whose value is a fraction of 1. */
export function inPercent<Row>(
  fraction: (row: Row) => number | undefined,
): Column<Row>['exported'] {
  const value = (row: Row): number | undefined => {
    const share = fraction(row);
    return share === undefined ? undefined : 100 * share;
  };
  return { unit: '%', value };
}

export type SortDirection = 'ascending' | 'descending';

/** Text sorts as people expect: T2 before T10, É beside E. Equal rows keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  value: Column<Row>['value'],
  direction: SortDirection,
  language: Language,
): Row[] {
  const collator = new Intl.Collator(language, { numeric: true });
  const sign = direction === 'ascending' ? 1 : -1;
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === undefined || b === undefined) {
      return Number(a === undefined) - Number(b === undefined);
    }
    if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
    return sign * collator.compare(String(a), String(b));
  });
}

/** Leaves out the columns that have no value in any row. */
export function withoutEmpty<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): Column<Row>[] {
  return columns.filter((column) => rows.some((row) => column.value(row) !== undefined));
}

const LONGEST_EXPORT_NAME = 200;

function exportedCell(value: string | number | undefined): ExportCell {
  if (typeof value !== 'number') return value ?? null;
  return Number.isFinite(value) ? tidy(value) : null;
}

/** A table on screen as a spreadsheet gets it: bare figures, with their unit in the heading. */
export function exportOf<Row>(
  name: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): ExportTable {
  const kept = columns.flatMap((column) =>
    column.exported === false ? [] : [{ ...column, ...column.exported }],
  );
  return {
    name: name.slice(0, LONGEST_EXPORT_NAME),
    headings: kept.map(({ heading, unit }) => (unit ? `${heading} (${unit})` : heading)),
    rows: rows.map((row) => kept.map(({ value }) => exportedCell(value(row)))),
  };
}
