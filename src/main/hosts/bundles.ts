import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

// The hosts run built, and vite.config.js puts all of their code in one flat folder.
const here = import.meta.dirname;

export const SOLVER_SCRIPT = join(here, 'solver.js');
export const PRELOAD_SCRIPT = join(here, '../preload/preload.cjs');
export const RENDERER_FOLDER = join(here, '../renderer');

/** The desktop package keeps them beside its archive, where they can be read without starting it. */
export function readLicences(): Promise<string> {
  const root = join(here, '../..');
  const folder = root.endsWith('.asar') ? join(root, '..') : join(root, 'dist');
  return readFile(join(folder, 'THIRD-PARTY-LICENCES.txt'), 'utf8');
}
