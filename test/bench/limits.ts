import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LAB_STOCK, LARGE_INPUTS } from '../support/large-inputs.ts';

// Gives the built command a file at each limit, then one past it: `npm run bench:limits`.
// An argument keeps only the lines whose name it matches.

const ROOT = join(import.meta.dirname, '../..');
const LAUNCHER = join(ROOT, 'bin/assemblage.js');
const SEARCH_SECONDS = 10;
const folder = mkdtempSync(join(tmpdir(), 'assemblage-'));
const [file, book, usage] = ['input', 'book.sqlite', 'usage'].map((name) => join(folder, name));

const REPORTER = `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())));`;

/** A process starts with its parent's peak of memory, so a small one stands between. */
const GO_BETWEEN = `process.exitCode = require('node:child_process')
  .spawnSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' }).status;`;

/** The peer splits the same file with a library, and understands none of it. */
const PEER = `const bytes = require('node:fs').readFileSync(process.argv[1]);
  if (bytes[0] === 0x7b) JSON.parse(bytes);
  else if (bytes[0] !== 0x50) require('papaparse').parse(String(bytes));
  else for (const xml of Object.values(require('fflate').unzipSync(bytes))) require('sax').parser().write(xml);`;

function measured(...args) {
  const reporter = `data:text/javascript,${encodeURIComponent(REPORTER)}`;
  const options = { cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity };
  rmSync(usage, { force: true });
  const outcome = spawnSync(
    process.execPath,
    ['-e', GO_BETWEEN, '--', '--import', reporter, ...args],
    options,
  );
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(usage, 'utf8'));
  const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  return { ...outcome, cost: `${seconds} s, ${Math.round(maxRSS / 1000)} MB` };
}

function run(kind, contents) {
  if (kind === 'analyses') run('stock', LAB_STOCK);
  else rmSync(book, { force: true });
  writeFileSync(file, contents);
  return kind === 'problem'
    ? measured(LAUNCHER, 'solve', file, '--json', '--time-limit', String(SEARCH_SECONDS))
    : measured(LAUNCHER, 'import', file, '--as', kind, '--db', book);
}

function outcomeOf(kind, { status, stdout, stderr }) {
  if (kind === 'problem' && stdout) return JSON.parse(stdout).status;
  return ['imported', stderr, 'refused'][status];
}

console.log('| Limit | At it | Peer | Past it |\n|---|---|---|---|');
for (const { kind, measure, atLimit, pastLimit } of LARGE_INPUTS) {
  const name = `${kind} ${measure}`;
  if (!name.match(process.argv[2] ?? '')) continue;
  const describe = (outcome) => `${outcomeOf(kind, outcome)}: ${outcome.cost}`;
  const at = describe(run(kind, atLimit()));
  const peer = measured('-e', PEER, file).cost;
  console.log(`| ${name} | ${at} | ${peer} | ${describe(run(kind, pastLimit()))} |`);
}
rmSync(folder, { recursive: true });
