// `npm start`. With any argument (`--browser`, or an option of `serve`), it goes to the browser.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { handOver } from '../bin/modern-node.js';
import { prepare } from './prepare.js';
import { ROOT, runOnNode } from './run.js';

const DOWNLOAD_SECONDS = 120;
/** An Electron that fails sooner than this never opened: it lacks a library or its sandbox. */
const START_SECONDS = 10;

/** Runs the desktop application to its end, or else says why it cannot. */
function tryElectron() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) {
    return 'There is no display for Electron';
  }
  console.error(
    `Looking for the Electron runtime, for up to ${DOWNLOAD_SECONDS} s (\`npm start -- --browser\` skips this)…`,
  );
  const download = { stdio: 'ignore', timeout: 1000 * DOWNLOAD_SECONDS, killSignal: 'SIGKILL' };
  if (!runOnNode('node_modules/electron/install.js', [], download)) {
    return 'The Electron runtime could not be downloaded';
  }

  console.error('Opening Assemblage in Electron.');
  const executable = createRequire(import.meta.url)('electron');
  const startedAt = performance.now();
  // Some editors' terminals set this variable, which would turn Electron into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status } = spawnSync(executable, [ROOT], { stdio: 'inherit', env });
  if (status !== 0 && performance.now() - startedAt < 1000 * START_SECONDS) {
    return 'Electron could not start on this computer';
  }
  process.exit(status ?? 1);
}

prepare();
const args = process.argv.slice(2);
const reason = args.length > 0 ? 'As asked' : tryElectron();
console.error(`${reason}: opening Assemblage in the browser.`);
const serveOptions = args.filter((arg) => arg !== '--browser');
await handOver(join(ROOT, 'bin/assemblage.js'), ['serve', ...serveOptions]);
