import { appendFileSync, renameSync, statSync } from 'node:fs';
import { arch, platform, release } from 'node:os';
import { dirname, join } from 'node:path';
import { makeFolder } from './files/folders.ts';
import manifest from '../../package.json' with { type: 'json' };

export interface Log {
  /** `null` if it is not kept in a file. */
  readonly path: string | null;
  /** Takes a text or an error, and never throws. */
  readonly write: (entry: unknown) => void;
}

export type FileLog = Log & { readonly path: string };

const FILE_BYTES = 500_000;
const ENTRY_CHARACTERS = 4000;
/** A fault that comes back at every call must not push its cause out of the log. */
const REPEAT_AFTER_MS = 60_000;

/** A full file takes the place of the older one. Each entry is written at once, to outlive a crash. */
export function openLog(dataFolder: string): FileLog {
  const path = join(dataFolder, 'logs', 'assemblage.log');
  let last = { text: '', at: 0 };
  const write = (entry: unknown): void => {
    try {
      const text = textOf(entry);
      const at = performance.now();
      if (text === last.text && at - last.at < REPEAT_AFTER_MS) return;
      last = { text, at };
      append(path, `${new Date().toISOString()} ${text}\n`);
    } catch {
      // There is nowhere left to tell of it, and the work matters more than its log.
    }
  };
  return { path, write };
}

/** The first entry of a run: what someone who reads of a fault needs to know. */
export function startOf(host: string): string {
  const system = `${platform()} ${release()} ${arch()}`;
  return `Started Assemblage ${manifest.version} (${host}, Node ${process.versions.node}, ${system})`;
}

/** An error gives its stack alone: its other fields could hold the cellar's records. */
function textOf(entry: unknown): string {
  const whole = entry instanceof Error ? (entry.stack ?? entry.message) : String(entry);
  return whole
    .slice(0, ENTRY_CHARACTERS)
    .split('\n')
    .map((line) => line.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, ' ').trim())
    .join('\n    ');
}

function append(path: string, line: string): void {
  makeFolder(dirname(path));
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size + Buffer.byteLength(line) > FILE_BYTES) {
    renameSync(path, path.replace(/\.log$/, '.old.log'));
  }
  appendFileSync(path, line);
}
