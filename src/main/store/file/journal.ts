import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { move } from '../../files/durable.ts';
import { errorCode } from '../../files/errors.ts';
import { onceReleased } from '../../files/held.ts';
import { changeCountIn, readHeader } from './header.ts';

// The layout is that of "The Rollback Journal", in SQLite's "Database File Format".
const MAGIC = 'd9d505f920a163d7';
const OFFSET = { records: 8, formerPages: 16, sectorSize: 20, pageSize: 24, end: 28 } as const;
const PAGE_NUMBER_BYTES = 4;
const CHECKSUM_BYTES = 4;

/**
 * A crash leaves a journal, with which SQLite undoes the unfinished change. If a backup has since
 * been copied over the book, SQLite would write the old book's pages into it: so that journal goes.
 */
export function setStrayJournalAside(path: string): void {
  const journal = `${realpathSync(path)}-journal`;
  if (!existsSync(journal)) return;
  const count = changeCountIn(readHeader(path));
  const countBefore = changeCountBefore(journal);
  if (countBefore === undefined || count === countBefore || count === countBefore + 1) return;
  // If the count has moved, another process is writing, and the journal is its own.
  if (changeCountIn(readHeader(path)) === count) move(journal, `${journal}.stray`);
}

/** That of the book that the journal was written for, unless there is nothing to undo. */
function changeCountBefore(path: string): number | undefined {
  const journal = readIfPresent(path);
  if (!journal || journal.length < OFFSET.end || journal.toString('hex', 0, 8) !== MAGIC) return;
  if (journal.readUInt32BE(OFFSET.formerPages) === 0) return 0;
  const recordBytes = PAGE_NUMBER_BYTES + journal.readUInt32BE(OFFSET.pageSize) + CHECKSUM_BYTES;
  const start = journal.readUInt32BE(OFFSET.sectorSize);
  const end = Math.min(journal.length, start + journal.readUInt32BE(OFFSET.records) * recordBytes);
  for (let at = start; at + recordBytes <= end; at += recordBytes) {
    const isFirstPage = journal.readUInt32BE(at) === 1;
    if (isFirstPage) return changeCountIn(journal.subarray(at + PAGE_NUMBER_BYTES));
  }
  return undefined;
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return onceReleased(() => readFileSync(path));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
