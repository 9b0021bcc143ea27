import { onlyOf } from '../../../domain/collections.ts';
import { DATE_ORDERS } from '../../../domain/import/cells/date.ts';
import {
  firstDayOf,
  namesPeriod,
  readPeriod,
  timeRanks,
  type NamedPeriod,
} from '../../../domain/import/cells/period.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import type { ImportContext } from '../context.ts';
import { cellAt, type Worksheet } from '../worksheets/worksheet.ts';
import { columnOf, type FileColumn, type FileTable } from './table.ts';

export interface StatingSheet {
  readonly sheet: Worksheet;
  /** Its figures, by what they are of, such as a sample and an analyte. */
  readonly statements: ReadonlyMap<string, string>;
}

/** A column that tells how things stand, and so may differ from one period to the next. */
export const holdsState = ({ role }: FileColumn): boolean => /^(volume|result)$|^level:/.test(role);

/** Enough to tell whether two sheets speak of the same things. */
const MOST_STATEMENTS = 1000;
const TOTAL = /total|totaux|^(sum|somme|average|mean|moyenne)\b/;

export function statementsOf(tables: readonly FileTable[]): Map<string, string> {
  const statements = new Map<string, string>();
  for (const table of tables) {
    const key = columnOf(table, 'reference') ?? columnOf(table, 'vessel');
    const analyte = columnOf(table, 'analyte');
    const stated = table.columns.filter(holdsState);
    for (const row of key ? table.rows.slice(0, MOST_STATEMENTS) : []) {
      const [name = '', named] = [key, analyte].map((of) => of && fold(cellAt(row, of.index).text));
      for (const { role, index } of name === '' || TOTAL.test(name) ? [] : stated) {
        const { text, value } = cellAt(row, index);
        if (text === '' || statements.size === MOST_STATEMENTS) continue;
        statements.set(`${name}\n${named ?? role}`, String(value ?? text));
      }
    }
  }
  return statements;
}

interface DatedSheet extends StatingSheet {
  readonly period: NamedPeriod;
  readonly rank: number;
}

/** The sheets that are named for a period, or `undefined` if the names do not tell the newest. */
function newestFirst(
  sheets: readonly StatingSheet[],
  { choices, today }: ImportContext,
): DatedSheet[] | undefined {
  const readings = (choices.dates ? [choices.dates] : DATE_ORDERS).map((order) =>
    sheets.flatMap((stating) => {
      const period = readPeriod(stating.sheet.name ?? '', order);
      return period ? { ...stating, period } : [];
    }),
  );
  const most = Math.max(...readings.map(({ length }) => length));
  if (most < 2) return [];
  const orderings = readings
    .filter(({ length }) => length === most)
    .map((named) => {
      const ranks = timeRanks(named.map(({ period }) => period));
      if (!ranks) return undefined;
      return named
        .map((each, index) => ({ ...each, rank: ranks[index] ?? 0 }))
        .sort((a, b) => b.rank - a.rank);
    });
  if (!onlyOf(new Set(orderings.map((ordering) => ordering?.[0]?.sheet)))) return undefined;
  // A sheet for a time to come is a forecast, or not the one that the user has given a day for.
  const hasBegun = (ordering?: DatedSheet[]): boolean =>
    ((ordering?.[0] && firstDayOf(ordering[0].period)) ?? '') <= (choices.date ?? today);
  return orderings.find(hasBegun);
}

/** Each sheet that a newer one replaces, with that one. */
function outdatedAmong(dated: readonly DatedSheet[]): Map<Worksheet, Worksheet> {
  const outdated = new Map<Worksheet, Worksheet>();
  const newestOn = new Map<string, DatedSheet>();
  for (const each of dated) {
    const { sheet, statements, period, rank } = each;
    const topics = [...statements.keys(), ...(period.isSure ? [period.subject] : [])];
    const newer = topics.map((topic) => newestOn.get(topic)).find((by) => by && by.rank > rank);
    if (newer) outdated.set(sheet, newer.sheet);
    for (const topic of topics) if (!newestOn.has(topic)) newestOn.set(topic, newer ?? each);
  }
  return outdated;
}

/** Whether two sheets are mostly about the same things, and disagree on any. */
function contradict(sheets: readonly StatingSheet[]): boolean {
  const firstOn = new Map<string, StatingSheet>();
  return sheets.some((stating) => {
    const { statements } = stating;
    const shared = Map.groupBy(statements.keys(), (topic) => firstOn.get(topic));
    for (const topic of shared.get(undefined) ?? []) firstOn.set(topic, stating);
    return shared.entries().some(([other, topics]) => {
      if (!other || topics.length * 2 < Math.min(statements.size, other.statements.size))
        return false;
      return topics.some((topic) => statements.get(topic) !== other.statements.get(topic));
    });
  });
}

/** The sheets that newer ones replace, or `undefined` if the user must say which to read. */
export function outdatedSheets(
  sheets: readonly StatingSheet[],
  context: ImportContext,
): Map<Worksheet, Worksheet> | undefined {
  // Last month's orders are other orders, not an older state of this month's.
  const dated = context.kind === 'orders' ? [] : newestFirst(sheets, context);
  if (!dated && sheets.filter(({ sheet }) => namesPeriod(sheet.name)).length > 1) return undefined;
  const outdated = outdatedAmong(dated ?? []);
  return contradict(sheets.filter(({ sheet }) => !outdated.has(sheet))) ? undefined : outdated;
}
