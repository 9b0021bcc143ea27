import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { describeFailure } from '../../src/domain/failures/failure.ts';
import { applyImport, previewImport, readResults } from '../../src/main/import/importer.ts';
import { Book } from '../../src/main/store/book.ts';
import { failureOf } from './book.ts';

export const TODAY = '2026-12-01';

export const inputPath = (name) => join(import.meta.dirname, '../fixtures/inputs', name);
export const input = (name) => readFileSync(inputPath(name));

export const lines = (...rows) => rows.join('\n');

export const requestOf = (kind, contents, choices = {}) => ({
  kind,
  file: {
    name: 'file.csv',
    bytes: typeof contents === 'string' ? Buffer.from(contents) : contents,
  },
  choices,
  today: TODAY,
});

/** Ways to import into a book, by default an empty one in memory. */
export function importing(book = Book.inMemory()) {
  onTestFinished(() => book.close());
  const apply = (...request) => applyImport(book, requestOf(...request));
  return {
    book,
    apply,
    preview: (...request) => previewImport(book, requestOf(...request)),
    /** The message that the import is refused with. */
    refusal: (...request) => {
      const failure = failureOf(() => apply(...request));
      return failure && describeFailure(failure, 'en');
    },
    /** Each result as "sample date analyte value". */
    results: (contents, choices) =>
      readResults(book, requestOf('analyses', contents, choices)).rows.map(
        ({ sample, date, analyte, value, qualifier = '' }) =>
          `${sample} ${date} ${analyte} ${qualifier}${value}`,
      ),
    held: (code) => book.cellar().holdings.find(({ vessel }) => vessel.code === code),
    litres: () =>
      Object.fromEntries(
        book.cellar().holdings.map(({ vessel, volume }) => [vessel.code, volume / 1000]),
      ),
  };
}

export const reasonsOf = (remarks) =>
  remarks.items.map(({ place, reason }) => `${place.line} ${reason.code}`);

/** A book in memory with wine in these tanks. */
export function stockedWith(...codes) {
  const session = importing();
  session.apply(
    'stock',
    lines(
      'Tank,Capacity (L),Volume (L),Lot',
      ...codes.map((code) => `${code},1000,900,Lot ${code}x`),
    ),
  );
  return session;
}
