import { accessSync, constants, statSync } from 'node:fs';
import { bestEffort, errorCode } from './errors.ts';
import { nearestExisting } from './folders.ts';

/** Differs after any process has written to the file or replaced it. It takes no lock. */
export function stampOf(path: string): string {
  const stats = bestEffort(() => statSync(path, { bigint: true }));
  return stats ? [stats.ino, stats.mtimeNs, stats.size].join() : '';
}

export function isWritable(file: string): boolean {
  return writingError(file) === undefined;
}

/** The path need not exist. Windows cannot be asked: it says so only when something is written. */
export function isOnReadOnlyDisk(path: string): boolean {
  return errorCode(writingError(nearestExisting(path) ?? path)) === 'EROFS';
}

function writingError(path: string): unknown {
  try {
    accessSync(path, constants.W_OK);
    return undefined;
  } catch (error) {
    return error;
  }
}
