import Database from 'better-sqlite3';
import { statSync } from 'node:fs';
import { Refusal } from '../../../domain/failures/failure.ts';
import { errorCode } from '../../files/errors.ts';
import { isWritable } from '../../files/inspect.ts';
import type { Db } from '../sql.ts';
import { refuseBook } from './file-errors.ts';

/** What SQLite answers when a garbled schema or row makes no sense to it. */
const NONSENSE = /^SQLITE_(ERROR|CONSTRAINT|MISMATCH|TOOBIG|NOMEM)/;

/** For fixed statements, which only the file can make fail in that way. */
export function asDamage<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (cause) {
    if (!NONSENSE.test(errorCode(cause))) throw cause;
    throw new Refusal({ code: 'book.damaged', params: { path } }, { cause });
  }
}

/** Reads every page, index, constraint and reference. `path` names the book in the refusal. */
export function checkSoundness(db: Db, path: string): void {
  const isSound = db.transaction(() => {
    // SQLite skips the constraints of a file that it cannot write, and not those of a copy.
    const copy = db.memory || isWritable(db.name) ? undefined : new Database(db.serialize());
    try {
      return passesChecks(copy ?? db) && !endsMidPage(db);
    } finally {
      copy?.close();
    }
  });
  if (!asDamage(path, isSound)) refuseBook('book.damaged', path);
}

const pragma = (db: Db, name: string): unknown => db.pragma(name, { simple: true });

function passesChecks(db: Db): boolean {
  return pragma(db, 'integrity_check(1)') === 'ok' && pragma(db, 'foreign_key_check') === undefined;
}

/** SQLite reads the missing end of a last page as zeros. */
function endsMidPage(db: Db): boolean {
  const file = db.memory ? undefined : statSync(db.name, { throwIfNoEntry: false });
  const [pages, pageSize] = [Number(pragma(db, 'page_count')), Number(pragma(db, 'page_size'))];
  return file !== undefined && file.size % pageSize > 0 && file.size < pages * pageSize;
}
