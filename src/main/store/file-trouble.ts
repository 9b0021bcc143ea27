import { type Failure, Refusal } from '../../domain/failures/failure.ts';
import { errorCode } from './sql.ts';

const TROUBLES = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)$/, 'book.diskFull'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|SQLITE_READONLY_DBMOVED|EBUSY)/, 'book.locked'],
  [/^(SQLITE_READONLY|EROFS$)/, 'book.readOnly'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'book.damaged'],
] as const;

const OTHER_TROUBLE = /^(SQLITE_(CANTOPEN|IOERR|PERM)|E[A-Z]+$)/;

function troubleOf(error: unknown, path: string): Failure | undefined {
  const detail = errorCode(error);
  const code = TROUBLES.find(([pattern]) => pattern.test(detail))?.[1];
  if (code) return { code, params: { path } };
  if (OTHER_TROUBLE.test(detail)) return { code: 'book.inaccessible', params: { path, detail } };
  return undefined;
}

/** Turns what the disk or SQLite says about a file into a refusal that says what to do. */
export function onFile<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const failure = troubleOf(error, path);
    throw failure ? new Refusal(failure, { cause: error }) : error;
  }
}

/** Whether an error says that a file is no book that this version can read. */
export function isUnreadable(error: unknown): boolean {
  const codes = ['book.damaged', 'book.foreign', 'book.newer'];
  return error instanceof Refusal && codes.includes(error.failure.code);
}
