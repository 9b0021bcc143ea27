import type { Translation } from '../../translation.ts';

export const bookFileFailures = (): Translation<'bookFileFailures'> => ({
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
    p.isWholeDisk
      ? `${p.path} est sur un disque en lecture seule. Rien n’a été modifié. Déverrouillez ce disque, ou gardez le cahier sur un autre.`
      : `${p.path} ou son dossier est en lecture seule. Rien n’a été modifié. Autorisez l’écriture dans ses propriétés, puis réessayez.`,
  'book.diskFull': (p) =>
    `Le disque de ${p.path} est plein. Rien n’a été modifié. Libérez de la place, puis réessayez.`,
  'book.inaccessible': (p) =>
    `Impossible d’utiliser ${p.path} (${p.detail}). Rien n’a été modifié. Vérifiez que le disque est branché, qu’il a de la place et que vous pouvez y écrire.`,
  'backup.diskFull': (p) =>
    `Il n’y a plus de place pour une sauvegarde dans ${p.folder}. Votre cahier est intact. Libérez de la place sur ce disque, puis réessayez.`,
  'backup.unwritable': (p) =>
    p.detail === 'EROFS'
      ? `Impossible d’écrire une sauvegarde dans ${p.folder}\u00a0: le disque est en lecture seule. Votre cahier est intact. Déverrouillez ce disque, ou gardez le cahier sur un autre.`
      : `Impossible d’écrire une sauvegarde dans ${p.folder} (${p.detail}). Votre cahier est intact. Vérifiez que le disque a de la place et que vous pouvez y écrire, puis réessayez.`,
  'backup.unusable': (p) =>
    `${p.name} est endommagé ou n’est pas un cahier de cave. Rien n’a été modifié. Choisissez une autre sauvegarde.`,
});

export const backupWarnings = (): Translation<'backupWarnings'> => ({
  changesStand: 'Vos modifications sont enregistrées, mais la sauvegarde automatique a échoué.',
});

export const sharingWarnings = (): Translation<'sharingWarnings'> => ({
  where: (syncService) =>
    syncService === null
      ? 'Votre cahier est sur un partage réseau.'
      : `Votre cahier est dans un dossier synchronisé par ${syncService}.`,
  advice: (syncService) =>
    `${syncService === null ? 'Une coupure du réseau' : 'Une synchronisation pendant une saisie'} peut l’endommager. Gardez-le sur ce seul ordinateur, et ne partagez que des copies. S’il doit rester là, ne l’ouvrez jamais sur deux ordinateurs.`,
  saidOnce: (path) => `Cet avertissement ne sera pas répété pour ${path}.`,
});
