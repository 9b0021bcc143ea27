import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { onceReleased } from '../../files/held.ts';
import { refuseBook } from './file-errors.ts';
import { APPLICATION_ID } from './migrations.ts';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const OFFSET = { changeCount: 24, format: 60, applicationId: 68 } as const;

/** Never call it during a transaction: closing a file drops the process's locks on it. */
export function readHeader(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const file = onceReleased(() => openSync(path, 'r'));
  try {
    readSync(file, header);
    return header;
  } finally {
    closeSync(file);
  }
}

/** SQLite adds one at each commit. */
export function changeCountIn(header: Buffer): number {
  return header.readUInt32BE(OFFSET.changeCount);
}

/** Refuses a foreign or newer file unopened, since SQLite may write to one that it merely opens. */
export function checkHeader(path: string, newestFormat: number): void {
  if (!statSync(path).isFile()) refuseBook('book.foreign', path);
  const header = readHeader(path);
  const isSqlite = header.toString('latin1', 0, MAGIC.length) === MAGIC;
  const isOurs = header.readUInt32BE(OFFSET.applicationId) === APPLICATION_ID;
  const isWiped = header.every((byte) => byte === 0);
  if (!isOurs && !isWiped) refuseBook('book.foreign', path);
  if (!isSqlite) refuseBook('book.damaged', path);
  if (header.readUInt32BE(OFFSET.format) > newestFormat) refuseBook('book.newer', path);
}
