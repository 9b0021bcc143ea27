import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { errorCode } from './errors.ts';

/** A path, then each folder above it, up to the root. */
export function pathAndParents(path: string): string[] {
  const whole = resolve(path);
  const parent = dirname(whole);
  return parent === whole ? [whole] : [whole, ...pathAndParents(parent)];
}

export function nearestExisting(path: string): string | undefined {
  return pathAndParents(path).find((each) => existsSync(each));
}

/**
 * Makes a folder and those above it. Node's own recursive call fails on the root of a Windows
 * drive, and answers `ENOENT` for a read-only disk.
 */
export function makeFolder(path: string): void {
  const belowRoot = pathAndParents(path).slice(0, -1);
  const existing = belowRoot.findIndex(isFolder);
  for (const folder of belowRoot.slice(0, existing < 0 ? undefined : existing).reverse()) {
    try {
      mkdirSync(folder);
    } catch (error) {
      // Another process may just have made it.
      if (errorCode(error) !== 'EEXIST' || !isFolder(folder)) throw error;
    }
  }
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
