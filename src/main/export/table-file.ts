import Papa from 'papaparse';
import writeXlsxFile, { type Cell, type CellObject, type Sheet } from 'write-excel-file/node';
import { writeNumber } from '../../domain/import/cells/number.ts';
import { withApostrophe } from '../../domain/import/cells/placeholders.ts';
import type { ExportCell, ExportFormat, ExportTable } from '../../domain/import/export-table.ts';
import type { DecimalMark } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor } from '../../domain/language/texts.ts';
import type { UserFile } from '../files/user-file.ts';

function csvField(cell: ExportCell, decimal: DecimalMark): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return writeNumber(cell, decimal);
  if (typeof cell === 'object') return cell.day;
  return withApostrophe(cell);
}

function csvBytes({ headings, rows }: ExportTable, language: Language): Uint8Array {
  const { csvSeparator, decimalMark } = formatsFor(language);
  const fields = [headings, ...rows].map((row) => row.map((cell) => csvField(cell, decimalMark)));
  // Either separator is quoted, in case the spreadsheet is set to the other language.
  const quotes = (field: string): boolean => /[;\t|]|,\D/.test(field);
  const text = Papa.unparse(fields, { delimiter: csvSeparator, newline: '\r\n', quotes });
  // Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}

/** A workbook spells a character as `_x0041_`, so a text that looks like that must be escaped. */
function textCell(text: string): CellObject {
  return { type: String, value: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), format: '@' };
}

function xlsxCell(cell: ExportCell): Cell {
  if (cell === null || cell === '') return null;
  if (typeof cell === 'number') return { type: Number, value: cell };
  if (typeof cell === 'object')
    return { type: Date, value: new Date(cell.day), format: 'yyyy-mm-dd' };
  return textCell(cell);
}

const COLUMN_WIDTH = { least: 11, most: 50 };
const LONGEST_SHEET_NAME = 31;

function xlsxSheet({ name, headings, rows }: ExportTable): Sheet<never> {
  const columns = headings.map((heading, index) => {
    const widest = rows.reduce((width, row) => {
      const cell = row[index];
      return typeof cell === 'string' ? Math.max(width, cell.length) : width;
    }, heading.length);
    return { width: Math.min(Math.max(widest + 2, COLUMN_WIDTH.least), COLUMN_WIDTH.most) };
  });
  const sheet =
    name
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .slice(0, LONGEST_SHEET_NAME)
      .trim() || undefined;
  const top = headings.map((heading): Cell => ({ ...textCell(heading), fontWeight: 'bold' }));
  const data = [top, ...rows.map((row) => row.map(xlsxCell))];
  return { data, sheet, columns, stickyRowsCount: 1 };
}

/** A sheet for each table. */
export async function workbookFile(
  name: string,
  tables: readonly ExportTable[],
): Promise<UserFile> {
  const bytes = await writeXlsxFile(tables.map(xlsxSheet)).toBuffer();
  return { name: `${name}.xlsx`, bytes: new Uint8Array(bytes) };
}

export async function tableFile(
  table: ExportTable,
  format: ExportFormat,
  language: Language,
): Promise<UserFile> {
  if (format === 'xlsx') return workbookFile(table.name, [table]);
  return { name: `${table.name}.csv`, bytes: csvBytes(table, language) };
}
