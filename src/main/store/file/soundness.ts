import { statSync } from 'node:fs';
import { Refusal } from '../../../domain/failures/failure.ts';
import { errorCode } from '../../files/error-code.ts';
import type { Db } from '../sql.ts';
import { refuseBook } from './trouble.ts';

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
  const pragma = (name: string): unknown => db.pragma(name, { simple: true });
  const isSound = db.transaction(
    () =>
      pragma('integrity_check(1)') === 'ok' &&
      pragma('foreign_key_check') === undefined &&
      !endsMidPage(db, Number(pragma('page_count')), Number(pragma('page_size'))),
  );
  if (!asDamage(path, isSound)) refuseBook('book.damaged', path);
}

/** SQLite reads the missing end of a last page as zeros. */
function endsMidPage({ memory, name }: Db, pages: number, pageSize: number): boolean {
  const file = memory ? undefined : statSync(name, { throwIfNoEntry: false });
  return file !== undefined && file.size % pageSize > 0 && file.size < pages * pageSize;
}
