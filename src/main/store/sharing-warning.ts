import { appendFileSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Sharing } from '../../domain/book/reminders.ts';
import { bestEffort } from '../files/errors.ts';
import { makeFolder, nearestExisting } from '../files/folders.ts';
import { isOnNetworkShare } from '../files/network-share.ts';
import { syncServiceOf } from '../files/synced-folder.ts';

const NOTES = 'sharing-warnings.txt';

/**
 * The warning that a book is where locks fail and files are replaced behind SQLite's back. That it
 * was heard is noted in this user's data folder, so that the book's other computers are warned too.
 */
export class SharingWarning {
  #sharing: Sharing | undefined;
  readonly #note: string;
  readonly #dataFolder: string;

  /** Whoever runs a command may not be the one at the screen, so each is warned. */
  constructor(bookPath: string, dataFolder: string, audience: 'screen' | 'commandLine') {
    const realPath = realPathOf(bookPath);
    this.#note = `${JSON.stringify([audience, realPath])}\n`;
    this.#dataFolder = dataFolder;
    const notes = bestEffort(() => readFileSync(join(dataFolder, NOTES), 'utf8'));
    if (!notes?.includes(this.#note)) this.#sharing = sharingOf(realPath);
  }

  /** What there is to warn of, until it has been heard. */
  get sharing(): Sharing | undefined {
    return this.#sharing;
  }

  noteHeard(): void {
    if (!this.#sharing) return;
    this.#sharing = undefined;
    bestEffort(() => {
      makeFolder(this.#dataFolder);
      appendFileSync(join(this.#dataFolder, NOTES), this.#note);
    });
  }
}

function sharingOf(realPath: string): Sharing | undefined {
  if (isOnNetworkShare(realPath)) return { syncService: null };
  const syncService = syncServiceOf(realPath);
  return syncService === undefined ? undefined : { syncService };
}

/** Past links and mapped drives, which only the native call sees through. The file need not exist. */
function realPathOf(path: string): string {
  const existing = nearestExisting(path);
  const real = existing && bestEffort(() => realpathSync.native(existing));
  return real ? join(real, relative(existing, path)) : resolve(path);
}
