import { excerptOf } from '../../../domain/failures/excerpt.ts';
import { visibleText } from '../../../domain/import/cells/text.ts';
import type { Remark } from '../../../domain/import/consequences.ts';
import type { FormattedCell } from './number-format.ts';
import type { SizeGuard } from './size-guard.ts';
import {
  EMPTY_CELL,
  lineRanges,
  type FileCell,
  type FileRow,
  type Worksheet,
} from './worksheet.ts';
import type { Archive, Attributes } from './xlsx-archive.ts';
import { HiddenParts } from './xlsx-hidden.ts';
import type { CellStyle, WorkbookStyles } from './xlsx-styles.ts';
import { unescapeText } from './xlsx-texts.ts';

/** What all the sheets of a workbook draw on. */
export interface OpenWorkbook {
  readonly archive: Archive;
  readonly sharedTexts: readonly string[];
  readonly styles: WorkbookStyles;
  /** What to add to a day's number, for it to count from 1900. */
  readonly dayOffset: number;
  readonly sizeGuard: SizeGuard;
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  const letters = /^\$?([A-Z]{1,3})/i.exec(address)?.[1] ?? 'A';
  return Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function cellOf(
  type: string,
  content: string,
  { format, isLiteral }: CellStyle,
  { sharedTexts, dayOffset }: OpenWorkbook,
): FormattedCell {
  if (type === 'b') return { text: /^(1|true)$/i.test(content) ? 'TRUE' : 'FALSE' };
  if (type === 'n' && Number.isFinite(Number(content))) {
    return format.number(Number(content), dayOffset);
  }
  const text =
    type === 's' ? (sharedTexts[Number(content)] ?? '#REF!') : visibleText(unescapeText(content));
  return { text: text && format.text(text), isLiteral };
}

/**
 * A code or a date that is merged down several rows of figures holds for each. A merged number
 * does not, as it may be their total.
 */
function withMergedLabels(
  rows: readonly FileRow[],
  merges: readonly string[],
  sizeGuard: SizeGuard,
): FileRow[] {
  if (merges.length === 0) return [...rows];
  const startingAt = Map.groupBy(merges, (range) => Number(/\d+/.exec(range)?.[0]));
  const open = new Map<number, { cell: FileCell; lastLine: number }>();
  return rows.map((row) => {
    const cells = [...row.cells];
    for (const [column, { cell, lastLine }] of open) {
      if (row.line > lastLine) open.delete(column);
      else cells[column] = sizeGuard.copy(cell);
    }
    const holdsFigures = row.cells.some(({ value }) => value !== undefined);
    for (const range of holdsFigures ? (startingAt.get(row.line) ?? []) : []) {
      const cell = cells[columnOf(range)];
      const lastLine = Number(/(?<!\d)\d+$/.exec(range)?.[0]);
      const isLabel = cell && (cell.value === undefined || /^\p{L}/u.test(cell.text));
      if (isLabel) open.set(columnOf(range), { cell, lastLine });
    }
    sizeGuard.count('cells', cells.length - row.cells.length);
    return { ...row, cells: Array.from(cells, (cell?: FileCell) => cell ?? EMPTY_CELL) };
  });
}

/** The rows of the sheet at `path`, with what a person would see there and they do not tell. */
export function readWorksheet(workbook: OpenWorkbook, sheet: string, path: string): Worksheet {
  const { archive, styles, sizeGuard } = workbook;
  const rows: FileRow[] = [];
  const merges: string[] = [];
  const hiddenParts = new HiddenParts();
  const notes = new Map<string, Remark>();
  const struckLines: number[] = [];
  let line = 0;
  let column = -1;
  let cells: FileCell[] = [];
  let attributes: Attributes = {};
  let [saved, inline, formula] = ['', '', ''];

  const addCell = (): void => {
    const { t: type = 'n', s: styleIndex = 0 } = attributes;
    // A formula that was never calculated must not pass for a blank.
    const content = inline || saved || (type === 'str' ? '' : formula);
    if (content.trim() === '') return;
    const style = styles.at(Number(styleIndex));
    const cell = cellOf(type, content, style, workbook);
    if (cell.text === '') return;
    sizeGuard.check('columns', column + 1, { sheet, line });
    while (cells.length < column) cells.push(EMPTY_CELL);
    cells[column] = cell;
    if (style.isStruckOut && struckLines.at(-1) !== line) struckLines.push(line);
    if (cell.surprise && !notes.has(cell.surprise)) {
      const params = { text: excerptOf(cell.text) };
      notes.set(cell.surprise, { place: { sheet, line }, reason: { code: cell.surprise, params } });
    }
  };

  archive.visit(path, {
    open(tag, given) {
      if (tag === 'c') {
        column = given.r === undefined ? column + 1 : columnOf(given.r);
        [attributes, saved, inline, formula] = [given, '', '', ''];
        return;
      }
      if (tag === 'row') [line, column, cells] = [Number(given.r) || line + 1, -1, []];
      if (tag === 'mergeCell' && given.ref)
        sizeGuard.check('cells', merges.push(given.ref), { sheet });
      const code = tag === 'cfRule' && styles.wordyConditions.get(Number(given.dxfId));
      if (code) {
        const reason = { code: 'conditionalFormat', params: { text: excerptOf(code) } } as const;
        notes.set(reason.code, { place: { sheet }, reason });
      }
      hiddenParts.see(tag, given);
    },
    close(tag, text) {
      if (tag === 'v') saved = text;
      if (tag === 't') sizeGuard.check('rowCharacters', (inline += text).length, { sheet, line });
      if (tag === 'f') formula = `=${text}`;
      if (tag === 'c') addCell();
      if (tag !== 'row' || cells.length === 0) return;
      sizeGuard.countRow({ line, cells }, sheet);
      rows.push({ line, cells });
      hiddenParts.keepRow(line);
    },
  });
  for (const table of archive.relationshipsOf(path).filter(({ type }) => type === 'table')) {
    archive.visit(table.path, { open: (tag, given) => hiddenParts.see(tag, given) });
  }
  if (struckLines.length > 0) {
    const reason = { code: 'struckOut', params: { lines: lineRanges(struckLines) } } as const;
    notes.set(reason.code, { place: { sheet }, reason });
  }
  rows.sort((a, b) => a.line - b.line);
  return {
    name: sheet,
    rows: withMergedLabels(rows, merges, sizeGuard),
    hidden: hiddenParts.found(),
    notes: [...notes.values()],
  };
}
