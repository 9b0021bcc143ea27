import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const backups = (f: Formats): Translation<'backups'> => ({
  title: 'Sauvegardes',
  advice:
    'Elles se font toutes seules, sur le même disque que le cahier. De temps en temps, enregistrez aussi une copie sur un autre disque.',
  folder: (path) => `Conservées dans ${path}`,
  lastCopy: (moment) => `Dernière copie enregistrée\u00a0: ${moment}.`,
  none: 'Pas encore de sauvegarde sur cet ordinateur. La première se fait quand vous modifiez votre cahier.',
  moving:
    'Pour changer d’ordinateur, choisissez «\u00a0Enregistrer une copie\u00a0» sur l’ancien, puis «\u00a0Restaurer un fichier…\u00a0» sur le nouveau.',
  notListed: 'Les sauvegardes n’ont pas pu être listées',
  madeAt: 'Faite le',
  reason: 'Occasion',
  reasons: {
    automatic: 'Automatique',
    import: 'Avant un import',
    migration: 'Avant une mise à niveau',
    restore: 'Avant une restauration',
    unreadable: 'Cahier illisible',
    former: 'Dernière sauvegarde d’un ancien cahier',
  },
  size: 'Taille',
  kilobytes: 'ko',
  file: 'Fichier',
  saveCopy: 'Enregistrer une copie',
  copySaved: 'La copie est enregistrée',
  copyNotSaved: 'La copie n’a pas été enregistrée',
  restore: 'Restaurer…',
  restoreFile: 'Restaurer un fichier…',
  undo: 'Annuler la dernière restauration…',
  restoreQuestion: (moment) => `Restaurer la sauvegarde du ${moment}\u00a0?`,
  restoreFileQuestion: (name) => `Restaurer ${f.quote(name)}\u00a0?`,
  undoQuestion: (moment) => `Revenir au cahier d’avant la restauration du ${moment}\u00a0?`,
  restoreAdvice:
    'Tout votre cahier sera remplacé. Il est d’abord sauvegardé tel qu’il est\u00a0: vous pourrez donc annuler.',
  restoreOverUnreadable:
    'Votre cahier sera remplacé. Le fichier actuel est conservé parmi les sauvegardes.',
  restoreOverNothing: 'Ce sera votre cahier sur cet ordinateur.',
  confirmRestore: 'Restaurer le cahier',
  restored: 'Le cahier est restauré',
  seeCellar: 'Voir la cave',
  demo: 'Cette page concerne votre propre cahier',
  demoAdvice: 'La démonstration n’est jamais sauvegardée. Une restauration y met fin.',
  unavailable: 'Votre cahier est inutilisable',
});
