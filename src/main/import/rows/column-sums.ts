import { cached, onlyOf, sumOf } from '../../../domain/collections.ts';
import { numbersOf, readNumber } from '../../../domain/import/cells/number.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import { tidy } from '../../../domain/units.ts';
import { Findings } from '../findings.ts';
import { inMillilitres, isVolume, isVolumeUnit } from '../recognition/volume-units.ts';
import type { FileColumn, FileTable } from '../tables/table.ts';
import { cellAt, type FileCell, type FileRow } from '../worksheets/worksheet.ts';
import { RowReader, type RowContext } from './row-reader.ts';

/** A figure of a file. Only volumes have a unit. */
export interface FileAmount {
  readonly value: number;
  readonly unit?: string;
}

const stepOf = (value: number): number => 10 ** -(String(tidy(value)).split('.')[1]?.length ?? 0);

function inUnit({ value, unit }: FileAmount, wanted: string | undefined): number {
  if (!isVolumeUnit(unit) || !isVolumeUnit(wanted)) return value;
  return (value * inMillilitres(1000, unit)) / inMillilitres(1000, wanted);
}

/** Adds up rows of one column, to compare them with a total. */
export class ColumnSums {
  readonly #table: FileTable;
  readonly #column: FileColumn;
  readonly #context: RowContext;
  readonly #amounts = new Map<FileRow, FileAmount | undefined>();

  constructor(table: FileTable, column: FileColumn, context: RowContext) {
    this.#table = table;
    this.#column = column;
    // The readers of the records tell what is wrong with a cell.
    this.#context = { ...context, findings: new Findings() };
  }

  /** The nearest sum of a group of rows, unless one of them agrees with the total in `cell`. */
  against(
    cell: FileCell,
    row: FileRow,
    groups: readonly (readonly FileRow[])[],
  ): FileAmount | undefined {
    const { unitFrom, role } = this.#column;
    const readings = numbersOf(readNumber(cell.text));
    const totals = cell.value === undefined ? readings.map(({ value }) => value) : [cell.value];
    const stated = readUnit(
      readings[0]?.unit ?? (unitFrom ? cellAt(row, unitFrom.index).text : ''),
    );
    let nearest: { sum: FileAmount; gap: number } | undefined;
    for (const rows of groups) {
      const amounts = this.#amountsIn(rows);
      if (!amounts || (amounts.length === 0 && !isVolume(role))) return undefined;
      // Rows and total may each be shown rounded.
      const step = amounts.reduce((least, { value }) => Math.min(least, stepOf(value)), 1);
      const units = isVolumeUnit(stated)
        ? [stated]
        : new Set([amounts[0], ...amounts].map((each) => each?.unit));
      for (const unit of units) {
        const parts = amounts.map((amount) => inUnit(amount, unit));
        const value = sumOf(parts, (part) => part);
        for (const total of totals) {
          const gap = Math.abs(total - value);
          const mayBeMean =
            !isVolume(role) &&
            parts.some((part) => part <= total) &&
            parts.some((part) => part >= total);
          if (mayBeMean || 2 * gap <= Math.max(step * Math.sqrt(parts.length), stepOf(total)))
            return undefined;
          if (!nearest || gap < nearest.gap) nearest = { sum: { value: tidy(value), unit }, gap };
        }
      }
    }
    return nearest?.sum;
  }

  /** Without the blanks and zeros. `undefined` if a cell has digits and yet is no clear number. */
  #amountsIn(rows: readonly FileRow[]): FileAmount[] | undefined {
    const amounts = rows.map((row) => cached(this.#amounts, row, () => this.#amountIn(row)));
    if (!amounts.every((amount) => amount !== undefined)) return undefined;
    return amounts.filter(({ value }) => value !== 0);
  }

  #amountIn(row: FileRow): FileAmount | undefined {
    const column = this.#column;
    if (!/\d/.test(cellAt(row, column.index).text)) return { value: 0 };
    const reader = new RowReader(this.#table, row, this.#context);
    const quantity = reader.quantity(column, { isPossible: () => true });
    const units = quantity && isVolume(column.role) ? reader.unitsOf(column, quantity) : [];
    return quantity && { value: quantity.value, unit: onlyOf(units) };
  }
}
