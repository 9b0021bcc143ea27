import { Refusal, type Failure } from '../../../domain/failures/failure.ts';
import { errorCode } from '../../files/errors.ts';
import { isHeld } from '../../files/held.ts';
import { isOnReadOnlyDisk } from '../../files/inspect.ts';

const FAILURE_CODES = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)$/, 'book.diskFull'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|SQLITE_READONLY_DBMOVED|EBUSY)/, 'book.locked'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'book.damaged'],
] as const;

const OTHER_FILE_ERROR = /^(SQLITE_(CANTOPEN|IOERR|PERM)|E[A-Z]+$)/;
const BAD_SECTOR = /^(SQLITE_IOERR_(READ|CORRUPTFS)|EIO)$/;

function failureOf(error: unknown, path: string): Failure | undefined {
  const detail = errorCode(error);
  const code = FAILURE_CODES.find(([pattern]) => pattern.test(detail))?.[1];
  if (code) return { code, params: { path } };
  if (detail.startsWith('SQLITE_READONLY')) return readOnlyFailure(path);
  if (!OTHER_FILE_ERROR.test(detail)) return undefined;
  // SQLite cannot open its journal there, and says no more than that.
  if (detail === 'EROFS' || (detail.startsWith('SQLITE_CANTOPEN') && isOnReadOnlyDisk(path))) {
    return readOnlyFailure(path, true);
  }
  // Windows denies a rename over a file that another program has open.
  const isOpenElsewhere = (error as NodeJS.ErrnoException).syscall === 'rename' && isHeld(error);
  if (isOpenElsewhere) return { code: 'book.locked', params: { path } };
  return { code: 'book.inaccessible', params: { path, detail } };
}

export function readOnlyFailure(path: string, isWholeDisk = isOnReadOnlyDisk(path)): Failure {
  return { code: 'book.readOnly', params: isWholeDisk ? { path, isWholeDisk } : { path } };
}

/** Turns what the disk or SQLite says about a file into a refusal that says what to do. */
export function onFile<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const failure = failureOf(error, path);
    throw failure ? new Refusal(failure, { cause: error }) : error;
  }
}

export function refuseBook(
  code: `book.${'absent' | 'missing' | 'damaged' | 'foreign' | 'newer'}`,
  path: string,
): never {
  throw new Refusal({ code, params: { path } });
}

export function isRefusal(error: unknown, ...codes: Failure['code'][]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.failure.code);
}

/** Whether the disk itself cannot give back a part of the file. */
export function isBadSector(error: unknown): boolean {
  return BAD_SECTOR.test(errorCode(error instanceof Refusal ? error.cause : error));
}
