import type { Stats } from 'node:fs';
import { lookUp } from '../../domain/collections.ts';
import type { FileObstacle } from '../../domain/language/en/failures/host.ts';

/** What the system or SQLite calls an error, such as `ENOENT`, or else `''`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

const BY_ERROR_CODE: Record<string, FileObstacle> = {
  EISDIR: 'folder',
  EACCES: 'denied',
  EPERM: 'denied',
  EBUSY: 'denied',
  EROFS: 'readOnly',
  ENOSPC: 'diskFull',
  EDQUOT: 'diskFull',
  EFBIG: 'diskFull',
  ENAMETOOLONG: 'nameTooLong',
};

/** What an error of the file system means. `absent` is what a path that leads nowhere means. */
export function obstacleOf(error: unknown, absent: FileObstacle): FileObstacle {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return absent;
  return lookUp(BY_ERROR_CODE, code) ?? { detail: message };
}

export function notAFile(stats: Stats): FileObstacle {
  return stats.isDirectory() ? 'folder' : 'notAFile';
}

/** For work that may fail unheard, such as the housekeeping after a write that succeeded. */
export function bestEffort<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
