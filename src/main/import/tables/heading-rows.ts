import { readDate } from '../../../domain/import/cells/date.ts';
import { termsOf } from '../../../domain/import/cells/heading.ts';
import { saysNothing } from '../../../domain/import/cells/number.ts';
import { DITTO } from '../../../domain/import/cells/placeholders.ts';
import { oneLine, wordsOf } from '../../../domain/import/cells/text.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import type { ImportContext } from '../context.ts';
import { makesOtherQuantity } from '../recognition/heading-words.ts';
import type { Recogniser } from '../recognition/recogniser.ts';
import type { SizeGuard } from '../worksheets/size-guard.ts';
import {
  cellAt,
  filledCells,
  type FileCell,
  type FileRow,
  type Worksheet,
} from '../worksheets/worksheet.ts';
import { withFootnotes } from './footnotes.ts';

/** The rows under one row of headings. */
export interface HeadedRows {
  readonly headings: readonly string[];
  readonly headingRow: FileRow;
  /** What stands above the first headings of a sheet. */
  readonly titles: readonly FileRow[];
  readonly rows: FileRow[];
}

const FIGURE = /^[<>≤≥$€£−-]?\s*[.,]?\d[\d\s.,:'’/eE+-]*(%|€|h?l|gal|[mµn]?g\/l)?$/i;

/** A number or a date, which headings seldom are and rows of data seldom lack. */
export function isFigure({ text, value }: FileCell): boolean {
  if (value !== undefined || FIGURE.test(text)) return true;
  return /\d\d/.test(text) && text.length > 7 && readDate(text).kind !== 'invalid';
}

const textsOf = (row: FileRow): string[] => row.cells.map((cell) => oneLine(cell.text));
const hasFigure = (row: FileRow | undefined): boolean => row?.cells.some(isFigure) ?? false;
const signatureOf = (row: FileRow): string => textsOf(row).toSorted().join('\n').trim();

const UNIT_LABEL = /^(units?|unites?)$/;

function isUnitsRow(row: FileRow, recogniser: Recogniser): boolean {
  const texts = filledCells(row).map((cell) => cell.text);
  const units = texts.filter((text) => readUnit(text) !== undefined);
  const names = texts.filter((text) => !readUnit(text) && recogniser.guess(text).length > 1);
  const isLabelled = UNIT_LABEL.test(wordsOf(texts[0] ?? '').join(''));
  return !hasFigure(row) && (isLabelled || (units.some(readUnit) && units.length > names.length));
}

function withUnits(headings: readonly string[], row: FileRow, recogniser: Recogniser): string[] {
  return headings.map((heading, index) => {
    const unit = oneLine(cellAt(row, index).text).replace(/^[([](.*)[)\]]$/, '$1');
    const isUnit = readUnit(unit) ?? /[/%°]/.test(unit);
    const isRemark = isUnit === false && !saysNothing(unit) && recogniser.guessAnalyte(heading);
    return (isUnit || isRemark) && !heading.includes(unit) ? `${heading} (${unit})` : heading;
  });
}

/** As "Potential" does, above or below "Alcohol". */
function changesAnalyte(word: string, name: string, recogniser: Recogniser): boolean {
  const terms = termsOf(word);
  const isChange =
    terms.length > 0 && terms.every(makesOtherQuantity) && readUnit(word) === undefined;
  return isChange && recogniser.resemblance(name) !== undefined;
}

/** Joins "SO2" above "Free" and "Total". A group's name stands over its first column only. */
function withGroups(upper: FileRow, lower: FileRow, recogniser: Recogniser): string[] {
  const [groups, names] = [textsOf(upper), textsOf(lower)];
  let group = '';
  return Array.from({ length: Math.max(groups.length, names.length) }, (_, index) => {
    const [above = '', name = ''] = [groups[index], names[index]];
    if (above !== '') group = above;
    if (name === '') return above;
    const joined = `${group} ${name}`;
    const isKnown = recogniser.guess(joined).length > 0;
    return isKnown ||
      changesAnalyte(above, name, recogniser) ||
      changesAnalyte(name, group, recogniser)
      ? joined
      : name;
  });
}

/** How many different things a row of texts names. */
function countKnown(texts: readonly string[], recogniser: Recogniser): number {
  return new Set(texts.flatMap((text) => recogniser.guess(text)[0]?.role ?? [])).size;
}

function isHeading(row: FileRow, isFirst: boolean, recogniser: Recogniser): boolean {
  if (!isFirst && hasFigure(row)) return false;
  // A wavelength is a figure and yet a heading.
  const figures = row.cells.filter(
    (cell) => isFigure(cell) && recogniser.guess(cell.text).length === 0,
  ).length;
  const known = countKnown(textsOf(row), recogniser);
  if (figures > 0) return known > 2 * figures + 1;
  return known >= 2 && (isFirst || known * 3 >= filledCells(row).length);
}

/** The headings that start at `index`, with those of the rows that complete them. */
function headingsAt(
  rows: readonly FileRow[],
  [index, row]: [number, FileRow],
  recogniser: Recogniser,
): { headings: string[]; lastIndex: number } {
  const [above, below] = [rows[index - 1], rows[index + 1]];
  const readings = [{ headings: textsOf(row), lastIndex: index }];
  if (below && !hasFigure(below) && !isUnitsRow(below, recogniser)) {
    readings.push({ headings: withGroups(row, below, recogniser), lastIndex: index + 1 });
  }
  if (above?.line === row.line - 1 && !hasFigure(above)) {
    readings.push({ headings: withGroups(above, row, recogniser), lastIndex: index });
  }
  // A word that makes another quantity is worth more than the analyte that it takes away.
  const scoreOf = (headings: readonly string[]): number =>
    countKnown(headings, recogniser) +
    2 * headings.filter((text) => recogniser.resemblance(text)?.likeness === 'other').length;
  const best = readings.reduce((a, b) => (scoreOf(b.headings) > scoreOf(a.headings) ? b : a));
  const units = rows[best.lastIndex + 1];
  if (!units || !isUnitsRow(units, recogniser)) return best;
  return { headings: withUnits(best.headings, units, recogniser), lastIndex: best.lastIndex + 1 };
}

const isDitto = ({ text, isLiteral }: FileCell): boolean => !isLiteral && DITTO.test(text);

function withoutDittos(row: FileRow, above: FileRow | undefined, sizeGuard: SizeGuard): FileRow {
  if (!above || !row.cells.some(isDitto)) return row;
  const cells = row.cells.map((cell, index) =>
    isDitto(cell) ? sizeGuard.copy(cellAt(above, index)) : cell,
  );
  return { ...row, cells };
}

const ROWS_SEARCHED = 200;

/** Where no heading is known: the widest row of words that has figures under it. */
function likeliestHeading(rows: readonly FileRow[]): FileRow | undefined {
  return rows
    .slice(0, ROWS_SEARCHED)
    .filter((row, index) => !hasFigure(row) && hasFigure(rows[index + 1]))
    .filter((row) => filledCells(row).length > 1)
    .sort((a, b) => filledCells(b).length - filledCells(a).length)[0];
}

/** Parts a sheet at its rows of headings. Headings with no figure under them count as titles. */
export function findHeadedRows({ rows }: Worksheet, context: ImportContext): HeadedRows[] {
  const { recogniser, sizeGuard } = context;
  const searched = rows.slice(0, ROWS_SEARCHED);
  const first = searched.find((row) => isHeading(row, true, recogniser)) ?? likeliestHeading(rows);
  if (!first) return [];
  const signature = signatureOf(first);
  const repeatsFirst = (row: FileRow): boolean =>
    first.cells.some(({ text }) => text === row.cells.at(-1)?.text) &&
    signatureOf(row) === signature;

  const start = rows.indexOf(first);
  let titles = rows.slice(0, start);
  const blocks: HeadedRows[] = [];
  let lastHeadingIndex = -1;
  for (const [index, row] of rows.entries()) {
    if (index < start || index <= lastHeadingIndex) continue;
    const current = blocks.at(-1);
    if (current && !repeatsFirst(row) && !isHeading(row, false, recogniser)) {
      current.rows.push(withoutDittos(row, current.rows.at(-1), sizeGuard));
      continue;
    }
    const namesMore = ({ headings }: HeadedRows): boolean =>
      countKnown(textsOf(row), recogniser) > countKnown(headings, recogniser);
    if (current && blocks.length === 1 && namesMore(current) && isPreamble(current)) {
      titles = rows.slice(0, index);
      blocks.pop();
    }
    const { headings, lastIndex } = headingsAt(rows, [index, row], recogniser);
    blocks.push({ headings, headingRow: row, titles: blocks.length === 0 ? titles : [], rows: [] });
    lastHeadingIndex = lastIndex;
  }
  const explained = withFootnotes(rows, recogniser);
  return blocks.map((block) => ({ ...block, headings: block.headings.map(explained) }));
}

/** A letterhead such as "Client; Domaine; Produit; Vin rouge" can look like headings. */
function isPreamble({ rows }: HeadedRows): boolean {
  return rows.every((row) => row.cells.filter(isFigure).length < 2);
}
