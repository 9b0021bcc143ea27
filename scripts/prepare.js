import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/modern-node.js';
import { giveUp, ROOT, runOnNode, TO_STANDARD_ERROR } from './run.js';

/** When npm runs `prepare`, its options are passed down. These would send the packages elsewhere. */
const IN_THE_CHECKOUT = '--global=false --location=project --dry-run=false';

/** Takes a checkout from any state to a fresh build. */
export function prepare() {
  // Install scripts stay off: better-sqlite3's would call node-gyp, though it ships prebuilt.
  if (!matchesLockFile()) npm('install --no-save --include=dev --ignore-scripts');
  // The one script that is needed: it fetches Node for this platform, from the npm registry.
  if (!packagedNode()) npm('rebuild node --ignore-scripts=false');
  if (!packagedNode()) giveUp('The `node` package did not install. Delete node_modules and retry.');

  console.error('Building Assemblage…');
  const args = ['build', '--logLevel', 'warn'];
  if (!runOnNode('node_modules/vite/bin/vite.js', args, TO_STANDARD_ERROR)) {
    giveUp('The build failed.');
  }
}

function matchesLockFile() {
  const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    const manifest = join(ROOT, folder, 'package.json');
    return existsSync(manifest) ? readJson(manifest).version === version : optional;
  });
}

function npm(command) {
  console.error(`Installing what is missing: npm ${command}`);
  // On Windows npm is a batch file, which only a shell runs. It warns of packages that want a
  // newer Node than the one it runs on, though they will run on the `node` package.
  const options = { cwd: ROOT, shell: true, ...TO_STANDARD_ERROR };
  if (spawnSync(`npm ${command} ${IN_THE_CHECKOUT} --loglevel=error`, options).status !== 0) {
    giveUp('The installation failed. It needs the npm registry: check the connection and retry.');
  }
}
