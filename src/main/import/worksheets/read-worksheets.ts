import type { Choices } from '../../../domain/failures/import-choices.ts';
import type { UserFile } from '../../files/user-file.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { SizeGuard } from './size-guard.ts';
import { withCellsRejoined } from './split-cells.ts';
import { MEGABYTE, refusal, type Worksheet } from './worksheet.ts';
import { readWorkbook } from './xlsx.ts';

/** Formats are told by their first bytes, since extensions are often wrong. */
const UNREADABLE = [
  { format: 'xls', start: /^\xd0\xcf.\xe0/s },
  { format: 'pdf', start: /^%PDF-/ },
  { format: 'markup', start: /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i },
  { format: 'binary', start: /^(\x89PNG|\xff\xd8\xff|GIF8|SQLite format|\{\\rtf|.\x8b)/s },
] as const;

/** The sheets of a workbook that hold anything or are hidden, or the one sheet of a text file. */
export function readWorksheets(
  file: UserFile,
  sizeGuard = new SizeGuard(file.name),
  choices: Choices = {},
): Worksheet[] {
  sizeGuard.check('megabytes', file.bytes.length / MEGABYTE);
  const start = String.fromCharCode(...file.bytes.subarray(0, 64));
  const format = UNREADABLE.find((known) => known.start.test(start))?.format;
  if (format) throw refusal(file.name, { code: 'unreadableFormat', params: { format } });

  const isArchive = start.startsWith('PK\x03\x04');
  const sheets = isArchive
    ? readWorkbook(file, sizeGuard, choices.sheet)
    : [readDelimited(file.name, decodeText(file), sizeGuard, choices)];
  const filled = sheets.filter((sheet) => sheet.isHidden === true || sheet.rows.length > 0);
  if (filled.length === 0) throw refusal(file.name, { code: 'emptyFile' });
  return filled.map((sheet) => withCellsRejoined(sheet, choices));
}
