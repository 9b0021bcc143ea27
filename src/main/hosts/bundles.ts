import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

// The hosts run built, and vite.config.js puts all of their code in one flat folder.
const here = import.meta.dirname;

export const SOLVER_SCRIPT = join(here, 'solver.js');
export const PRELOAD_SCRIPT = join(here, '../preload/preload.cjs');
export const RENDERER_FOLDER = join(here, '../renderer');

export function readLicences(): Promise<string> {
  return readFile(join(here, '../THIRD-PARTY-LICENCES.txt'), 'utf8');
}
