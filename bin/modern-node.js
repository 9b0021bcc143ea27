// This file and its callers run on whichever Node started them, which may be as old as 20.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const OLDEST_VERSION = /[\d.]+/.exec(
  readJson(new URL('../package.json', import.meta.url)).dependencies.node,
)[0];

/** The `node` package. It has no executable if npm did not run its install script. */
function nodePackage() {
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json');
    const { version, bin } = readJson(manifest);
    const folder = dirname(manifest);
    const executable = join(folder, bin.node);
    return { version, folder, executable: existsSync(executable) ? executable : undefined };
  } catch {
    return {};
  }
}

/** The executable of the `node` package, if it is installed. */
export function packagedNode() {
  return nodePackage().executable;
}

/** Older ones fail without a word: 22.13 crashes in SQLite, and 22.20 misreads Windows-1252. */
export function isModernNode() {
  const { version, executable } = nodePackage();
  // Whatever it calls itself, the packaged Node must not hand over to itself for ever.
  if (executable && realpathSync(executable) === realpathSync(process.execPath)) return true;
  const wanted = executable ? version : OLDEST_VERSION;
  return process.versions.node.localeCompare(wanted, 'en', { numeric: true }) >= 0;
}

function missingNode() {
  const { folder } = nodePackage();
  const remedy = folder
    ? `Run "npm rebuild node --ignore-scripts=false" in ${join(folder, '../..')}`
    : 'Install Assemblage again';
  return new Error(
    `Assemblage needs Node ${OLDEST_VERSION} or later, and this is Node ${process.versions.node}. ` +
      `The Node that comes with Assemblage is missing.\n${remedy}, or install a newer Node.`,
  );
}

/** Runs a script on the `node` package in this process's stead, and ends as it ends. */
export function handOver(script, args) {
  const node = packagedNode();
  if (!node) throw missingNode();
  // A terminal signals a whole process group. Given a group of its own, the child hears each
  // signal once, from here. Windows has no such groups, and its console tells the child itself.
  const relays = process.platform !== 'win32';
  const child = spawn(node, [script, ...args], {
    detached: relays,
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) {
    process.on(signal, () => relays && child.kill(signal));
  }
  return new Promise((_resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
  });
}

/** In the child of `handOver`: a parent that is killed outright can relay nothing. */
export function endWithParent() {
  if (!process.channel) return;
  process.on('disconnect', () => process.exit(1));
  process.channel.unref();
}
