import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import type { ColumnChoice } from '../../../domain/failures/import-choices.ts';
import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import type { Field, Role } from '../../../domain/import/fields.ts';
import type { FileCell, FileRow, Worksheet } from '../worksheets/worksheet.ts';
import type { HeadedRows } from './heading-rows.ts';

/** A column before its role is known. */
export interface RawColumn {
  readonly index: number;
  /** Its heading as the file has it. */
  readonly text: string;
  /** Made unique in its table. */
  readonly heading: string;
  /** The first of its cells that are not blank. */
  readonly cells: readonly FileCell[];
  /** What the user has said about it, now or for an earlier file. */
  readonly choice?: ColumnChoice;
}

export interface FileColumn extends RawColumn {
  readonly role: Role;
  /** How sure the role is; the lower, the surer. */
  readonly rank: number;
  readonly analyte?: BookAnalyte;
  /** The units that its numbers may be in. If there are several, the user is asked. */
  readonly units: readonly string[];
  /** Neither the file nor the user has stated its unit. */
  readonly unitAssumed: boolean;
  /** The columns that give its unit, and its `<` or `>`, row by row. */
  readonly unitFrom?: FileColumn;
  readonly signFrom?: FileColumn;
}

/** The blocks of a sheet that have the very same headings. */
export interface FileTable {
  readonly sheet: Worksheet;
  /** The same for all files with these headings, in any order. */
  readonly layout: string;
  /** That of its first row of headings. */
  readonly place: ImportPlace;
  /** What stands above the first headings of the sheet. */
  readonly titles: readonly FileRow[];
  readonly blocks: readonly HeadedRows[];
  readonly rows: readonly FileRow[];
  readonly columns: readonly FileColumn[];
  /** With one result a row: a column for each analyte and unit that the rows name, by heading. */
  readonly namedColumns: ReadonlyMap<string, FileColumn>;
}

export function columnOf(table: Pick<FileTable, 'columns'>, field: Field): FileColumn | undefined {
  return table.columns.find((column) => column.role === field);
}
