import { Refusal } from '../../domain/failures/failure.ts';
import type { ColumnChoice } from '../../domain/import/choices.ts';
import type { Remark } from '../../domain/import/remarks.ts';
import type { Book } from '../store/book.ts';
import { recallLayout, rememberColumn } from '../store/records/layouts.ts';
import type { Db } from '../store/sql.ts';
import { draftImport, type ImportDraft, type ImportRequest } from './draft.ts';
import { type ImportPreview, previewOf, skippedInOrder } from './preview.ts';

function draftIn(book: Book, db: Db, request: ImportRequest): ImportDraft {
  const layouts = new Map<string, ColumnChoice[]>();
  return draftImport(request, book.cellar(), (layout) => {
    const choices = layouts.get(layout) ?? recallLayout(db, request.kind, layout);
    layouts.set(layout, choices);
    return choices;
  });
}

function refuseIfBlocked({ file }: ImportRequest, { context: { findings } }: ImportDraft): void {
  if (!findings.blocked) return;
  const { faults, questions } = findings;
  throw new Refusal({ code: 'import.refused', params: { file: file.name, faults, questions } });
}

function write(db: Db, { context, tables, writes }: ImportDraft): void {
  for (const write of writes) write.apply(db);
  for (const { layout, columns, namedColumns } of tables) {
    for (const { choice } of [...columns, ...namedColumns.values()]) {
      if (choice) rememberColumn(db, context.kind, layout, choice);
    }
  }
}

/** What importing would do. Questions and faults are part of the answer. */
export function previewImport(book: Book, request: ImportRequest): ImportPreview {
  return previewOf(book.read((db) => draftIn(book, db, request)));
}

/** The draft of an import that leaves nothing open. Any other is refused. */
function checkedDraft(book: Book, request: ImportRequest): ImportDraft {
  const draft = book.read((db) => draftIn(book, db, request));
  refuseIfBlocked(request, draft);
  return draft;
}

/** Imports all of a file or none of it, after a backup, and tells what it did. */
export function applyImport(
  book: Book,
  request: ImportRequest,
  { dryRun = false } = {},
): ImportPreview {
  const seen = checkedDraft(book, request);
  const changesBook = seen.writes.some((write) => write.changes.length > 0);
  const applied = book.change(
    (db) => {
      // Another process may have written since the book was read.
      const draft = book.cellar() === seen.context.cellar ? seen : draftIn(book, db, request);
      refuseIfBlocked(request, draft);
      write(db, draft);
      return draft;
    },
    { dryRun, backup: changesBook ? 'import' : undefined },
  );
  return previewOf(applied);
}

export interface FileResults {
  /** In the file's own units. */
  readonly rows: readonly {
    readonly sample: string;
    readonly date: string;
    readonly analyte: string;
    readonly value: number;
    readonly qualifier?: '<' | '>';
  }[];
  readonly skipped: readonly Remark[];
  readonly notes: readonly Remark[];
}

/** The results of a file of analyses, for which neither their units nor a book are needed. */
export function readResults(book: Book, request: ImportRequest): FileResults {
  const draft = checkedDraft(book, { ...request, lenient: true });
  const rows = draft.results.map(({ sample, date, analyte, value, qualifier }) => ({
    sample,
    date,
    analyte: analyte.id,
    value,
    ...(qualifier && { qualifier }),
  }));
  return { rows, skipped: skippedInOrder(draft), notes: draft.context.findings.notes };
}
