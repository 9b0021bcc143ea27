import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { strict } from './strict.ts';

const PROCESS_EVENTS = ['uncaughtException', 'unhandledRejection'];
const launches = (globalThis.electronStandIns ??= []);
const madeUpModules = new Map();

/** Each launch has its own copy of the bundles and its own `electron`, told apart by a query. */
const launchOf = (url = '') => /\?launch=\d+$/.exec(url)?.[0];

registerHooks({
  resolve(name, context, next) {
    const launch = launchOf(context.parentURL);
    const at = (url) => ({ url, shortCircuit: true });
    if (launchOf(name)) return at(name);
    if (launch && name === 'electron') return at(`stand-in:electron${launch}`);
    if (launch && name.startsWith('./')) return at(new URL(name + launch, context.parentURL).href);
    return next(name, context);
  },
  // Read here, so that no test runner transforms them.
  load(url, context, next) {
    if (!launchOf(url)) return next(url, context);
    const source = madeUpModules.get(url) ?? readFileSync(new URL(url), 'utf8');
    return { format: 'module', source, shortCircuit: true };
  },
});

/** Runs a main script, and gives what stands for its `process` when a test emits an error. */
export function loadMain(electron, script) {
  const modules = Object.entries(electron).map(([name, members]) => [name, strict(name, members)]);
  const index = launches.push(Object.fromEntries(modules)) - 1;
  const launch = `?launch=${index}`;
  const exports = `export const { ${Object.keys(electron)} } = electronStandIns[${index}];`;
  madeUpModules.set(`stand-in:electron${launch}`, exports);
  madeUpModules.set(`stand-in:main${launch}`, `import "${pathToFileURL(script)}${launch}";`);

  const before = PROCESS_EVENTS.flatMap((name) => process.listeners(name));
  // `require` refuses the top-level await that hangs Electron.
  createRequire(import.meta.url)(`stand-in:main${launch}`);

  const ownProcess = new EventEmitter();
  for (const name of PROCESS_EVENTS) {
    for (const listener of process.listeners(name).filter((known) => !before.includes(known))) {
      process.off(name, listener);
      ownProcess.on(name, listener);
    }
  }
  return ownProcess;
}
