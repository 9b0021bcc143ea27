// This file and its callers run on whichever Node started them, which may be as old as 20.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

/** On an older Node, better-sqlite3 crashes with no message. */
const OLDEST_MAJOR = 22;

export const isModernNode = Number.parseInt(process.versions.node) >= OLDEST_MAJOR;

/** The executable of the `node` package, if it is installed. */
export function packagedNode() {
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json');
    const executable = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.node);
    return existsSync(executable) ? executable : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a script on the `node` package in this process's stead, and ends as it ends. */
export function handOver(script, args) {
  const node = packagedNode();
  if (!node) {
    throw new Error(`Assemblage needs Node ${OLDEST_MAJOR} or later, or else: npm rebuild node`);
  }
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
