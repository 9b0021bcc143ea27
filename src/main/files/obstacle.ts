import type { Stats } from 'node:fs';
import { lookUp } from '../../domain/collections.ts';
import type { FileObstacle } from '../../domain/language/en/failures/host.ts';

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
