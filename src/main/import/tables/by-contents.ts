import { readColours } from '../../../domain/import/cells/colour.ts';
import { isNumeric, numbersOf, readNumber } from '../../../domain/import/cells/number.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import type { Role } from '../../../domain/import/fields.ts';
import { CURRENCY } from '../../../domain/units.ts';
import { subjectOfUnit } from '../recognition/heading-words.ts';
import type { Guess, Recogniser } from '../recognition/recogniser.ts';
import { areReplicateLabels } from '../recognition/row-labels.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import type { FileCell } from '../worksheets/worksheet.ts';
import { isFigure } from './heading-rows.ts';
import type { RawColumn } from './table.ts';

export function holdsNumber({ text, value }: FileCell): boolean {
  const reading = readNumber(text);
  return isNumeric(reading) || (value !== undefined && reading.kind !== 'number');
}

export function numbersIn({ cells }: RawColumn): number[] {
  return cells.flatMap(
    ({ text, value }) => value ?? numbersOf(readNumber(text)).map((n) => n.value),
  );
}

const holdsMostly = ({ cells }: RawColumn, test: (cell: FileCell) => boolean): boolean =>
  cells.filter(test).length * 2 > cells.length;

const VAGUE_HEADING =
  /^(type|wine type|type de vin|contents?|contenu|contenido|contenuto|inhalt|blend|assemblage|fill)$/;
export const isVague = (heading: string): boolean => VAGUE_HEADING.test(fold(heading));

/** Whether the cells bear out a heading that could mean several things. */
function suitsCells(role: Role, column: RawColumn): boolean {
  // "Data" is a date in Italian and Portuguese only.
  if (role === 'date' && /\bdata\b/i.test(column.text)) return holdsMostly(column, isFigure);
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
const LAST_RESORT = 99;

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

export function namesAnalyte({ text }: FileCell, recogniser: Recogniser): boolean {
  return recogniser.roleOf(text).startsWith('level:');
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
  const hasResults = others.includes('result') || !others.some((role) => role.startsWith('level:'));
  if (!hasResults || others.includes('analyte')) return false;
  return holdsMostly(column, (cell) => !isFigure(cell) && namesAnalyte(cell, recogniser));
}

function isUnit({ text }: FileCell): boolean {
  const unit = readUnit(text) ?? '';
  // "Acetic acid" reads as a unit in a heading, but in a cell it is an analyte.
  const isAcidAlone = unit.startsWith('g/L ') && !text.includes('/');
  return unit !== '' && unit !== CURRENCY && !isAcidAlone;
}

/** Some rows may count in something unknown, such as cases. A lone L may be the left side. */
function areUnits({ cells }: RawColumn): boolean {
  const units = cells.filter(isUnit);
  const isClear = units.some(({ text }) => text.length > 1);
  return units.length * (isClear ? 2 : 1) >= cells.length;
}

/** A column of units shows by its cells, or by a heading such as "Fill unit" beside "Fill". */
function holdsUnits(
  column: RawColumn,
  columns: readonly RawColumn[],
  recogniser: Recogniser,
): boolean {
  const subject = subjectOfUnit(column.text);
  if (column.cells.length === 0 || holdsMostly(column, holdsNumber)) return false;
  if (subject === undefined) {
    const roles = recogniser.guess(column.text).map(({ role }) => role);
    // "Measure" may head results or their units, but a tank may be called L.
    return roles.every((role) => role === 'result') && areUnits(column);
  }
  const role = recogniser.roleOf(subject);
  const isMeasured = isVolume(role) || isPrice(role) || /^result$|:/.test(role);
  return (
    holdsMostly(column, isUnit) ||
    (isMeasured && columns.some(({ text }) => recogniser.roleOf(text) === role))
  );
}

function roleByContents(
  columns: readonly RawColumn[],
  position: number,
  recogniser: Recogniser,
): Role | undefined {
  const [previous, column, next] = [-1, 0, 1].map((offset) => columns[position + offset]);
  if (!column) return undefined;
  if (holdsUnits(column, columns, recogniser)) return 'unit';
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

/** Under a heading that is also an analyte's name, figures cannot be one of these fields. */
const IN_WORDS: readonly Role[] = ['colour', 'variety', 'origin', 'status', 'style', 'sample-kind'];

/** What a column may hold, from its heading, its cells and its neighbours. */
export function guessesFor(
  column: RawColumn,
  columns: readonly RawColumn[],
  recogniser: Recogniser,
): Guess[] {
  const role = roleByContents(columns, columns.indexOf(column), recogniser);
  if (role) return [{ name: column.text, role, rank: SURER_THAN_A_HEADING, repeats: true }];
  const guesses = recogniser.guess(column.text).filter((guess) => suitsCells(guess.role, column));
  const [field, analyte] = [false, true].map((wanted) =>
    guesses.find((guess) => guess.role.includes(':') === wanted),
  );
  // Figures under "Contents" are a volume, unless another column is surer of that.
  if (isVague(column.text) && holdsMostly(column, holdsNumber))
    return guesses.map((each) => (each.role === 'lot' ? { ...each, rank: LAST_RESORT } : each));
  if (!field || !analyte) return guesses;
  const isLoneResult =
    field.role === 'result' && !columns.some(({ text }) => recogniser.roleOf(text) === 'analyte');
  const holdsLevels = holdsMostly(column, ({ text }) => /^[^\p{L}]*\d/u.test(text));
  const isAnalyte = holdsLevels && (IN_WORDS.includes(field.role) || isLoneResult);
  return guesses.filter((guess) => (guess === analyte) === isAnalyte);
}
