import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const PARTIAL_SUFFIX = '.partial';

/** Gives `work` a name in the folder, and removes whatever it leaves under that name. */
export function withPartialFile<Value>(folder: string, work: (path: string) => Value): Value {
  const path = join(folder, `${randomUUID()}${PARTIAL_SUFFIX}`);
  try {
    return work(path);
  } finally {
    rmSync(path, { force: true });
    rmSync(`${path}-journal`, { force: true });
  }
}

/** After a crash, `path` is the old file or the whole new one. */
export function putInPlace(partial: string, path: string): void {
  flush(partial, 'r+');
  renameSync(partial, path);
  // Windows cannot open a folder, and makes the rename durable by itself.
  if (process.platform !== 'win32') flush(dirname(path), 'r');
}

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
