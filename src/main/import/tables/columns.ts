import { analyteSchema, type BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { fold, oneLine } from '../../../domain/import/cells/text.ts';
import { analyteRole } from '../../../domain/import/fields.ts';
import { inEveryLanguage } from '../../../domain/language/language.ts';
import { CURRENCY } from '../../../domain/units.ts';
import type { ImportContext } from '../context.ts';
import { unitsMeant } from '../recognition/analyte-units.ts';
import type { Guess } from '../recognition/recogniser.ts';
import type { FileUnit } from '../recognition/volume-units.ts';
import { cellAt, type FileCell, type FileRow, type Worksheet } from '../worksheets/worksheet.ts';
import {
  allowedUnits,
  assumedUnits,
  chosenUnit,
  unitsFor,
  usualVolumeUnits,
} from './column-units.ts';
import { withCompanions } from './companions.ts';
import type { HeadedRows } from './heading-rows.ts';
import { assignRoles, choiceFor, chosenGuess, unknownColumnGuess } from './roles.ts';
import { columnOf, type FileColumn, type FileTable, type RawColumn } from './table.ts';

/** Enough cells to tell what a column holds. */
const CELLS_SAMPLED = 200;

/** A heading is repeated in every remark on its column. */
const LONGEST_HEADING = 500;
const clipped = (heading: string): string => heading.slice(0, LONGEST_HEADING);

function firstCells(rows: readonly FileRow[], index: number): FileCell[] {
  return rows
    .values()
    .map((row) => cellAt(row, index))
    .filter((cell) => cell.text !== '')
    .take(CELLS_SAMPLED)
    .toArray();
}

function analyteFor(
  { role, unit = '' }: Guess,
  { analytes }: ImportContext,
): BookAnalyte | undefined {
  const id = analyteRole(role)?.analyteId.slice(0, BOOK_LIMITS.nameLength).trim();
  if (id === undefined) return undefined;
  const key = codeKey(id);
  const known =
    analytes.get(id) ?? analytes.values().find((each) => !each.builtIn && codeKey(each.id) === key);
  if (known) return known;
  const { tolerance, rough } = analyteSchema.parse({ id, name: id });
  const ownUnit = unit.slice(0, BOOK_LIMITS.nameLength);
  const units = { unit: ownUnit, shownUnit: ownUnit };
  const analyte = {
    id,
    builtIn: false,
    names: inEveryLanguage(() => id),
    ...units,
    tolerance,
    rough,
  };
  if (!role.startsWith('weight:')) analytes.set(id, analyte);
  return analyte;
}

function columnFrom(
  raw: RawColumn,
  guess: Guess | undefined,
  volumeUnits: readonly FileUnit[],
  context: ImportContext,
): FileColumn {
  if (!guess) return { ...raw, role: 'ignore', rank: 0, units: [], unitAssumed: false };
  const { role, rank } = guess;
  const chosen = chosenUnit(raw, guess);
  const analyte = analyteFor({ ...guess, unit: chosen ?? guess.unit }, context);
  const allowed = allowedUnits(role, analyte);
  const column = { ...raw, role, rank, analyte };
  if (allowed.length === 0) return { ...column, units: [], unitAssumed: false };

  const isDoubtful = guess.doubtful === true && !analyte;
  const stated = chosen ?? (isDoubtful || guess.unit === CURRENCY ? undefined : guess.unit);
  if (!stated) {
    const units = analyte ? unitsMeant(analyte, undefined) : assumedUnits(raw, guess, volumeUnits);
    return { ...column, units, unitAssumed: true };
  }
  const units = unitsFor(role, analyte, stated);
  if (units.length === 0 && chosen !== undefined) {
    const known = allowed.map((unit) => unit.replace(`${CURRENCY}/`, ''));
    context.findings.fault(
      { heading: raw.heading },
      { code: 'wrongUnit', params: { unit: chosen, known } },
    );
  }
  return { ...column, units: units.length > 0 ? units : allowed, unitAssumed: false };
}

/** With one result a row, the heading that the row's analyte would have as a column. */
export function namedHeading(
  table: Pick<FileTable, 'columns'>,
): ((row: FileRow) => string) | undefined {
  const [analyte, result] = [columnOf(table, 'analyte'), columnOf(table, 'result')];
  if (!analyte || !result) return undefined;
  const unit = result.unitFrom;
  const [, sharedUnit = ''] = /^[^(]*\((.+)\)$/.exec(result.heading) ?? [];
  return (row) => {
    const name = clipped(oneLine(cellAt(row, analyte.index).text));
    const stated = unit ? clipped(oneLine(cellAt(row, unit.index).text)) : sharedUnit;
    return name !== '' && /[^-–/]/.test(stated) && !name.endsWith(`(${stated})`)
      ? `${name} (${stated})`
      : name;
  };
}

function namedColumnsOf(
  table: Omit<FileTable, 'namedColumns'>,
  context: ImportContext,
): Map<string, FileColumn> {
  const headingOf = namedHeading(table);
  const index = columnOf(table, 'result')?.index;
  const columns = new Map<string, FileColumn>();
  if (!headingOf || index === undefined) return columns;
  for (const [heading, rows] of Map.groupBy(table.rows, headingOf)) {
    if (heading === '' || context.analytes.size > BOOK_LIMITS.analytes) continue;
    context.sizeGuard.count('headings', 1, { sheet: table.sheet.name, line: rows[0]?.line });
    const named = { index, heading, text: heading, cells: firstCells(rows, index) };
    const raw = { ...named, choice: choiceFor(named, table.layout, context) };
    const guess =
      chosenGuess(raw, context) ??
      context.recogniser.guessAnalyte(heading) ??
      unknownColumnGuess(raw, () => false, context);
    columns.set(heading, columnFrom(raw, guess, [], context));
  }
  return columns;
}

/** Reads the headings that some blocks share. */
export function tableOf(
  sheet: Worksheet,
  blocks: readonly HeadedRows[],
  context: ImportContext,
): FileTable {
  const rows = blocks.flatMap((block) => block.rows);
  const written = blocks[0]?.headings ?? [];
  // The last columns may have no heading.
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), written.length);
  const headings = Array.from({ length }, (_, index) => clipped(written[index] ?? ''));
  const place = { sheet: sheet.name, line: blocks[0]?.headingRow.line };
  context.sizeGuard.count('headings', headings.length, place);
  const titles = blocks[0]?.titles ?? [];
  const layout = JSON.stringify(headings.filter(Boolean).map(fold).sort());
  const seen = new Map<string, number>();
  const raws = headings.flatMap((text, index): RawColumn[] => {
    const count = (seen.get(fold(text)) ?? 0) + 1;
    seen.set(fold(text), count);
    const repeated = count > 1 ? `${text} #${count}` : text;
    const named = { index, text, heading: text === '' ? `#${index + 1}` : repeated };
    const cells = firstCells(rows, index);
    if (text === '' && cells.length === 0) return [];
    return [{ ...named, cells, choice: choiceFor(named, layout, context) }];
  });

  const guesses = assignRoles(raws, context);
  const volumeUnits = usualVolumeUnits(guesses, titles, context);
  const columns = withCompanions(
    raws.map((raw) => columnFrom(raw, guesses.get(raw), volumeUnits, context)),
    context.recogniser,
  );
  const table = { sheet, layout, place, titles, blocks, rows, columns };
  return { ...table, namedColumns: namedColumnsOf(table, context) };
}
