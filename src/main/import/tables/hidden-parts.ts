import { excerptOf } from '../../../domain/failures/excerpt.ts';
import { HIDDEN_PARTS } from '../../../domain/import/choices.ts';
import type { ImportContext } from '../context.ts';
import {
  cellAt,
  EMPTY_CELL,
  filledCells,
  lineRanges,
  type Hiding,
  type Worksheet,
} from '../worksheets/worksheet.ts';
import type { FileTable } from './table.ts';

/** The sheet as a person sees it. */
export function withoutHiddenParts(sheet: Worksheet): Worksheet {
  const { hidden } = sheet;
  if (!hidden) return sheet;
  const rows = sheet.rows
    .filter(({ line }) => !hidden.rows.has(line))
    .map((row) => ({
      ...row,
      cells: row.cells.map((cell, index) => (hidden.columns.has(index) ? EMPTY_CELL : cell)),
    }));
  return { ...sheet, rows: rows.filter((row) => filledCells(row).length > 0) };
}

const MOST_NAMED = 10;

/** The hidden columns that hold anything which would be read, each under its heading. */
function hiddenColumnsOf(sheet: Worksheet, tables: readonly FileTable[]): Map<string, Hiding> {
  const named = new Map<string, Hiding>();
  // The columns of a table that was turned are not those of its sheet.
  const upright = tables.filter((table) => table.sheet === sheet);
  const columns = Map.groupBy(
    upright.flatMap((table) => table.columns),
    ({ index }) => index,
  );
  for (const [index, hiding] of sheet.hidden?.columns ?? []) {
    const top = sheet.rows.find((row) => cellAt(row, index).text !== '');
    const read = columns
      .get(index)
      ?.find(({ role, cells }) => role !== 'ignore' && cells.length > 0);
    const heading = upright.length > 0 ? read?.heading : top && cellAt(top, index).text;
    if (heading) named.set(excerptOf(heading), hiding);
  }
  return named;
}

/**
 * What a filter or a folded group keeps out of view is still true, and is read. What was hidden by
 * hand may have been put aside for good, so the user is asked. `tables` are those of this sheet.
 */
export function reportHiddenParts(
  sheet: Worksheet,
  tables: readonly FileTable[],
  { choices, findings }: ImportContext,
): void {
  if (!sheet.hidden) return;
  const isSkipped = choices.hidden === 'skip';
  const columns = hiddenColumnsOf(sheet, isSkipped ? [] : tables);
  const { rows } = sheet.hidden;
  if (rows.size + columns.size === 0) return;

  const place = { sheet: sheet.name };
  const headings = [...columns.keys()];
  const params = {
    lines: lineRanges([...rows.keys()]),
    headings: headings.length > MOST_NAMED ? [...headings.slice(0, MOST_NAMED), '…'] : headings,
  };
  const isInDoubt = [...rows.values(), ...columns.values()].includes('byHand');
  if (isSkipped) findings.skip(place, { code: 'hiddenSkipped', params });
  else if (choices.hidden || !isInDoubt) findings.note(place, { code: 'hiddenRead', params });
  else {
    const answers = HIDDEN_PARTS.map((hidden) => ({
      meaning: { code: hidden === 'read' ? 'readHidden' : 'skipHidden' } as const,
      choices: { hidden },
    }));
    findings.ask({ place, topic: { code: 'hiddenParts', params }, answers });
  }
}
