import { distinct, onlyOf } from '../../domain/collections.ts';
import type { ImportPlace } from '../../domain/failures/import-place.ts';
import type { ImportQuestion } from '../../domain/failures/import-questions.ts';
import type { ImportFault } from '../../domain/failures/import.ts';
import type { Change, Effect, Remark } from '../../domain/import/consequences.ts';
import { ASPECTS, type ImportKind, type Role } from '../../domain/import/fields.ts';
import { roleOptions, type RoleOption } from '../../domain/import/role-options.ts';
import type { StockStory } from '../../domain/import/stock/story.ts';
import type { ImportContext } from './context.ts';
import type { FileSettings } from './file-settings.ts';
import { rowPreviewer, type RowPreview } from './preview-rows.ts';
import type { BookWrite } from './records/book-write.ts';
import type { ReadFile } from './stages.ts';
import { allowedUnits } from './tables/column-units.ts';
import type { FileColumn, FileTable } from './tables/table.ts';

export interface ColumnPreview {
  /** The name by which a choice refers to it. */
  readonly heading: string;
  readonly role: Role;
  /** The role that would make it an analyte of the user's own, for each aspect. */
  readonly ownRoles: readonly Role[];
  /** `null` if it takes none, or while the question is open. */
  readonly unit: string | null;
  /** Those that a choice may give it. */
  readonly units: readonly string[];
  readonly unitAssumed: boolean;
  /** The user has corrected it, now or for an earlier file with these headings. */
  readonly corrected: boolean;
  readonly examples: readonly string[];
}

export interface TablePreview {
  readonly sheet: string | null;
  readonly line: number;
  readonly rows: number;
  readonly shownRows: readonly RowPreview[];
  readonly columns: readonly ColumnPreview[];
  /** With one result a row, each analyte that the rows name. It is corrected like a column. */
  readonly analytes: readonly ColumnPreview[];
}

/** The first of a list that may be very long. */
export interface Listed<Item> {
  readonly total: number;
  readonly items: readonly Item[];
}

export interface ImportPreview {
  readonly kind: ImportKind;
  /** No question is open and no fault stands. */
  readonly ready: boolean;
  /** Those that hold anything, to choose one from. */
  readonly sheets: readonly string[];
  readonly tables: readonly TablePreview[];
  /** What a column can be corrected to. */
  readonly roles: readonly RoleOption[];
  readonly questions: readonly ImportQuestion[];
  readonly faults: readonly ImportFault[];
  readonly settings: FileSettings;
  readonly counts: Partial<Record<Effect['code'], number>>;
  /** The records on which the file and the book agree. */
  readonly unchanged: number;
  /** Of a stock file that is ready. */
  readonly story: StockStory | null;
  /** The first of the samples that name no one vessel. */
  readonly unmatched: readonly string[];
  readonly changes: Listed<Change>;
  readonly skipped: Listed<Remark>;
  readonly notes: Listed<Remark>;
}

const MOST_LISTED = 1000;
const MOST_UNMATCHED = 100;
const EXAMPLES = 3;
const LONGEST_EXAMPLE = 60;

const listed = <Item>(items: readonly Item[]): Listed<Item> => ({
  total: items.length,
  items: items.slice(0, MOST_LISTED),
});

function columnPreview(column: FileColumn, { kind, recogniser }: ImportContext): ColumnPreview {
  const { heading, role, units, unitAssumed } = column;
  const name = recogniser.asNewAnalyte(kind === 'orders' ? `${heading} target` : heading)?.name;
  return {
    heading,
    role,
    ownRoles: name === undefined ? [] : ASPECTS[kind].map((aspect) => `${aspect}:${name}` as const),
    unit: onlyOf(units) ?? null,
    units: allowedUnits(role, column.analyte),
    unitAssumed,
    corrected: column.choice !== undefined,
    examples: column.cells.slice(0, EXAMPLES).map(({ text }) => text.slice(0, LONGEST_EXAMPLE)),
  };
}

function tablePreview(
  table: FileTable,
  shownRows: RowPreview[],
  context: ImportContext,
): TablePreview {
  return {
    sheet: table.sheet.name ?? null,
    line: table.place.line ?? 1,
    rows: table.rows.length,
    shownRows,
    columns: table.columns.map((column) => columnPreview(column, context)),
    analytes: [...table.namedColumns.values()].map((column) => columnPreview(column, context)),
  };
}

export function skippedInOrder({ context, tables }: ReadFile<unknown>): Remark[] {
  const ranks = new Map(tables.map(({ sheet }, rank) => [sheet.name, rank]));
  const rankOf = ({ sheet }: ImportPlace): number => ranks.get(sheet) ?? -1;
  return context.findings.skipped.toSorted(
    ({ place: a }, { place: b }) => rankOf(a) - rankOf(b) || (a.line ?? 0) - (b.line ?? 0),
  );
}

function unmatchedIn(skipped: readonly Remark[]): string[] {
  const samples = skipped.flatMap(({ reason }) =>
    reason.code === 'unknownVessel' || reason.code === 'severalVessels' ? reason.params.sample : [],
  );
  return distinct(samples).slice(0, MOST_UNMATCHED);
}

export function previewOf(reading: ReadFile<BookWrite>): ImportPreview {
  const { context, worksheets, tables, records: writes } = reading;
  const { findings } = context;
  const changes = writes.flatMap((write) => write.changes);
  const shownRowsOf = rowPreviewer(findings);
  const counts: ImportPreview['counts'] = {};
  for (const { effect } of changes) counts[effect.code] = (counts[effect.code] ?? 0) + 1;
  return {
    kind: context.kind,
    ready: !findings.blocked,
    sheets: worksheets.flatMap(({ name }) => name ?? []),
    tables: tables
      .slice(0, MOST_LISTED)
      .map((table) => tablePreview(table, shownRowsOf(table), context)),
    roles: roleOptions(context.kind, [...context.analytes.values()]),
    questions: findings.questions,
    faults: findings.faults,
    settings: reading.settings,
    counts,
    unchanged: findings.blocked
      ? 0
      : writes.filter((write) => write.changes.length === 0 && !write.isUncounted).length,
    story: (!findings.blocked && findings.story) || null,
    unmatched: unmatchedIn(findings.skipped),
    changes: listed(changes),
    skipped: listed(skippedInOrder(reading)),
    notes: listed(findings.notes),
  };
}
