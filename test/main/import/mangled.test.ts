import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { resultSchema } from '../../../src/domain/book/analyses/result.ts';
import { lotSchema } from '../../../src/domain/book/ledger/lot.ts';
import { vesselSchema } from '../../../src/domain/book/ledger/vessel.ts';
import { orderSchema } from '../../../src/domain/book/orders/order.ts';
import { withAnswer } from '../../../src/domain/import/choices.ts';
import { FIELDS } from '../../../src/domain/import/fields.ts';
import { textsFor } from '../../../src/domain/language/texts.ts';
import { applyImport, previewImport } from '../../../src/main/import/importer.ts';
import { decodeText } from '../../../src/main/import/worksheets/decode.ts';
import { readWorksheets } from '../../../src/main/import/worksheets/read-worksheets.ts';
import { Book } from '../../../src/main/store/book.ts';
import { failureOf } from '../../support/book.ts';
import { expectClear, fuzzing, INHERITED_NAMES, mangled } from '../../support/fuzzing.ts';
import { input, requestOf } from '../../support/importing.ts';
import { zipped } from '../../support/workbooks.ts';

const CELLS = [
  ...[
    '',
    '0',
    '1',
    '-1',
    '12.5',
    '1,048',
    '5000',
    '1e9',
    '9999999999',
    '1e-320',
    '0.0001',
    '100%',
    '0%',
  ],
  ...[
    '<0.5',
    '>50',
    'ND',
    '12-13',
    '13 ± 0.5',
    '5 ± 900%',
    'max 2',
    '1e9 hL',
    '3 gal',
    '1e9 g/100mL',
  ],
  ...['2026-03-04', '03/04/2026', '31/12/99', '46000', '2024', '2024/2025', '10:30'],
  ...[
    'C01',
    'c 1',
    'Total',
    'Mean',
    'SD',
    'idem',
    '"',
    'R',
    'rosé',
    'yes',
    'open',
    'EU',
    'hL',
    'pH',
    'price',
  ],
  ...[
    'Merlot',
    'Merlot 60% + Malbec 40%',
    'Merlot 0%',
    'Merlot / merlot',
    '"" 50%',
    '[] 50%',
    '-',
    '?',
    '\u0301',
  ],
  ...INHERITED_NAMES,
];
const PIECES = [
  ...CELLS,
  ';',
  ',',
  '\t',
  '\n',
  '%',
  '(',
  ')',
  ' max',
  '\0',
  '\ud83c',
  'x'.repeat(201),
];

/** With the first answer to each question, as a user in a hurry would give. */
function answered(book, request) {
  let { choices } = request;
  for (let round = 0; round < 4; round++) {
    const { questions } = previewImport(book, { ...request, choices });
    const answers = questions.flatMap(({ answers }) => answers.slice(0, 1));
    if (answers.length === 0) break;
    choices = answers.reduce((all, answer) => withAnswer(all, answer.choices), choices);
  }
  return { ...request, choices };
}

/** Whatever is imported could have been typed into the forms, and so can be edited there. */
function expectEditable({ vessels, operations, orders, results }) {
  const draftOf = (record) =>
    Object.fromEntries(Object.entries(record).filter(([key]) => key !== 'id'));
  for (const vessel of vessels) vesselSchema.parse(draftOf(vessel));
  for (const { lot } of operations) lotSchema.optional().parse(lot);
  for (const order of orders) orderSchema.parse(draftOf(order));
  for (const result of results) resultSchema.parse(result);
}

function expectImportOrRefusal(kind, contents) {
  const book = Book.inMemory();
  if (kind === 'analyses') applyImport(book, requestOf('stock', input('cellar-stock.csv')));
  let request;
  const failure = failureOf(() =>
    applyImport(book, (request = answered(book, requestOf(kind, contents)))),
  );
  if (failure) {
    expect(failure.code, JSON.stringify(failure)).toBe('import.refused');
    expectClear(failure);
  } else {
    expectEditable(book.cellar());
    expect(applyImport(book, request).counts).toEqual({});
  }
  book.close();
}

describe('is imported once and for all, or refused clearly', () => {
  it.each([
    ['stock', 'cellar-stock.csv'],
    ['analyses', 'cellar-lab.csv'],
    ['analyses', 'lab-replicates.csv'],
    ['analyses', 'lab-french-blocks.csv'],
    ['analyses', 'lab-long.tsv'],
    ['orders', 'cellar-orders.csv'],
  ])('%s: a mangled %s', (kind, name) => {
    const texts = mangled(decodeText({ name, bytes: input(name) }), PIECES);
    fc.assert(
      fc.property(texts, (text) => expectImportOrRefusal(kind, text)),
      fuzzing(21, 15),
    );
  });

  it.each([
    ['stock', ['Tank', 'Capacity (L)', 'Volume (L)'], ['5000', '4000']],
    ['analyses', ['Tank', 'Date'], ['2026-03-04']],
    ['orders', ['Reference', 'Volume (L)'], ['4000']],
  ])('%s: any cell under any heading', (kind, needed, figures) => {
    const analytes = ['Alcohol', 'pH', 'TA', 'Sugar (g/L)', 'Density', 'constructor (mg/L)'];
    const aspects = kind === 'orders' ? [' min', ' max', ' target', ' weight'] : [''];
    const heading = fc.constantFrom(
      ...FIELDS[kind].map((field) => textsFor('en').fieldNames[field]),
      ...analytes.flatMap((analyte) => aspects.map((aspect) => analyte + aspect)),
    );
    const tables = fc.uniqueArray(heading, { minLength: 1, maxLength: 3 }).chain((others) => {
      const row = fc.tuple(
        fc.constantFrom('C01', 'C02', 'C03'),
        ...figures.map((figure) =>
          fc.oneof({ arbitrary: fc.constant(figure), weight: 5 }, fc.constantFrom(...CELLS)),
        ),
        ...others.map(() => fc.constantFrom(...CELLS)),
      );
      return fc
        .array(row, { minLength: 1, maxLength: 2 })
        .map((rows) => [[...needed, ...others], ...rows]);
    });
    const textOf = (rows) =>
      rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\n');
    fc.assert(
      fc.property(tables.map(textOf), (text) => expectImportOrRefusal(kind, text)),
      fuzzing(22, 40),
    );
  });
});

describe('a damaged file', () => {
  const sheetsOrRefusal = (bytes) => {
    let sheets;
    const failure = failureOf(() => (sheets = readWorksheets({ name: 'file', bytes })));
    if (failure) expectClear(failure);
    return sheets;
  };
  const workbook = () =>
    writeXlsxFile([
      ['Tank', 'Date', 'Alcohol'],
      [
        { value: 'C01', rowSpan: 2 },
        { value: new Date('2026-04-03'), format: 'dd/mm/yyyy' },
        { value: 0.135, format: '0.0%' },
      ],
      [null, '2026-04-04', 12.5],
    ]).toBuffer();

  it('of any bytes gives rows or a refusal', () => {
    const start = fc.constantFrom(
      '',
      'PK\x03\x04',
      '\xff\xfe',
      '\xef\xbb\xbf',
      'sep=',
      'Tank,Volume\n',
    );
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(',;\t"\n\r \0')));
    const property = fc.property(start, fc.array(byte, { maxLength: 60 }), (first, rest) => {
      const sheets = sheetsOrRefusal(
        Buffer.concat([Buffer.from(first, 'latin1'), Buffer.from(rest)]),
      );
      expect(sheets?.every(({ rows }) => rows.length > 0) ?? true).toBe(true);
    });
    fc.assert(property, fuzzing(23, 400));
  });

  it('never gives a workbook other figures, whichever byte is changed', async () => {
    const parts = Object.entries(unzipSync(await workbook())).map(([path, xml]) => [
      path,
      strFromU8(xml),
    ]);
    const originals = [await workbook(), zipped(Object.fromEntries(parts), 0)];
    const truth = sheetsOrRefusal(originals[0]);
    const changes = [
      fc.constantFrom(...originals),
      fc.noBias(fc.nat()),
      fc.integer({ min: 1, max: 255 }),
    ];
    const property = fc.property(...changes, (original, at, bits) => {
      const bytes = Buffer.from(original);
      bytes[4 + (at % (bytes.length - 4))] ^= bits;
      expect(sheetsOrRefusal(bytes) ?? truth).toEqual(truth);
    });
    fc.assert(property, fuzzing(24, 300));
  });

  it('with any XML in a workbook is imported or refused', async () => {
    const parts = Object.entries(unzipSync(await workbook())).map(([path, xml]) => [
      path,
      strFromU8(xml),
    ]);
    const values = [
      '',
      '0',
      '-1',
      '1.5',
      '1e999',
      '1e307',
      'x',
      'ZZZ9',
      'A0:B9999999999',
      '_xD800_',
      's',
      'b',
      ...INHERITED_NAMES,
    ];
    const edit = fc.tuple(fc.noBias(fc.nat(150)), fc.constantFrom(...values));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      const replacements = new Map(edits);
      let count = 0;
      const edited = parts
        .filter(([path]) => path.startsWith('xl/'))
        .map(([path, xml]) => [
          path,
          xml.replace(/(?<==")[^"]*|(?<=>)[^<]+/g, (value) => replacements.get(count++) ?? value),
        ]);
      expectImportOrRefusal('analyses', zipped(Object.fromEntries(edited)));
    });
    fc.assert(property, fuzzing(25, 40));
  });
});
