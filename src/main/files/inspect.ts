import { accessSync, constants, statSync } from 'node:fs';
import { bestEffort } from './errors.ts';

/** Differs after any process has written to the file or replaced it. It takes no lock. */
export function stampOf(path: string): string {
  const stats = bestEffort(() => statSync(path, { bigint: true }));
  return stats ? [stats.ino, stats.mtimeNs, stats.size].join() : '';
}

export function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
