import { excerptOf } from '../../../domain/failures/excerpt.ts';
import { visibleText } from '../../../domain/import/cells/text.ts';
import type { UserFile } from '../../files/user-file.ts';
import type { SizeGuard } from './size-guard.ts';
import { EMPTY_CELL, refusal, type FileCell, type FileRow, type Worksheet } from './worksheet.ts';
import { openArchive, type Archive, type Attributes } from './xlsx-archive.ts';
import { numberCell, readNumberFormats, readSharedTexts, unescapeText } from './xlsx-cells.ts';

const WORKBOOK = 'xl/workbook.xml';

interface Contents {
  readonly sheets: { readonly name: string; readonly path: string }[];
  countsFrom1904: boolean;
}

function readContents(archive: Archive, sizeGuard: SizeGuard): Contents {
  const paths = new Map<string | undefined, string>();
  archive.visit('xl/_rels/workbook.xml.rels', {
    open(tag, { Id, Target = '' }) {
      if (tag !== 'Relationship') return;
      paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const contents: Contents = { sheets: [], countsFrom1904: false };
  archive.visit(WORKBOOK, {
    open(tag, { name = '', id, state = 'visible', date1904 }) {
      if (tag === 'workbookPr') contents.countsFrom1904 = date1904 === '1' || date1904 === 'true';
      if (tag !== 'sheet' || state !== 'visible') return;
      const path = paths.get(id) ?? '';
      sizeGuard.check('sheets', contents.sheets.push({ name: excerptOf(name), path }));
    },
  });
  return contents;
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0] ?? 'A';
  return Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

type CellMaker = (attributes: Attributes, content: string) => FileCell;

function cellMaker(archive: Archive, countsFrom1904: boolean, sizeGuard: SizeGuard): CellMaker {
  const sharedTexts = readSharedTexts(archive, sizeGuard);
  const formats = readNumberFormats(archive);
  return ({ t: type = 'n', s: style }, content) => {
    if (content === '') return EMPTY_CELL;
    const format = formats[Number(style ?? 0)] ?? '';
    const isLiteral = format === '@';
    if (type === 's') return { text: sharedTexts[Number(content)] ?? '#REF!', isLiteral };
    if (type === 'b') return { text: content === '1' ? 'TRUE' : 'FALSE' };
    if (type !== 'n' || !Number.isFinite(Number(content))) {
      return { text: visibleText(unescapeText(content)), isLiteral };
    }
    return numberCell(Number(content), format, countsFrom1904);
  };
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
      if (cell && cell.value === undefined) open.set(columnOf(range), { cell, lastLine });
    }
    sizeGuard.count('cells', cells.length - row.cells.length);
    return { ...row, cells: Array.from(cells, (cell?: FileCell) => cell ?? EMPTY_CELL) };
  });
}

function readRows(
  archive: Archive,
  { name: sheet, path }: Contents['sheets'][number],
  make: CellMaker,
  sizeGuard: SizeGuard,
): FileRow[] {
  const rows: FileRow[] = [];
  const merges: string[] = [];
  let line = 0;
  let column = -1;
  let cells: FileCell[] = [];
  let attributes: Attributes = {};
  let content = '';
  let formula = '';
  archive.visit(path, {
    open(tag, given) {
      if (tag === 'row') [line, column, cells] = [Number(given.r) || line + 1, -1, []];
      if (tag === 'mergeCell' && given.ref)
        sizeGuard.check('cells', merges.push(given.ref), { sheet });
      if (tag !== 'c') return;
      column = given.r === undefined ? column + 1 : columnOf(given.r);
      [attributes, content, formula] = [given, '', ''];
    },
    close(tag, text) {
      if (tag === 'v' || tag === 't') {
        content += text;
        sizeGuard.check('rowCharacters', content.length, { sheet, line });
      }
      if (tag === 'f') formula = `=${text}`;
      // A formula that was never calculated must not pass for a blank.
      if (tag === 'c' && content === '' && attributes.t !== 'str') content = formula;
      const cell = tag === 'c' ? make(attributes, content) : EMPTY_CELL;
      if (cell.text !== '') {
        while (cells.length < column) cells.push(EMPTY_CELL);
        cells[column] = cell;
      }
      if (tag === 'c') sizeGuard.check('columns', cells.length, { sheet, line });
      if (tag !== 'row' || cells.length === 0) return;
      sizeGuard.countRow({ line, cells }, sheet);
      rows.push({ line, cells });
    },
  });
  return withMergedLabels(rows, merges, sizeGuard);
}

/**
 * The visible sheets of a workbook. It is read from its XML because the number format of a cell
 * tells 13.5% from 0.135 and the code 0010 from 10, and ready-made readers drop it.
 */
export function readWorkbook(file: UserFile, sizeGuard: SizeGuard): Worksheet[] {
  const archive = openArchive(file, sizeGuard);
  if (!archive.has(WORKBOOK)) {
    throw refusal(file.name, { code: 'unreadableFormat', params: { format: 'archive' } });
  }
  const { sheets, countsFrom1904 } = readContents(archive, sizeGuard);
  if (!sheets.every(({ path }) => archive.has(path))) {
    throw refusal(file.name, { code: 'damagedWorkbook' });
  }
  const make = cellMaker(archive, countsFrom1904, sizeGuard);
  return sheets.map((sheet) => ({
    name: sheet.name,
    rows: readRows(archive, sheet, make, sizeGuard),
  }));
}
