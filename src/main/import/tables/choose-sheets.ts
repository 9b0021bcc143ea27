import { daysNamedBy, namesPeriod } from '../../../domain/import/cells/period.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import type { ImportContext } from '../context.ts';
import { cellAt, datesIn, type Worksheet } from '../worksheets/worksheet.ts';
import { holdsState, outdatedSheets, statementsOf, type StatingSheet } from './outdated-sheets.ts';
import { columnOf, type FileTable } from './table.ts';

/** What a sheet would give if it were read. */
export interface SheetTrial {
  /** Those that fit this kind of file. */
  readonly tables: readonly FileTable[];
  /** How well the best of them does; 0 if none. */
  readonly score: number;
}

interface TriedSheet extends StatingSheet {
  readonly score: number;
  /** Next month's sheet, made ready with its headings and its vessels. */
  readonly isUnfilled: boolean;
  readonly hasOwnDays: boolean;
}

/** Results that carry their own days add to those of other sheets, and never contradict them. */
function hasOwnDays(sheet: Worksheet, { tables }: SheetTrial, context: ImportContext): boolean {
  if (context.kind !== 'analyses') return false;
  if (tables.every((table) => columnOf(table, 'date')?.cells.length)) return true;
  if (context.choices.date !== undefined) return false;
  const hasDatedTitle = tables.some(({ titles }) => titles.flatMap(datesIn).length > 0);
  return hasDatedTitle || Object.keys(daysNamedBy(sheet.name ?? '')).length > 0;
}

function isUnfilled({ tables }: SheetTrial): boolean {
  return tables.every(({ columns, rows }) => {
    const figures = columns.filter(holdsState);
    const isBlank = (index: number): boolean =>
      rows.every((row) => /^[-0.]*$/.test(cellAt(row, index).text));
    return figures.length > 0 && figures.every(({ index }) => isBlank(index));
  });
}

function askForSheet(sheets: readonly Worksheet[], { findings }: ImportContext): void {
  const answers = sheets.map(({ name = '', isHidden }) => ({
    meaning: { code: isHidden ? 'hiddenSheet' : 'sheet', params: { name } } as const,
    choices: { sheet: name },
  }));
  const code = sheets.some(({ isHidden }) => isHidden) ? 'onlyHiddenSheets' : 'whichSheet';
  findings.ask({ place: {}, topic: { code }, answers });
}

function namedSheet(
  sheets: readonly Worksheet[],
  name: string,
  context: ImportContext,
): Worksheet[] {
  const chosen = sheets.filter((sheet) => fold(sheet.name ?? name) === fold(name));
  const known = sheets.map((sheet) => sheet.name ?? '');
  if (chosen.length === 0)
    context.findings.fault({}, { code: 'unknownSheet', params: { name, known } });
  return chosen;
}

/** Those that fit best. Among sheets for periods, the newest counts even if it lacks a column. */
function contendersAmong(tried: readonly TriedSheet[]): TriedSheet[] {
  const fitting = tried.filter(({ score }) => score > 0);
  const isReadyMade = (each: TriedSheet): boolean =>
    each.isUnfilled && namesPeriod(each.sheet.name);
  const filled = fitting.every(isReadyMade)
    ? fitting
    : fitting.filter((each) => !isReadyMade(each));
  const best = Math.max(...filled.map(({ score }) => score));
  const byPeriod = filled.some(({ sheet, score }) => score === best && namesPeriod(sheet.name));
  return filled.filter(({ score }) => score === best || (byPeriod && score > 1));
}

/** The sheets to read. Each of the others is reported, with the reason. */
export function chooseSheets(
  sheets: readonly Worksheet[],
  trialOf: (sheet: Worksheet) => SheetTrial,
  context: ImportContext,
): readonly Worksheet[] {
  const { choices, findings } = context;
  if (choices.sheet !== undefined) return namedSheet(sheets, choices.sheet, context);
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  const hidden = sheets.filter(({ isHidden }) => isHidden);
  if (shown.length === 1 && hidden.length === 0) return shown;

  const tried = shown.map((sheet): TriedSheet => {
    const trial = trialOf(sheet);
    return {
      sheet,
      score: trial.score,
      isUnfilled: isUnfilled(trial),
      hasOwnDays: hasOwnDays(sheet, trial, context),
      statements: statementsOf(trial.tables),
    };
  });
  const contenders = contendersAmong(tried);
  const outdated = outdatedSheets(
    contenders.filter((each) => !each.hasOwnDays),
    context,
  );
  if (!outdated || (contenders.length === 0 && hidden.length > 0)) {
    askForSheet(outdated ? sheets : contenders.map(({ sheet }) => sheet), context);
    return contenders.slice(0, 1).map(({ sheet }) => sheet);
  }

  const chosen = (contenders.length > 0 ? contenders : tried.slice(0, 1))
    .map(({ sheet }) => sheet)
    .filter((sheet) => !outdated.has(sheet));
  for (const { sheet, score, isUnfilled: isBlank } of tried) {
    const place = { sheet: sheet.name };
    const newer = outdated.get(sheet)?.name;
    if (newer !== undefined) findings.skip(place, { code: 'olderSheet', params: { newer } });
    else if (chosen.includes(sheet)) continue;
    else if (score < 2) findings.skip(place, { code: 'otherSheet' });
    else findings.skip(place, { code: isBlank ? 'unfilledSheet' : 'lesserSheet' });
  }
  for (const { name } of hidden) findings.skip({ sheet: name }, { code: 'hiddenSheet' });
  return chosen;
}
