import { Refusal } from '../../domain/failures/failure.ts';
import type { Remark } from '../../domain/import/consequences.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { Book } from '../store/book.ts';
import { rememberColumn } from '../store/records/layouts.ts';
import type { Db } from '../store/sql.ts';
import { saveAdopted } from './file-settings.ts';
import { previewOf, skippedInOrder, type ImportPreview } from './preview.ts';
import { ofPresentWines } from './records/analyses/exported-results.ts';
import { ofKnownVessels } from './records/analyses/known-vessels.ts';
import { readAnalyses, type FileResult } from './records/analyses/read-analyses.ts';
import { oneResultEach } from './records/analyses/replicates.ts';
import { resultWrites } from './records/analyses/result-writes.ts';
import type { BookWrite } from './records/book-write.ts';
import { orderWrites } from './records/orders/order-writes.ts';
import { stockWrites } from './records/stock/stock-writes.ts';
import { readFile, type ImportRequest, type ReadFile, type RecordReader } from './stages.ts';

const WRITES: Record<ImportKind, RecordReader<BookWrite>> = {
  stock: stockWrites,
  analyses: resultWrites,
  orders: orderWrites,
};

function read<Item>(book: Book, request: ImportRequest, last: RecordReader<Item>): ReadFile<Item> {
  return book.read((db) => readFile(db, book.cellar(), request, last));
}

/** Refuses a file that has a fault or leaves a question open. */
function settled<Item>(reading: ReadFile<Item>, { file }: ImportRequest): ReadFile<Item> {
  const { blocked, faults, questions } = reading.context.findings;
  if (!blocked) return reading;
  throw new Refusal({ code: 'import.refused', params: { file: file.name, faults, questions } });
}

function write(db: Db, { context, tables, settings, records }: ReadFile<BookWrite>): void {
  saveAdopted(db, context.cellar, settings.adopted);
  for (const record of records) record.apply(db);
  for (const { layout, columns, namedColumns } of tables) {
    for (const { choice } of [...columns, ...namedColumns.values()]) {
      if (choice) rememberColumn(db, context.kind, layout, choice);
    }
  }
}

/** What importing would do. Questions and faults are part of the answer. */
export function previewImport(book: Book, request: ImportRequest): ImportPreview {
  return previewOf(read(book, request, WRITES[request.kind]));
}

/** Imports all of a file or none of it, after a backup, and tells what it did. */
export function applyImport(
  book: Book,
  request: ImportRequest,
  { dryRun = false } = {},
): ImportPreview {
  const writesOf = WRITES[request.kind];
  const seen = settled(read(book, request, writesOf), request);
  const changesBook = seen.records.some(({ changes }) => changes.length > 0);
  const applied = book.change(
    (db) => {
      // Another process may have written since the book was read.
      const cellar = book.cellar();
      const current =
        cellar === seen.context.cellar ? seen : readFile(db, cellar, request, writesOf);
      write(db, settled(current, request));
      return current;
    },
    { dryRun, backup: changesBook ? 'import' : undefined },
  );
  return previewOf(applied);
}

export interface ResultsOfFile {
  /** In the file's own units. */
  readonly rows: readonly (Pick<FileResult, 'sample' | 'date' | 'value' | 'qualifier'> & {
    readonly analyte: string;
  })[];
  readonly skipped: readonly Remark[];
  readonly notes: readonly Remark[];
}

/** The results of a file of analyses, for which neither their units nor a book are needed. */
export function readResults(book: Book, request: ImportRequest): ResultsOfFile {
  const reading = read(book, request, (tables, context) => {
    const all = ofPresentWines(readAnalyses(tables, context));
    return oneResultEach(context.cellar.vessels.length > 0 ? ofKnownVessels(all, context) : all);
  });
  const { records, context } = settled(reading, request);
  const rows = records.map(({ sample, date, analyte, value, qualifier }) => ({
    sample,
    date,
    analyte: analyte.id,
    value,
    ...(qualifier && { qualifier }),
  }));
  return { rows, skipped: skippedInOrder(reading), notes: context.findings.notes };
}
