import { z } from 'zod';
import { name } from '../../../domain/book/fields.ts';
import { userFileSchema } from '../../files/user-file.ts';
import { backupsFolder } from '../../store/file/backups.ts';
import { lastCopyOf, noteCopy } from '../../store/file/last-copy.ts';
import { feature, handler } from '../handler.ts';

/** These are about the user's own book, even while the demo is shown or the book cannot be read. */
export const backupHandlers = feature(({ books, saveFile }) => ({
  'backups.list': handler(z.undefined(), () => {
    const backups = books.backups();
    // A book that could not be read cannot be brought back, and no earlier one may stand for it.
    const replaced = backups.find(({ reason }) => reason === 'restore' || reason === 'unreadable');
    return {
      folder: backupsFolder(books.path),
      backups,
      lastCopy: lastCopyOf(books.path) ?? null,
      /** Restoring this one undoes the last restore. */
      beforeLastRestore: replaced?.reason === 'restore' ? replaced : null,
    };
  }),

  /** Tries again after an automatic backup that failed. The book's status tells the outcome. */
  'backups.retry': handler(z.undefined(), () => books.own().backups.makeNow()),

  'backups.saveCopy': handler(z.undefined(), async () => {
    const bytes = books.own().bytes();
    const outcome = await saveFile({ name: `assemblage-${books.today()}.sqlite`, bytes });
    if (outcome.kind !== 'cancelled') noteCopy(books.path, books.now());
    return outcome;
  }),

  'backups.restore': handler(z.strictObject({ name }), (backup) =>
    books.restore(books.readBackup(backup.name)),
  ),

  'backups.restoreFile': handler(userFileSchema, (file) => {
    books.restore(file);
    // Otherwise the newest backup would be of the book that it replaced, until the next change.
    books.own().backups.makeNow();
  }),
}));
