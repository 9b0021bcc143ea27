import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bestEffort, errorCode } from './errors.ts';
import { onceReleased } from './held.ts';

/** The number is that of the process that writes it. */
const PARTIAL_NAME = /^\.assemblage-(\d+)-[\da-f-]{36}\.partial(-journal)?$/;

/** Removes what killed processes left half-written in a folder. */
export function sweep(folder: string): void {
  bestEffort(() => {
    for (const name of readdirSync(folder)) {
      const writer = PARTIAL_NAME.exec(name)?.[1];
      if (writer && hasEnded(Number(writer))) discard(join(folder, name));
    }
  });
}

/** A name for a file in the making. */
export function partialPathIn(folder: string): string {
  sweep(folder);
  return join(folder, `.assemblage-${process.pid}-${randomUUID()}.partial`);
}

/** Gives `work` a name in the folder, and removes whatever it leaves under that name. */
export function withPartialFile<Value>(folder: string, work: (path: string) => Value): Value {
  const path = partialPathIn(folder);
  try {
    return work(path);
  } finally {
    discard(path);
    discard(`${path}-journal`);
  }
}

/** After a crash, `path` is the old file or the whole new one. */
export function putInPlace(partial: string, path: string): void {
  onceReleased(() => flush(partial, 'r+'));
  move(partial, path);
}

export function move(from: string, to: string): void {
  onceReleased(() => renameSync(from, to));
  // Windows and some disks cannot flush a folder. The rename has happened all the same.
  bestEffort(() => flush(dirname(to), 'r'));
}

/** Removes a file that is of no more use. One that will not go is left for another time. */
export function discard(path: string): void {
  bestEffort(() => rmSync(path, { force: true }));
}

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function hasEnded(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
