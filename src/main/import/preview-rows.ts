import type { ImportPlace } from '../../domain/failures/import-place.ts';
import type { Findings } from './findings.ts';
import type { FileTable } from './tables/table.ts';
import { cellAt } from './worksheets/worksheet.ts';

export interface RowPreview {
  readonly line: number;
  /** One for each column of the table. */
  readonly cells: readonly string[];
  readonly skipped: boolean;
  /** The headings of the cells that a fault or a question names; `null` for the whole row. */
  readonly troubled: readonly (string | null)[];
}

const FIRST_ROWS = 30;
const LONGEST_CELL = 80;

const keyOf = ({ sheet, line }: ImportPlace): string => `${line} ${sheet ?? ''}`;

/** Gives a table's first rows as the file has them, and any later one that stops the import. */
export function rowPreviewer(findings: Findings): (table: FileTable) => RowPreview[] {
  const troubles = Map.groupBy([...findings.faults, ...findings.questions], ({ place }) =>
    keyOf(place),
  );
  const skipped = new Set(
    findings.skipped.flatMap(({ place }) => (place.heading === undefined ? keyOf(place) : [])),
  );
  return ({ sheet, rows, columns }) =>
    rows.flatMap((row, position) => {
      const key = keyOf({ sheet: sheet.name, line: row.line });
      const troubled = troubles.get(key)?.map(({ place }) => place.heading ?? null) ?? [];
      if (position >= FIRST_ROWS && troubled.length === 0) return [];
      const cells = columns.map(({ index }) => cellAt(row, index).text.slice(0, LONGEST_CELL));
      return { line: row.line, cells, skipped: skipped.has(key), troubled };
    });
}
