import { catalogue } from '../language/catalogue.ts';

interface BookFile {
  path: string;
}

export const bookFileFailures = catalogue(
  () => ({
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
    'book.readOnly': (p: BookFile) =>
      `${p.path} or its folder is read-only. Nothing was changed. Allow writing in its properties, then try again.`,
    'book.diskFull': (p: BookFile) =>
      `The disk that holds ${p.path} is full. Nothing was changed. Free some space, then try again.`,
    'book.inaccessible': (p: BookFile & { detail: string }) =>
      `${p.path} cannot be used (${p.detail}). Nothing was changed. Check that the disk is connected, has room, and that you may write there.`,
    'backup.diskFull': (p: { folder: string }) =>
      `There is no room for a backup in ${p.folder}. Your book is unharmed. Free some space on that disk, then try again.`,
    'backup.unwritable': (p: { folder: string; detail: string }) =>
      `A backup cannot be written in ${p.folder} (${p.detail}). Your book is unharmed. Check that the disk has room and that you may write there, then try again.`,
    'backup.unusable': (p: { name: string }) =>
      `${p.name} is damaged or is not a cellar book. Nothing was changed. Choose another backup.`,
  }),
  () => ({
    'book.absent': (p) =>
      `Il n’y a pas de cahier de cave à ${p.path}. Vérifiez le nom, ou créez-en un en important un fichier de stock.`,
    'book.missing': (p) =>
      `Le cahier de cave ${p.path} a été déplacé ou supprimé, mais ses sauvegardes sont toujours là\u00a0: aucun nouveau cahier n’a été créé. Remettez le fichier en place, ou restaurez une sauvegarde dans les réglages d’Assemblage.`,
    'book.damaged': (p) =>
      `Le cahier de cave ${p.path} est endommagé\u00a0; il a été laissé tel quel. Restaurez une sauvegarde dans les réglages d’Assemblage\u00a0: le fichier endommagé sera conservé.`,
    'book.foreign': (p) =>
      `${p.path} n’est pas un cahier de cave\u00a0; il a été laissé tel quel. Mettez le bon fichier à sa place, ou restaurez une sauvegarde dans les réglages d’Assemblage.`,
    'book.newer': (p) =>
      `${p.path} vient d’une version plus récente d’Assemblage\u00a0; il a été laissé tel quel. Installez cette version, ou restaurez une sauvegarde antérieure.`,
    'book.locked': (p) =>
      `Un autre programme utilise ${p.path}. Rien n’a été modifié. Fermez-le ou laissez-le finir, puis réessayez.`,
    'book.readOnly': (p) =>
      `${p.path} ou son dossier est en lecture seule. Rien n’a été modifié. Autorisez l’écriture dans ses propriétés, puis réessayez.`,
    'book.diskFull': (p) =>
      `Le disque de ${p.path} est plein. Rien n’a été modifié. Libérez de la place, puis réessayez.`,
    'book.inaccessible': (p) =>
      `Impossible d’utiliser ${p.path} (${p.detail}). Rien n’a été modifié. Vérifiez que le disque est branché, qu’il a de la place et que vous pouvez y écrire.`,
    'backup.diskFull': (p) =>
      `Il n’y a plus de place pour une sauvegarde dans ${p.folder}. Votre cahier est intact. Libérez de la place sur ce disque, puis réessayez.`,
    'backup.unwritable': (p) =>
      `Impossible d’écrire une sauvegarde dans ${p.folder} (${p.detail}). Votre cahier est intact. Vérifiez que le disque a de la place et que vous pouvez y écrire, puis réessayez.`,
    'backup.unusable': (p) =>
      `${p.name} est endommagé ou n’est pas un cahier de cave. Rien n’a été modifié. Choisissez une autre sauvegarde.`,
  }),
);

/** What each host says before the failure of an automatic backup. */
export const backupWarnings = catalogue(
  () => ({ changesStand: 'Your changes are saved, but the automatic backup failed.' }),
  () => ({
    changesStand: 'Vos modifications sont enregistrées, mais la sauvegarde automatique a échoué.',
  }),
);
