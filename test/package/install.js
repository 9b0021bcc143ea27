// `npm run test:install`: installs the last commit as users would, outside the checkout, and uses
// it. It needs the npm registry and a few minutes. Arguments such as `git` or `global` pick cases.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/run.js';

const scratch = mkdtempSync(join(tmpdir(), 'assemblage-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The computer's own Node, nothing that `npm run` has set, and no compiler: node-gyp would fail. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_loglevel: 'error',
  NODE_GYP_FORCE_PYTHON: join(scratch, 'absent'),
  XDG_CONFIG_HOME: scratch,
};

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

function freshClone() {
  const clone = mkdtempSync(join(scratch, 'clone-'));
  run(scratch, 'git', 'clone', ROOT, clone);
  return clone;
}

let tarball;

/** Each gives what `npm install` is to be given. */
const SOURCES = {
  pack() {
    tarball ??= run(freshClone(), 'npm', 'pack', '--pack-destination', scratch).split('\n').at(-1);
    return [join(scratch, tarball)];
  },
  // Without this option, npm links a global command to a clone that it then deletes.
  git: (scope) => [
    `git+${pathToFileURL(freshClone())}`,
    ...(scope === 'global' ? ['--install-links'] : []),
  ],
  folder: () => [freshClone()],
};

/** Each installs in a folder, and gives the command. */
const SCOPES = {
  local(folder, source) {
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', ...source);
    return join(folder, 'node_modules/.bin/assemblage');
  },
  global(folder, source) {
    run(folder, 'npm', 'install', '--global', '--prefix', folder, ...source);
    return join(folder, 'bin/assemblage');
  },
};

async function use(command, folder) {
  const assemblage = (...args) => run(folder, command, ...args);
  const book = ['--db', 'cellar.sqlite'];

  assemblage('import', join(ROOT, 'resources/templates/en/stock.csv'), '--as', 'stock', ...book);
  const stock = JSON.parse(assemblage('stock', '--json', ...book));
  assert.deepEqual(
    stock.map(({ vessel }) => vessel),
    ['T1', 'T2'],
  );

  const problem = join(ROOT, 'resources/examples/least-cost-reds.json');
  const plan = JSON.parse(assemblage('solve', problem, '--json', '--pdf', 'sheet.pdf'));
  assert.equal(plan.status, 'optimal');
  assert.match(readFileSync(join(folder, 'sheet.pdf'), 'latin1'), /^%PDF-.*%%EOF\s*$/s);

  assemblage('--self-test');
  await serve(command, folder);
}

async function serve(command, cwd) {
  const stdio = ['ignore', 'pipe', 'inherit'];
  const server = spawn(command, ['serve', '--no-open', '--port', '0'], { cwd, env, stdio });
  const closed = once(server, 'close');
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
    const [, script] = /src="(.+?\.js)"/.exec(await (await fetch(address)).text());
    assert.equal((await fetch(new URL(script, address))).status, 200);
    const call = { method: 'POST', headers: { Origin: new URL(address).origin } };
    const reply = await fetch(`${address}call`, { ...call, body: '{"name":"examples.list"}' });
    assert.equal((await reply.json()).ok, true);
  } finally {
    server.kill();
    await closed;
  }
}

console.log(`Node ${run(scratch, 'node', '--version')}, npm ${run(scratch, 'npm', '--version')}`);
for (const [source, obtain] of Object.entries(SOURCES)) {
  for (const [scope, install] of Object.entries(SCOPES)) {
    if (!process.argv.slice(2).every((wanted) => [source, scope].includes(wanted))) continue;
    const folder = join(scratch, `${source}-${scope}`);
    mkdirSync(folder);
    try {
      await use(install(folder, obtain(scope)), folder);
      console.log(`[passed] ${source}, ${scope}`);
    } catch (error) {
      console.log(`[FAILED] ${source}, ${scope}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
