import Database from 'better-sqlite3';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { genealogyOf } from '../../src/domain/tracing/genealogy.ts';
import { encode } from '../../src/domain/wire.ts';
import { applyImport } from '../../src/main/import/importer.ts';
import { OpenBooks } from '../../src/main/store/open-books.ts';
import { writeLargeBook, writeStock } from './large-book.ts';

const SIZE = { vessels: 500, results: 20_000, operations: 5000 };
const IMPORTED_VESSELS = 4000;
const RUNS = 3;
const CALLS = {
  'cellar.overview': undefined,
  'vessels.page': { id: 1 },
  'operations.list': undefined,
  'analyses.grid': undefined,
  'orders.list': undefined,
  'settings.page': undefined,
  'orders.problem': undefined,
  'lots.list': undefined,
  'register.read': { from: '2024-01-01', to: '2024-12-31' },
};

const folder = mkdtempSync(join(tmpdir(), 'assemblage-bench-'));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median milliseconds of `work`, each run after `prepare`: elapsed, then of processor time. */
function time(work, prepare = () => {}) {
  const runs = Array.from({ length: RUNS }, () => {
    prepare();
    const [start, used] = [performance.now(), process.threadCpuUsage()];
    work();
    const { user, system } = process.threadCpuUsage(used);
    return [performance.now() - start, (user + system) / 1000];
  });
  return [0, 1].map((index) => median(runs.map((run) => run[index])));
}

function megabytesHeldBy(work) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const held = work();
  const megabytes = (heap() - before) / 1e6;
  // Used after the measure, so that it is not collected before.
  return held ? [megabytes] : [];
}

function readPlainly(path) {
  const db = new Database(path, { readonly: true });
  const tables = ['vessel', 'result', 'operation_version', 'operation_draw', 'operation_part'];
  const rows = tables.map((table) => db.prepare(`SELECT * FROM ${table}`).all());
  db.close();
  return rows;
}

function checkQuickly(path) {
  const db = new Database(path);
  db.pragma('quick_check');
  db.close();
}

/** One more order, planned on the whole cellar, and made from ten tanks in a new vessel. */
function issueSheet(run) {
  const vesselId = run('vessels.save', { vessel: { code: 'New', capacity: 5_000_000 } });
  const order = { reference: 'Bulk', volume: { desired: 5_000_000 } };
  const choice = { orderIds: [run('orders.save', { order })] };
  const { problem, orderIds, vesselIds } = run('orders.problem', choice);
  const transfers = problem.bases
    .filter(({ volume }) => volume > 1000)
    .slice(0, 10)
    .map(({ id }) => ({ from: id, to: 'Bulk', volume: 500 }));
  return run('sheets.issue', {
    origin: { kind: 'plan', brief: { problem, orderIds, vesselIds }, transfers },
    destinations: [{ blend: 'Bulk', vesselIds: [vesselId] }],
    transfers,
    language: 'en',
  });
}

function measure(scale) {
  const size = Object.fromEntries(Object.entries(SIZE).map(([key, count]) => [key, count * scale]));
  const books = new OpenBooks(join(folder, `${scale}.sqlite`), { create: true });
  books.own().change((db) => writeLargeBook(db, size));
  const handlers = createHandlers({ books });
  const run = (name, argument) => handlers[name].run(handlers[name].argument.parse(argument));
  const call = (name, argument) => encode(run(name, argument));
  const close = () => books.close();

  const figures = {
    'peer: plain SQLite read': time(() => readPlainly(books.path)),
    'peer: SQLite’s quick_check': time(() => checkQuickly(books.path)),
    'open and check for damage': time(() => books.own(), close),
    'back up': time(() => books.own().backups.makeNow()),
  };
  for (const [name, argument] of Object.entries(CALLS)) {
    figures[name] = time(() => call(name, argument), close);
  }
  const { lots } = genealogyOf(books.own().cellar());
  for (const [age, { id }] of Object.entries({ oldest: lots[0], newest: lots.at(-1) })) {
    figures[`lots.page, ${age}`] = time(() => call('lots.page', { id }), close);
  }
  const scenario = run('scenarios.add', { name: 'Every order', choice: {} });
  figures['scenarios.page'] = time(() => call('scenarios.page', { id: scenario }), close);
  const sheet = issueSheet(run);
  figures['sheets.list'] = time(() => call('sheets.list'), close);
  figures['sheets.page'] = time(() => call('sheets.page', { sheet }), close);
  const { id, ...oldest } = books.own().cellar().entries[0].operation;
  figures['correct the oldest, then overview'] = time(() => {
    oldest.volume += 1;
    call('operations.correct', { id, operation: oldest });
    call('cellar.overview');
  });
  close();
  figures['peer: memory (MB)'] = megabytesHeldBy(() => readPlainly(books.path));
  figures['memory after overview (MB)'] = megabytesHeldBy(() => call('cellar.overview').length);
  close();
  return figures;
}

/** A stock file as a French cellar saves it. */
function stockFile(vessels) {
  const rows = Array.from({ length: vessels }, (_, index) =>
    [
      `C${index}`,
      300,
      `${100 + (index % 200)},5`,
      `L${index}`,
      'rouge',
      `Merlot 70% + Cépage ${'ABCDE'[index % 5]} 30%`,
      2025,
      80 + (index % 90),
    ].join(';'),
  );
  const headings = 'Cuve;Capacité (hL);Volume (hL);Lot;Couleur;Cépage;Millésime;Prix (€/hL)';
  return { name: 'stock.csv', bytes: Buffer.from([headings, ...rows].join('\r\n')) };
}

function measureImport(vessels) {
  const file = stockFile(vessels);
  let run = 0;
  const intoNewBook = (work) => () => {
    const books = new OpenBooks(join(folder, `import-${vessels}-${run++}.sqlite`), {
      create: true,
    });
    work(books.own());
    books.close();
  };
  const request = { kind: 'stock', file, choices: {}, today: '2026-01-01' };
  return {
    'peer: write the stock, with no file': time(
      intoNewBook((book) => book.change((db) => writeStock(db, vessels))),
    ),
    'import a stock file': time(intoNewBook((book) => applyImport(book, request))),
  };
}

try {
  const show = ([value, cpu]) =>
    value.toFixed(0) + (cpu === undefined ? '' : ` (${cpu.toFixed(0)})`);
  const [base, tenfold] = [1, 10].map((scale) => ({
    ...measure(scale),
    ...measureImport(IMPORTED_VESSELS * scale),
  }));
  console.log(`${cpus()[0].model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}`);
  console.log(`Size 1: ${JSON.stringify(SIZE)}, and a file of ${IMPORTED_VESSELS} vessels.`);
  console.log(`Each call starts from the closed file.`);
  console.log(`Median of ${RUNS} runs in ms, with the answer encoded; processor time in brackets.`);
  console.table(
    Object.keys(base).map((measure) => ({
      measure,
      'size 1': show(base[measure]),
      'size 10': show(tenfold[measure]),
      growth: (tenfold[measure].at(-1) / base[measure].at(-1)).toFixed(1),
    })),
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
