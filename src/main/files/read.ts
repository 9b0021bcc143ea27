import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../domain/failures/failure.ts';
import { notAFile, obstacleOf } from './errors.ts';

/** Reads a file or a pipe, and never more of it than the limit. */
export async function readUserFile(path: string, megabytes: number): Promise<Uint8Array> {
  const unreadable = (cause: unknown): never => {
    const obstacle = obstacleOf(cause, 'noFile');
    throw new Refusal({ code: 'file.unreadable', params: { path, obstacle } }, { cause });
  };
  const stats = await stat(path).catch(unreadable);
  if (!stats.isFile() && !stats.isFIFO()) {
    throw new Refusal({ code: 'file.unreadable', params: { path, obstacle: notAFile(stats) } });
  }
  const limit = megabytes * 1e6;
  // `end` is inclusive, so one byte too many shows that there is more.
  const bytes = await buffer(createReadStream(path, { end: limit })).catch(unreadable);
  if (bytes.length > limit) {
    throw new Refusal({ code: 'file.tooLarge', params: { path, megabytes } });
  }
  return bytes;
}
