interface BookFile {
  path: string;
}

export const bookFileFailures = () => ({
  'book.absent': (p: BookFile) =>
    `There is no cellar book at ${p.path}. Check the name, or create one by importing a stock file.`,
  'book.missing': (p: BookFile) =>
    `The cellar book ${p.path} has been moved or deleted, but its backups are still there, so no new book was made. Put the file back, or restore a backup in Assemblage’s settings.`,
  'book.damaged': (p: BookFile) =>
    `The cellar book ${p.path} is damaged, and was left as it is. Restore a backup in Assemblage’s settings; the damaged file will be kept.`,
  'book.foreign': (p: BookFile) =>
    `${p.path} is not a cellar book, and was left as it is. Put the right file there, or restore a backup in Assemblage’s settings.`,
  'book.newer': (p: BookFile) =>
    `${p.path} was written by a newer Assemblage, and was left as it is. Install that version, or restore an earlier backup.`,
  'book.locked': (p: BookFile) =>
    `Another program is using ${p.path}. Nothing was changed. Close that program or let it finish, then try again.`,
  'book.readOnly': (p: BookFile & { isWholeDisk?: true }) =>
    p.isWholeDisk
      ? `${p.path} is on a read-only disk. Nothing was changed. Unlock the disk, or keep the book on another.`
      : `${p.path} or its folder is read-only. Nothing was changed. Allow writing in its properties, then try again.`,
  'book.diskFull': (p: BookFile) =>
    `The disk that holds ${p.path} is full. Nothing was changed. Free some space, then try again.`,
  'book.inaccessible': (p: BookFile & { detail: string }) =>
    `${p.path} cannot be used (${p.detail}). Nothing was changed. Check that the disk is connected, has room, and that you may write there.`,
  'backup.diskFull': (p: { folder: string }) =>
    `There is no room for a backup in ${p.folder}. Your book is unharmed. Free some space on that disk, then try again.`,
  'backup.unwritable': (p: { folder: string; detail: string }) =>
    p.detail === 'EROFS'
      ? `A backup cannot be written in ${p.folder}, as the disk is read-only. Your book is unharmed. Unlock the disk, or keep the book on another.`
      : `A backup cannot be written in ${p.folder} (${p.detail}). Your book is unharmed. Check that the disk has room and that you may write there, then try again.`,
  'backup.unusable': (p: { name: string }) =>
    `${p.name} is damaged or is not a cellar book. Nothing was changed. Choose another backup.`,
});

/** What each host says before the failure of an automatic backup. */
export const backupWarnings = () => ({
  changesStand: 'Your changes are saved, but the automatic backup failed.',
});

/** For a book in a synced folder or, with no service, on a network share. */
export const sharingWarnings = () => ({
  where: (syncService: string | null): string =>
    syncService === null
      ? 'Your book is on a network share.'
      : `Your book is in a folder that ${syncService} syncs.`,
  advice: (syncService: string | null) =>
    `${syncService === null ? 'A lost connection' : 'A sync while you work'} can damage it. Keep it on this computer alone, and share only saved copies. If it has to stay there, never open it on two computers.`,
  saidOnce: (path: string) => `This is said only once for ${path}.`,
});
