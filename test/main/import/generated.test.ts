import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { applyImport, previewImport, readResults } from '../../../src/main/import/importer.ts';
import { Book } from '../../../src/main/store/book.ts';
import { failureOf } from '../../support/book.ts';
import { fuzzing, INHERITED_NAMES } from '../../support/fuzzing.ts';
import { requestOf } from '../../support/importing.ts';
import { rowXml, workbookOf } from '../../support/workbooks.ts';

// Known records are written as people's programs write them, with none of the application's code.

const LOCALES = [
  { locale: 'en-GB', language: 0, choices: { decimal: '.', dates: 'dmy' } },
  { locale: 'en-US', language: 0, choices: { decimal: '.', dates: 'mdy' } },
  { locale: 'fr-FR', language: 1, choices: { decimal: ',', dates: 'dmy' } },
  { locale: 'de-DE', language: 0, choices: { decimal: ',', dates: 'dmy' } },
  { locale: 'de-CH', language: 1, choices: { decimal: '.', dates: 'dmy' } },
];

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8, marked and decomposed': (text) => Buffer.from(`\ufeff${text.normalize('NFD')}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) =>
    Buffer.from(text.replaceAll('\u202f', '\xa0').replaceAll('’', '\x92'), 'latin1'),
};

const habits = fc.record({
  country: fc.constantFrom(...LOCALES),
  format: fc.constantFrom('xlsx', ...Object.keys(ENCODINGS)),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  useGrouping: fc.boolean(),
  dateStyle: fc.constantFrom('short', 'medium'),
  title: fc.constantFrom([], [['Domaine fictif']], [['Cave, bâtiment 2'], ['']]),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
});

function fileOf(headings, rows, { country, format, useGrouping, dateStyle, title, order, ...csv }) {
  const write = (cell) => {
    if (cell instanceof Date)
      return cell.toLocaleDateString(country.locale, { dateStyle, timeZone: 'UTC' });
    if (typeof cell !== 'number' || format === 'xlsx') return cell;
    return cell.toLocaleString(country.locale, { useGrouping });
  };
  const table = [headings.map((names) => names.at(-country.language)), ...rows];
  const lines = [...title, ...table.map((row) => order.map((index) => write(row[index])))];
  if (format === 'xlsx') return workbookOf(lines.map(rowXml).join(''));
  return ENCODINGS[format](Papa.unparse(lines, csv));
}

/** Results are read with no vessels in the book, which a preview would find fault with. */
function openPointsOf(book, request) {
  if (request.kind !== 'analyses') return previewImport(book, request);
  const failure = failureOf(() => readResults(book, request));
  return { ready: !failure, faults: failure?.params.faults ?? [] };
}

/** Holds that a file gives the truth once its questions are answered, and never anything else. */
function holds(kind, headings, rowsOf, read, seed) {
  const property = fc.property(rowsOf, habits, (rows, habit) => {
    const book = Book.inMemory();
    const bytes = fileOf(headings, rows, habit);
    const { ready, faults } = openPointsOf(book, requestOf(kind, bytes));
    expect(faults).toEqual([]);
    expect(read(book, requestOf(kind, bytes, ready ? {} : habit.country.choices))).toEqual(rows);
    book.close();
  });
  fc.assert(property, fuzzing(seed, 60));
}

const decimal = (min, max, places) =>
  fc.integer({ min: min * 10 ** places, max: max * 10 ** places }).map((n) => n / 10 ** places);
const code = fc.oneof(
  fc.stringMatching(/^(C|TK-|Fût |0)[1-9]\d{0,2}$/),
  fc.constantFrom(...INHERITED_NAMES),
);
const name = fc
  .string({ unit: fc.constantFrom('x', 'é', ',', ';', '"', '|', ' y', '<b>', '&'), maxLength: 6 })
  .map((rest) => `Cuvée${rest}`);
const day = fc.integer({ min: 18_300, max: 22_000 }).map((days) => new Date(days * 86_400_000));
const recordsOf = (...columns) =>
  fc.uniqueArray(fc.tuple(code, ...columns), {
    selector: ([key]) => key,
    minLength: 1,
    maxLength: 5,
  });

it('reads any stock as it was written', () => {
  const headings = [
    ['Tank', 'Cuve'],
    ['Capacity (L)', 'Capacité (L)'],
    ['Volume (L)'],
    ['Lot'],
    ['Variety', 'Cépage'],
    ['Price per L', 'Prix par L'],
  ];
  const variety = fc.constantFrom('Merlot', 'Sémillon', 'Petit Verdot', 'constructor');
  const rows = recordsOf(
    decimal(5000, 90_000, 0),
    decimal(200, 5000, 1),
    name,
    variety,
    decimal(1, 9, 3),
  );
  const read = (book, request) => {
    applyImport(book, request);
    const { holdings } = book.cellar();
    return holdings
      .toSorted((a, b) => a.vessel.id - b.vessel.id)
      .map(({ vessel, volume, lot }) => [
        vessel.code,
        vessel.capacity / 1000,
        volume / 1000,
        lot.name,
        lot.composition[0].variety,
        lot.price,
      ]);
  };
  holds('stock', headings, rows, read, 31);
});

it('reads any analyses as they were written', () => {
  const headings = [
    ['Sample', 'Échantillon'],
    ['Date'],
    ['Alcohol (% vol)', 'TAV (% vol)'],
    ['pH'],
    ['3MH (ng/L)'],
    ['__proto__ (g/L)'],
  ];
  const rows = recordsOf(
    day,
    decimal(9, 16, 2),
    decimal(3, 4, 3),
    decimal(1, 4000, 0),
    decimal(0, 9, 3),
  );
  const read = (book, request) =>
    [...Map.groupBy(readResults(book, request).rows, ({ sample }) => sample)].map(
      ([sample, results]) => [
        sample,
        new Date(results[0].date),
        ...['alcohol', 'ph', '3MH', 'proto'].map(
          (id) => results.find(({ analyte }) => analyte === id)?.value,
        ),
      ],
    );
  holds('analyses', headings, rows, read, 32);
});

it('reads any orders as they were written', () => {
  const headings = [
    ['Order', 'Commande'],
    ['Customer', 'Client'],
    ['Due date', 'Livraison'],
    ['Volume (L)'],
    ['Alcohol min', 'TAV min'],
    ['pH max'],
  ];
  const rows = recordsOf(name, day, decimal(200, 90_000, 0), decimal(9, 16, 1), decimal(3, 4, 3));
  const read = (book, request) => {
    applyImport(book, request);
    return book.cellar().orders.map(({ reference, customer, dueDate, volume, profile }) => {
      const spec = (id) => profile.specs.find(({ analyteId }) => analyteId === id);
      return [
        reference,
        customer,
        new Date(dueDate),
        volume.desired / 1000,
        spec('alcohol').min,
        spec('ph').max,
      ];
    });
  };
  holds('orders', headings, rows, read, 33);
});
