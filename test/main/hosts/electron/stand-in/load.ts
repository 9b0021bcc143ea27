import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strict } from './strict.ts';

const MODULE = 'stand-in:electron';
const PROCESS_EVENTS = ['uncaughtException', 'unhandledRejection'];
const launches = (globalThis.electronStandIns ??= []);

// Each launch has its own copy of the bundles and its own `electron`, told apart by a query.
registerHooks({
  resolve(name, context, next) {
    const [query] = /\?launch=\d+$/.exec(context.parentURL ?? '') ?? [];
    if (query && name === 'electron') return { url: MODULE + query, shortCircuit: true };
    return next(query && name.startsWith('./') ? name + query : name, context);
  },
  load(url, context, next) {
    if (!url.startsWith(MODULE)) return next(url, context);
    const index = Number(url.split('=')[1]);
    const source = `export const { ${Object.keys(launches[index])} } = electronStandIns[${index}];`;
    return { format: 'module', source, shortCircuit: true };
  },
});

/** Runs a main script, and gives what stands for its `process` when a test emits an error. */
export function loadMain(electron, script) {
  const modules = Object.entries(electron).map(([name, members]) => [name, strict(name, members)]);
  const index = launches.push(Object.fromEntries(modules)) - 1;
  const folder = mkdtempSync(join(tmpdir(), 'assemblage-'));
  const entry = join(folder, 'entry.mjs');
  writeFileSync(entry, `import ${JSON.stringify(`${pathToFileURL(script)}?launch=${index}`)};`);
  const before = PROCESS_EVENTS.flatMap((name) => process.listeners(name));
  try {
    // `require` runs the bundle untransformed, and refuses the top-level await that hangs Electron.
    createRequire(import.meta.url)(entry);
  } finally {
    rmSync(folder, { recursive: true });
  }

  const ownProcess = new EventEmitter();
  for (const name of PROCESS_EVENTS) {
    for (const listener of process.listeners(name).filter((known) => !before.includes(known))) {
      process.off(name, listener);
      ownProcess.on(name, listener);
    }
  }
  return ownProcess;
}
