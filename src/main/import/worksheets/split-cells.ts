import { excerptOf } from '../../../domain/failures/excerpt.ts';
import type { Choices } from '../../../domain/failures/import-choices.ts';
import type { ImportQuestion } from '../../../domain/failures/import-questions.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import { SPLIT_HEADINGS } from '../../../domain/import/choices.ts';
import type { Remark } from '../../../domain/import/consequences.ts';
import { isWrittenFigure } from './line-splitter.ts';
import { cellAt, filledCells, type FileCell, type FileRow, type Worksheet } from './worksheet.ts';

// A separator inside an unquoted heading cuts it in two, and puts every later column under the
// wrong heading.

const ROWS_COMPARED = 200;

const hasFigure = ({ cells }: FileRow): boolean =>
  cells.some(({ text, value }) => value !== undefined || isWrittenFigure(text));
const widthOf = ({ width, cells }: FileRow): number => width ?? cells.length;

/** The row with each cell of `tails` put back on the one before it. */
function rejoined(row: FileRow, tails: readonly number[], separator: string): FileRow {
  const cells: FileCell[] = [];
  for (const [index, cell] of row.cells.entries()) {
    const head = tails.includes(index) ? cells.pop() : undefined;
    const space = cell.followsSpace ? ' ' : '';
    cells.push(head ? { text: `${head.text}${separator}${space}${cell.text}` } : cell);
  }
  return { ...row, cells, width: row.width && row.width - tails.length };
}

/** The cells that stand inside a bracket which an earlier cell has opened. */
function tailsInBrackets({ cells }: FileRow): number[] {
  const tails: number[] = [];
  let opened: number | undefined;
  for (const [index, { text }] of cells.entries()) {
    if (opened !== undefined && /^[^([]*[)\]]/.test(text)) {
      while (++opened <= index) tails.push(opened);
      opened = undefined;
    }
    if (/[([][^()[\]]*$/.test(text)) opened = index;
  }
  return tails;
}

/** How many cells the widest row has under the headings at `index`, if that is what they are. */
function widthUnder(rows: readonly FileRow[], index: number): number | undefined {
  const [heading, next] = [rows[index], rows[index + 1]];
  if (!heading || !next || heading.cells.length < 3 || hasFigure(heading)) return undefined;
  const isUnits = filledCells(next).filter(({ text }) => readUnit(text)).length > 1;
  if (!hasFigure(next) && !isUnits) return undefined;
  let widest = widthOf(next);
  for (const row of rows.slice(index + 2, index + ROWS_COMPARED)) {
    if (!hasFigure(row) && filledCells(row).length > 2) break;
    widest = Math.max(widest, widthOf(row));
  }
  return widest;
}

/** For each heading, how many signs there are that it only continues the one before. */
function signsOfTails({ cells }: FileRow): number[] {
  const isTight = cells.slice(1).some((cell) => cell.text !== '' && !cell.followsSpace);
  const hasCapitals = /^\p{Lu}/u.test(cells[0]?.text ?? '');
  return cells.map(({ text, followsSpace }, index) => {
    if (index === 0) return 0;
    const isQualifier = !!readUnit(text) || (hasCapitals && /^\p{Ll}{2}/u.test(text));
    return Number(isTight && followsSpace === true) + Number(isQualifier);
  });
}

/** Puts together the cells that a separator has cut, or asks where the file does not tell. */
export function withCellsRejoined(sheet: Worksheet, { splitHeadings }: Choices): Worksheet {
  const { separator = ',', name } = sheet;
  const notes: Remark[] = [...(sheet.notes ?? [])];
  const questions: ImportQuestion[] = [...(sheet.questions ?? [])];

  const rows: FileRow[] = [];
  for (const row of sheet.rows) {
    const tails = tailsInBrackets(row);
    const joined = tails.length > 0 ? rejoined(row, tails, separator) : row;
    const fitsAbove = row.width !== undefined && joined.width === rows.at(-1)?.width;
    rows.push(joined !== row && (fitsAbove || !hasFigure(joined)) ? joined : row);
  }

  const withHeadingsRejoined = (row: FileRow, index: number): FileRow => {
    const surplus = row.cells.length - (widthUnder(rows, index) ?? Infinity);
    if (surplus <= 0 || splitHeadings === 'keep') return row;
    const place = { sheet: name, line: row.line };
    const signs = signsOfTails(row);
    const withSigns = (least: number): number[] =>
      signs.flatMap((count, column) => (count >= least ? column : []));
    if (withSigns(2).length === surplus) return rejoined(row, withSigns(2), separator);
    const tails = withSigns(1);
    const [first] = tails;
    if (first === undefined || tails.length > surplus) {
      const heading = excerptOf(cellAt(row, row.cells.length - surplus).text);
      notes.push({ place, reason: { code: 'shortRows', params: { heading } } });
      return row;
    }
    const joined = rejoined(row, tails, separator);
    if (splitHeadings === 'join') return joined;
    questions.push({
      place,
      topic: { code: 'splitHeading', params: { text: excerptOf(cellAt(joined, first - 1).text) } },
      answers: SPLIT_HEADINGS.map((choice) => ({
        meaning: { code: choice === 'join' ? 'oneHeading' : 'twoHeadings' },
        choices: { splitHeadings: choice },
      })),
    });
    return row;
  };
  const mayBeCut = sheet.separator !== undefined && separator !== '\t';
  return { ...sheet, rows: mayBeCut ? rows.map(withHeadingsRejoined) : rows, notes, questions };
}
