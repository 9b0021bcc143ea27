import { constants, type Stats } from 'node:fs';
import { access, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { Refusal } from '../../domain/failures/failure.ts';
import type { FileObstacle } from '../../domain/language/en/failures/host.ts';
import { discard, move, partialPathIn } from './durable.ts';
import { errorCode, notAFile, obstacleOf } from './errors.ts';

/** Leaves the whole new file or what was there before, even if the power fails. */
export function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  return withFileBeside(path, async (temporary, { realPath, existing }) => {
    await writeFile(temporary, bytes, { flag: 'wx', flush: true, mode: existing?.mode });
    move(temporary, realPath);
  });
}

/** Refuses now, before any long work, a path that cannot be written or that names the input. */
export function checkWritable(path: string, input?: string): Promise<void> {
  return withFileBeside(path, async (temporary, { existing }) => {
    if (existing && input !== undefined && isSameFile(existing, await stat(input))) {
      throw unwritable(path, 'isInput');
    }
    await writeFile(temporary, '', { flag: 'wx' });
  });
}

interface ResolvedPath {
  /** Past any symbolic link, which a rename would otherwise replace. */
  readonly realPath: string;
  readonly existing?: Stats;
}

async function withFileBeside(
  path: string,
  work: (temporary: string, resolved: ResolvedPath) => Promise<void>,
): Promise<void> {
  try {
    const resolved = await resolvePath(path);
    const temporary = partialPathIn(dirname(resolved.realPath));
    try {
      await work(temporary, resolved);
    } finally {
      discard(temporary);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : unwritable(path, obstacleOf(error, 'noFolder'));
  }
}

async function resolvePath(path: string): Promise<ResolvedPath> {
  if (path === '' || path.endsWith('/') || path.endsWith(sep)) throw unwritable(path, 'folder');
  const existing = await stat(path).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
  });
  if (!existing) return { realPath: path };
  // A rename would replace a device or a read-only file as readily as any other.
  if (!existing.isFile()) throw unwritable(path, notAFile(existing));
  await access(path, constants.W_OK);
  return { realPath: await realpath(path), existing };
}

const isSameFile = (a: Stats, b: Stats): boolean => a.dev === b.dev && a.ino === b.ino;

export const unwritable = (path: string, obstacle: FileObstacle): Refusal =>
  new Refusal({ code: 'file.unwritable', params: { path, obstacle } });
