import { statSync } from 'node:fs';

/** Differs after any process has written to the file or replaced it. It takes no lock. */
export function stampOf(path: string): string {
  try {
    const { ino, mtimeNs, size } = statSync(path, { bigint: true });
    return [ino, mtimeNs, size].join();
  } catch {
    return '';
  }
}
