import type { Formats } from '../../formats.ts';

export const backups = (f: Formats) => ({
  title: 'Backups',
  advice:
    'These are made for you, on the same disk as the book. From time to time, also save a copy on another disk.',
  folder: (path: string) => `Kept in ${path}`,
  lastCopy: (moment: string) => `Last copy saved: ${moment}.`,
  none: 'There is no backup on this computer yet. The first is made when you change your book.',
  moving:
    'To move to another computer, choose “Save a copy” on the old one, then “Restore from a file…” on the new one.',
  notListed: 'The backups could not be listed',
  madeAt: 'Made',
  reason: 'Occasion',
  reasons: {
    automatic: 'Automatic',
    import: 'Before an import',
    migration: 'Before an upgrade',
    restore: 'Before a restore',
    unreadable: 'A book that could not be read',
    former: 'Last backup of a former book',
  },
  size: 'Size',
  kilobytes: 'kB',
  file: 'File',
  saveCopy: 'Save a copy',
  copySaved: 'The copy is saved',
  copyNotSaved: 'The copy was not saved',
  restore: 'Restore…',
  restoreFile: 'Restore from a file…',
  undo: 'Undo the last restore…',
  restoreQuestion: (moment: string) => `Restore the backup of ${moment}?`,
  restoreFileQuestion: (name: string) => `Restore ${f.quote(name)}?`,
  undoQuestion: (moment: string) =>
    `Go back to the book as it was before the restore of ${moment}?`,
  restoreAdvice:
    'It replaces your whole book. The book as it is now becomes a backup first, so you can undo this.',
  restoreOverUnreadable: 'It replaces your book. The present file is kept among the backups.',
  restoreOverNothing: 'It becomes your book on this computer.',
  confirmRestore: 'Restore the book',
  restored: 'The book is restored',
  seeCellar: 'See the cellar',
  demo: 'This page is about your own book',
  demoAdvice: 'The demo is never backed up. Restoring closes it.',
  unavailable: 'Your book cannot be used',
});
