import type { Translation } from '../../translation.ts';

export const about = (): Translation<'about'> => ({
  title: 'À propos d’Assemblage',
  version: 'Version',
  offline: 'Assemblage n’utilise aucun réseau\u00a0: vos données restent sur cet ordinateur.',
  places: { book: 'Cahier de cave', log: 'Journal' },
  reveal: 'Voir dans son dossier',
  check: 'Vérifier cette installation',
  checking: 'Vérification, sur un cahier temporaire…',
  notChecked: 'La vérification n’a pas pu être faite',
  licences: 'Licences de tiers',
  unreadable: 'Cela n’a pas pu être lu',
});

export const shell = (): Translation<'shell'> => ({
  screens: 'Écrans',
  unsaved: 'à enregistrer',
  language: 'Langue',
  languageName: 'Français',
  brokenScreen: 'Cet écran n’a pas pu être affiché',
  unreadable: 'Le cahier de cave n’a pas pu être lu',
  dropFile: 'Déposez un tableur, un fichier de problème ou une sauvegarde',
  oneFile: 'Un fichier à la fois',
  oneFileAdvice: 'Chaque fichier vous est montré avant d’être utilisé. Déposez d’abord le stock.',
});

export const help = (): Translation<'help'> => ({
  screenName: 'Aide',
  contents: 'Sommaire du guide',
});
