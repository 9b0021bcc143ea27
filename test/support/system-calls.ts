import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished, vi } from 'vitest';

/** Replaces a function of one of Node's modules until the test ends, for the built bundles too. */
export function replaceCall(module, name, replacement) {
  const actual = module[name];
  const spy = vi.spyOn(module, name).mockImplementation((...args) => replacement(actual, ...args));
  const restore = () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
  syncBuiltinESMExports();
  onTestFinished(restore);
  return restore;
}

export function failWith(code) {
  throw Object.assign(new Error(code), { code });
}
