import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Recogniser } from '../recognition/recogniser.ts';
import { cellAt, filledCells, type FileRow, type Worksheet } from '../worksheets/worksheet.ts';

/**
 * A lab report with an analyte on each row and a sample in each column, turned the usual way.
 * Any other sheet comes back as it is.
 */
export function withSamplesInRows(sheet: Worksheet, recogniser: Recogniser): Worksheet {
  if (sheet.rows.length > IMPORT_LIMITS.columns) return sheet;
  const rows = sheet.rows.filter((row) => filledCells(row).length > 1);
  const left = Math.min(...rows.map((row) => row.cells.findIndex((cell) => cell.text !== '')));
  const labels = rows.map((row) => recogniser.roleOf(cellAt(row, left).text));
  const firstResult = labels.findIndex((role) => role.startsWith('level:'));
  const heads = rows.slice(0, Math.max(firstResult, 0));
  const namesResults = (row: FileRow): boolean =>
    row.cells.some(({ text }) => /^(result$|level:)/.test(recogniser.roleOf(text)));
  if (heads.length === 0 || heads.some(namesResults)) return sheet;

  const named = labels.indexOf('vessel');
  const corner =
    named >= 0
      ? named
      : heads.findIndex((row, index) => labels[index] === 'analyte' || !cellAt(row, left).text);
  const samples = rows[corner];
  if (!samples || corner > firstResult) return sheet;

  const width = Math.max(...rows.map((row) => row.cells.length));
  const kept = rows.filter(
    (row, index) => index >= corner || labels[index] === 'date' || row.cells.length === width,
  );
  const labelOf = (row: FileRow, index: number): string =>
    index === corner
      ? textsFor('en').fieldNames.vessel
      : labels[index] === 'analyte'
        ? ''
        : cellAt(row, left).text;
  const headings = kept.map((row) => ({ text: labelOf(row, rows.indexOf(row)) }));
  const turned = Array.from({ length: width - left - 1 }, (_, offset) => ({
    line: samples.line,
    cells: kept.map((row) => ({ ...cellAt(row, left + offset + 1), line: row.line })),
  }));
  const isUnits = (row: FileRow): boolean =>
    row.cells.some(({ text }) => recogniser.roleOf(text) === 'unit');
  const titles = sheet.rows.filter((row) => row.line < samples.line && !kept.includes(row));
  const ordered = [...turned.filter(isUnits), ...turned.filter((row) => !isUnits(row))];
  return {
    name: sheet.name,
    rows: [
      ...titles,
      { line: samples.line, cells: headings },
      ...ordered.filter((row) => filledCells(row).length > 0),
    ],
  };
}
