import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packagedNode } from '../bin/modern-node.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a script of the project or of a package on the `node` package; true if it succeeded. */
export function runOnNode(script, args, options = {}) {
  const node = packagedNode();
  const { status } = spawnSync(node, [join(ROOT, script), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    // On a first run, npm has not put this Node on the path for what the script starts in turn.
    env: { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}` },
    ...options,
  });
  return status === 0;
}

/** Keeps standard output free for a command's own answer. */
export const TO_STANDARD_ERROR = { stdio: ['ignore', 2, 2] };

/** The exit code of `check-browser.js` when it finds none. */
export const NO_BROWSER = 3;

export function giveUp(message) {
  console.error(message);
  process.exit(1);
}
