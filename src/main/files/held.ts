import { errorCode } from './errors.ts';

/** What Windows answers while an antivirus, an indexer or a viewer has a file open. */
const HELD = ['EBUSY', 'EPERM', 'EACCES'];
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 800];

export function isHeld(error: unknown): boolean {
  return HELD.includes(errorCode(error));
}

/** Tries `work` for two seconds on Windows, where a scanner holds each new file for a moment. */
export function onceReleased<Value>(work: () => Value): Value {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return work();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return work();
}
