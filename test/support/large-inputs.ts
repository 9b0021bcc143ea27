import { IMPORT_LIMITS } from '../../src/domain/import/limits.ts';
import { PROBLEM_LIMITS } from '../../src/domain/problem/schema.ts';
import { rowXml, stylesXml, workbookOf, workbookParts, zipped } from './workbooks.ts';

// For each limit, a sound file of any size in its measure, and within all the other limits.

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** Amounts of at most `most` that add up to `total`. */
const split = (total, most) =>
  many(Math.ceil(total / most), (n) => Math.min(most, total - n * most));
const lines = (...groups) => groups.flat().join('\n');
const dayOf = (index) => new Date(Date.UTC(2000, 0, 1 + index)).toISOString().slice(0, 10);

const STOCK = 'Tank,Capacity (L),Volume (L)';
const ONE_TANK = [STOCK.split(','), ['T0', 1000, 900]];
const SHEET = ONE_TANK.map(rowXml).join('');

/** The vessels that the files of analyses name. */
export const LAB_STOCK = lines(
  STOCK,
  many(200, (n) => `T${n},1000,900`),
);

/** One tank, then a line of figures with no name for each length given. */
const padded = (lengths) =>
  lines(
    `${STOCK},Extra`,
    'T0,1000,900',
    lengths.map((n) => `,,1,${'x'.repeat(n - 5)}`),
  );

const IMPORTS = {
  megabytes: (size) => {
    const start = padded([]).length;
    return padded(split(size - start, 30_000));
  },
  unpackedMegabytes: (size) => {
    const around = Object.values(workbookParts([SHEET])).join('').length;
    const gaps = split(size - around, 100_000).map((n) => `<x/>${' '.repeat(n - 4)}`);
    return workbookOf(SHEET + gaps.join(''));
  },
  sheets: (size) => workbookOf(...many(size, () => SHEET)),
  depth: (size) => workbookOf(SHEET + '<a>'.repeat(size - 1) + '</a>'.repeat(size - 1)),
  numberFormats: (size) =>
    zipped({
      ...workbookParts([SHEET + many(size - 1, (n) => rowXml(['', '', [1, n + 1]])).join('')]),
      'xl/styles.xml': stylesXml(many(size - 1, (n) => `0" L";"${n}"`)),
    }),
  rows: (size) =>
    lines(
      STOCK,
      many(size - 1, (n) => `T${n % 5000},1000,900`),
    ),
  columns: (size) => lines(STOCK + ',x'.repeat(size - 3), `T0,1000,900${',1'.repeat(size - 3)}`),
  cells: (size) =>
    lines(
      STOCK + ',x'.repeat(497),
      split(size - 500, 500).map((n) => `T0,1000,900${','.repeat(n - 3)}1`),
    ),
  characters: (size) => padded([size + 5]),
  rowCharacters: (size) =>
    lines(
      STOCK + ',x'.repeat(20),
      `T0,1000,900${split(size - 11, 30_000)
        .map((n) => ',' + 'x'.repeat(n - 1))
        .join('')}`,
    ),
  fileCharacters: (size) => {
    const row = '<row><c r="C1"><v>1</v></c><c t="s"><v>0</v></c></row>';
    return zipped({
      ...workbookParts([SHEET + row.repeat(Math.floor(size / 32_001))]),
      'xl/sharedStrings.xml': `<sst><si><t>${'x'.repeat(32_000)}</t></si></sst>`,
    });
  },
  titleCharacters: (size) =>
    lines(
      STOCK,
      'T0,1000,900',
      many(Math.floor(size / 200), (n) => `x${n}`.padEnd(200, 'x')),
    ),
  headings: (size) =>
    lines(
      split(size, 8).flatMap((n, table) => [
        `${STOCK},x${table}${',x'.repeat(n - 4)}`,
        `T${table},1000,900`,
      ]),
    ),
  records: (size) =>
    lines(
      `${STOCK},Lot,Variety,Vintage`,
      many(size, (n) => `T${n},1000,900,L${n},Merlot 60% + Malbec 40%,2024`),
    ),
  results: (size) =>
    lines(
      `Tank,Date,${many(10, (n) => `Ester ${'ABCDEFGHIJ'[n]} (mg/L)`).join()}`,
      split(size, 10).map(
        (n, row) => `T${row % 200},${dayOf(Math.floor(row / 200))}${',2.5'.repeat(n)}`,
      ),
    ),
};

const tanks = (count, more = () => ({})) =>
  many(count, (n) => ({ id: `T${n}`, volume: 1000, ...more(n) }));
const wines = (count, more = {}) =>
  many(count, (n) => ({ id: `W${n}`, volume: { min: 500, max: 900 }, ...more }));
const problem = (fields) =>
  JSON.stringify({ format: 1, minTransfer: 10, bases: tanks(1), targets: wines(1), ...fields });
const analytes = (count) => many(count, (n) => ({ id: `a${n}` }));
const byAnalyte = (count, make) => Object.fromEntries(many(count, (n) => [`a${n}`, make(n)]));

/** Wines that each desire a level of every analyte, from tanks that differ in all. */
const profiles = (tankCount, wineCount, analyteCount, more = {}) =>
  problem({
    analytes: analytes(analyteCount),
    bases: tanks(tankCount, (tank) => ({
      analysis: byAnalyte(analyteCount, (n) => 10 + (((tank + 3) * (n + 5)) % 47)),
    })),
    targets: wines(wineCount, {
      specs: byAnalyte(analyteCount, (n) => ({ desired: 25 + (n % 13) })),
    }),
    ...more,
  });

const PROBLEMS = {
  megabytes: (size) => problem({}).padEnd(size, `${' '.repeat(79)}\n`),
  tokenLength: (size) => problem({}) + ' '.repeat(size),
  values: (size) =>
    problem({
      bases: tanks(Math.floor(size / 2004), () => ({
        composition: many(1000, () => ({ share: 0.001 })),
      })),
    }),
  textLength: (size) => problem({ name: 'x'.repeat(size) }),
  analytes: (size) => profiles(10, 1, size),
  bases: (size) => profiles(size, 1, 2),
  preblends: (size) => profiles(3, 1, 2, { preblends: many(size, (n) => ({ id: `P${n}` })) }),
  targets: (size) =>
    profiles(3, size, 2, {
      bases: tanks(3, (n) => ({ volume: 1e6, analysis: { a0: 10 * n, a1: 20 + n } })),
    }),
  listLength: (size) =>
    problem({ targets: wines(1, { shares: many(size, (n) => ({ vintage: n, max: 1 })) }) }),
  routes: (size) => profiles(Math.floor(size / 100), 100, 2),
  coefficients: (size) => profiles(Math.floor(size / 1000), 20, 49),
  comparisons: (size) =>
    problem({
      bases: tanks(Math.floor(size / 1e6), () => ({
        composition: many(1000, (n) => ({ vintage: n, share: 0.001 })),
      })),
      targets: wines(1, { shares: [{ vintage: many(998, (n) => n + 500), max: 0.9 }] }),
    }),
};

/** How far past its limit a file must be asked for, where its size cannot be set exactly. */
const STEPS = {
  megabytes: 10,
  unpackedMegabytes: 10,
  cells: 4,
  fileCharacters: 32_001,
  titleCharacters: 200,
  headings: 4,
  values: 2004,
  routes: 100,
  coefficients: 1000,
  comparisons: 1e6,
};
/** The headings of the one table count too, as do the few values around the bases. */
const SPARED = { titleCharacters: 200, values: 2004 };

function inputs(makers, limits, kindOf) {
  return Object.entries(makers).map(([measure, make]) => {
    const limit = limits[measure];
    const size = /megabytes/i.test(measure) ? limit * 1e6 : limit;
    return {
      kind: kindOf(measure),
      measure,
      limit,
      atLimit: () => Buffer.from(make(size - (SPARED[measure] ?? 0))),
      pastLimit: () => Buffer.from(make(size + (STEPS[measure] ?? 1))),
    };
  });
}

export const LARGE_INPUTS = [
  ...inputs(IMPORTS, IMPORT_LIMITS, (measure) => (measure === 'results' ? 'analyses' : 'stock')),
  ...inputs(PROBLEMS, PROBLEM_LIMITS, () => 'problem'),
];
