import { readColours } from '../../../domain/import/cells/colour.ts';
import { isNumeric, readNumber } from '../../../domain/import/cells/number.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import type { Role } from '../../../domain/import/fields.ts';
import type { Guess, Recogniser } from '../recognition/recogniser.ts';
import { areReplicateLabels } from '../recognition/row-labels.ts';
import type { FileCell } from '../worksheets/worksheet.ts';
import { isFigure } from './heading-rows.ts';
import type { RawColumn } from './table.ts';

export function holdsNumber({ text, value }: FileCell): boolean {
  const reading = readNumber(text);
  return isNumeric(reading) || (value !== undefined && reading.kind !== 'number');
}

const holdsMostly = ({ cells }: RawColumn, test: (cell: FileCell) => boolean): boolean =>
  cells.filter(test).length * 2 > cells.length;

const VAGUE_HEADING = /^(type|wine type|type de vin|contents?|contenu|blend|assemblage|fill)$/;
export const isVague = (heading: string): boolean => VAGUE_HEADING.test(fold(heading));

/** Whether the cells bear out a heading that could mean several things. */
function suitsCells(role: Role, column: RawColumn): boolean {
  if (!isVague(column.text)) return true;
  const areColours = holdsMostly(column, ({ text }) => readColours(text).length === 1);
  const areCompositions = holdsMostly(column, ({ text }) => text.includes('%'));
  if (role === 'colour') return areColours;
  if (role === 'vessel-kind') return !areColours;
  if (role === 'volume') return holdsMostly(column, holdsNumber) && !areCompositions;
  return role === 'lot' ? !areCompositions : role !== 'variety' || areCompositions;
}

const ORDINAL = /[ _#]{0,9}(?:n[°o]\.? ?)?\d(?!\d)/;
const SIGN = /^([<>]=?|[=≤≥])$/;
const SURER_THAN_A_HEADING = -0.5;

/** "Variety 2" counts as "Variety". */
const guessUnnumbered = (column: RawColumn | undefined, recogniser: Recogniser): Guess[] =>
  recogniser.guess(column?.text.replace(ORDINAL, '') ?? '');

/** Whether a column gives the shares of the varieties, as do "Variety %" and a "%" after them. */
function holdsShares(
  column: RawColumn | undefined,
  previous: RawColumn | undefined,
  recogniser: Recogniser,
): boolean {
  if (!column || column.cells.some((cell) => readNumber(cell.text).kind === 'invalid'))
    return false;
  const guesses = guessUnnumbered(column, recogniser);
  if (guesses.some(({ role, unit }) => role === 'variety' && unit === '%')) return true;
  const isShare =
    guesses[0]?.role === 'share' || /^\(?%\)?$/.test(column.text.replace(ORDINAL, ''));
  return isShare && guessUnnumbered(previous, recogniser)[0]?.role === 'variety';
}

/** With one result a row, the column of analytes shows by its cells, whatever its heading. */
function namesAnalytes(
  column: RawColumn,
  columns: readonly RawColumn[],
  recogniser: Recogniser,
): boolean {
  const others = columns
    .filter((other) => other !== column)
    .map(({ text }) => recogniser.roleOf(text));
  if (!others.includes('result') || others.includes('analyte')) return false;
  return holdsMostly(
    column,
    (cell) => !isFigure(cell) && recogniser.roleOf(cell.text).startsWith('level:'),
  );
}

function roleByContents(
  columns: readonly RawColumn[],
  position: number,
  recogniser: Recogniser,
): Role | undefined {
  const [previous, column, next] = [-1, 0, 1].map((offset) => columns[position + offset]);
  if (!column) return undefined;
  if (recogniser.kind === 'analyses') {
    const headed = recogniser.roleOf(column.text);
    if (column.cells.length === 0 || /^(vessel|level:)/.test(headed)) return undefined;
    const labels = column.cells.map(({ text }) => fold(text));
    if (labels.every((label) => SIGN.test(label))) return 'qualifier';
    if (headed !== 'unit' && namesAnalytes(column, columns, recogniser)) return 'analyte';
    return position > 0 && headed !== 'sample-kind' && areReplicateLabels(labels)
      ? 'replicate'
      : undefined;
  }
  const isStock = recogniser.kind === 'stock';
  if (holdsShares(column, previous, recogniser)) return isStock ? 'share' : 'shares-min';
  const isVariety = guessUnnumbered(column, recogniser)[0]?.role === 'variety';
  return isStock && isVariety && holdsShares(next, column, recogniser) ? 'variety' : undefined;
}

/** What a column may hold, from its heading, its cells and its neighbours. */
export function guessesFor(
  column: RawColumn,
  columns: readonly RawColumn[],
  recogniser: Recogniser,
): Guess[] {
  const role = roleByContents(columns, columns.indexOf(column), recogniser);
  if (role) return [{ name: column.text, role, rank: SURER_THAN_A_HEADING, repeats: true }];
  return recogniser.guess(column.text).filter((guess) => suitsCells(guess.role, column));
}
