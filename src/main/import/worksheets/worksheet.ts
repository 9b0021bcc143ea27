import { Refusal } from '../../../domain/failures/failure.ts';
import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import type { ImportCause } from '../../../domain/failures/import.ts';

export interface FileCell {
  readonly text: string;
  /** Set where a spreadsheet holds a true number, which needs no reading. */
  readonly value?: number;
  /** The file marks it as text, so it stands for nothing else. */
  readonly isLiteral?: boolean;
  /** Set where the cell comes from another line than its row. */
  readonly line?: number;
}

export const EMPTY_CELL: FileCell = { text: '' };

export interface FileRow {
  /** As an editor or a spreadsheet numbers it. */
  readonly line: number;
  readonly cells: readonly FileCell[];
  /** In a text file, how many fields the line has, the blank ones at its end included. */
  readonly width?: number;
}

export interface Worksheet {
  /** Only workbooks name their sheets. */
  readonly name?: string;
  /** Only text files have one. */
  readonly separator?: string;
  /** Without the blank rows. */
  readonly rows: readonly FileRow[];
}

export const cellAt = (row: FileRow, index: number): FileCell => row.cells[index] ?? EMPTY_CELL;

export const filledCells = (row: FileRow): FileCell[] =>
  row.cells.filter((cell) => cell.text !== '');

export const MEGABYTE = 1e6;

export function refusal(file: string, cause: ImportCause, place: ImportPlace = {}): Refusal {
  return new Refusal({ code: 'import.refused', params: { file, faults: [{ place, cause }] } });
}
