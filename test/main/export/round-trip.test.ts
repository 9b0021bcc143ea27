import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { settingsSchema } from '../../../src/domain/book/settings.ts';
import { oneLine } from '../../../src/domain/import/cells/text.ts';
import { BOOK_TABLES, EXPORT_FORMATS } from '../../../src/domain/import/export-table.ts';
import { IMPORT_KINDS } from '../../../src/domain/import/fields.ts';
import { LANGUAGES } from '../../../src/domain/language/language.ts';
import { TABLES_OF_BOOK } from '../../../src/main/export/book-tables.ts';
import { tableFile } from '../../../src/main/export/table-file.ts';
import { templateTable } from '../../../src/main/export/templates.ts';
import { readWorksheets } from '../../../src/main/import/worksheets/read-worksheets.ts';
import { Book } from '../../../src/main/store/book.ts';
import { createDemo } from '../../../src/main/store/demo.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { saveOrder } from '../../../src/main/store/records/orders.ts';
import { saveResult } from '../../../src/main/store/records/results.ts';
import { saveSettings } from '../../../src/main/store/records/settings.ts';
import { saveStyle } from '../../../src/main/store/records/styles.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { L, operation, order, result, tank } from '../../support/book.ts';
import { importing, TODAY } from '../../support/importing.ts';

const DIALECTS = LANGUAGES.flatMap((language) =>
  EXPORT_FORMATS.map((format) => ({ language, format })),
);
const FORMULAS = ['=1+1', '+33 5', '-2+3', '@SUM(A1)', '＝A1', "'=A1", '=HYPERLINK("x";"y")'];

const exported = async (book, table, { language, format }) =>
  (await tableFile(TABLES_OF_BOOK[table](book.cellar(), language), format, language)).bytes;

/** A new book knows neither a vessel's earlier wines nor how the present one came there. */
const withoutHistory = ({ rows, ...table }) =>
  table.headings.at(-1) === 'Applies to'
    ? rows.filter((row) => row.at(-1) !== 'earlier wine').map((row) => row.slice(0, -1))
    : { ...table, rows };

/** Imported into the same book the files change nothing, and into an empty one they rebuild it. */
async function expectRoundTrip(book, dialect) {
  const [same, copy] = [importing(book), importing()];
  const { settings, styles } = book.cellar();
  copy.book.change((db) => {
    saveSettings(db, settings);
    for (const style of styles) saveStyle(db, style);
  });
  for (const kind of IMPORT_KINDS) {
    const bytes = await exported(book, kind, dialect);
    expect(same.apply(kind, bytes)).toMatchObject({
      changes: { items: [] },
      skipped: { items: [] },
    });
    copy.apply(kind, bytes);
    const [original, rebuilt] = [book, copy.book].map((each) =>
      withoutHistory(TABLES_OF_BOOK[kind](each.cellar(), 'en')),
    );
    expect(rebuilt).toEqual(original);
  }
}

/** A book in which these texts are codes, lots, varieties, origins, customers and notes. */
function bookNamed(texts, volumeUnit = 'L', amount = 1.048) {
  const book = Book.inMemory();
  book.change((db) => {
    saveSettings(db, settingsSchema.parse({ volumeUnit }));
    for (const text of texts) {
      const id = saveVessel(db, tank(text, 5000, { note: text }));
      const composition = [{ variety: text, vintage: 2025, origin: text, share: 1 }];
      const lot = { name: text, price: amount, composition };
      addOperation(db, operation('opening', 1, id, { volume: Math.round(amount * L), lot }));
      saveResult(db, result(id, 2, '3MH', amount, '<'));
      const claims = { varieties: [text], origin: text };
      saveOrder(
        db,
        order({ reference: text, customer: text, note: text, maxPrice: amount, claims }),
      );
    }
  });
  return book;
}

describe.each(DIALECTS)('$format in $language', (dialect) => {
  it('brings the demo cellar back', () =>
    expectRoundTrip(createDemo(TODAY, dialect.language), dialect));

  it('brings back texts that look like anything else', () => {
    const texts = [
      ...FORMULAS,
      '0010',
      '10',
      '1E5',
      '3/4',
      'Total',
      'Mean',
      'QC 1',
      'idem',
      '-',
      'n/a',
      'a;b',
      'a, "b"',
      'Page 1',
      'all',
      '_x0041_',
      '<b>&amp;]]>',
    ];
    return expectRoundTrip(bookNamed(texts), dialect);
  });

  it('brings back any name and amount, in any unit', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'aé0 1=+-@\'",;%|/<&.'), minLength: 1, maxLength: 6 })
      .map(oneLine)
      .filter(Boolean);
    const amount = fc.integer({ min: 1, max: 4_000_000 }).map((thousandths) => thousandths / 1000);
    await fc.assert(
      fc.asyncProperty(text, fc.constantFrom('L', 'hL', 'gal'), amount, (name, unit, value) =>
        expectRoundTrip(bookNamed([name], unit, value), dialect),
      ),
      { seed: 31, numRuns: 5 },
    );
  });

  it.each(BOOK_TABLES)('writes no formula in the %s', async (table) => {
    const bytes = await exported(bookNamed(FORMULAS), table, dialect);
    const [{ rows }] = readWorksheets({ name: table, bytes });
    expect(rows.flatMap(({ cells }) => cells.map(({ text }) => text))).toEqual(
      expect.arrayContaining(FORMULAS),
    );
    if (dialect.format === 'csv') expect(strFromU8(bytes)).not.toMatch(/(^|[,;])"?[-=+@＝]/m);
    else expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });

  it('has templates that import with nothing skipped, asked or assumed', async () => {
    const { apply, book } = importing();
    for (const kind of IMPORT_KINDS) {
      const { bytes } = await tableFile(
        templateTable(kind, dialect.language),
        dialect.format,
        dialect.language,
      );
      expect(apply(kind, bytes)).toMatchObject({ skipped: { items: [] }, notes: { items: [] } });
    }
    const { vessels, results, orders } = book.cellar();
    expect([vessels.length, results.length, orders.length]).toEqual([3, 16, 1]);
  });
});

it('writes converted figures as they were entered', () => {
  const { apply, book } = importing();
  const adopt = ['units'];
  apply('stock', 'Tank,Capacity (gal),Volume (gal),Price (per gal)\nT1,2000,1400.5,7', { adopt });
  apply('analyses', 'Tank,Date,TA (g/L tartaric)\nT1,2026-12-01,6', { adopt });
  const cellsOf = (kind) => TABLES_OF_BOOK[kind](book.cellar(), 'en').rows[0];
  expect(cellsOf('stock')).toEqual(expect.arrayContaining([2000, 1400.5, 7]));
  expect(cellsOf('analyses')).toContain(6);
});
