import { catalogue } from '../../domain/language/catalogue.ts';

export const shellTexts = catalogue(
  () => ({
    screens: 'Screens',
    unsaved: 'not saved',
    language: 'Language',
    languageName: 'English',
    brokenScreen: 'This screen could not be shown',
    unreadable: 'The cellar book could not be read',
    tryAgain: 'Try again',
    dropFile: 'Drop a spreadsheet, a problem file or a backup',
    oneFile: 'One file at a time',
    oneFileAdvice: 'Each file is shown to you before it is used. Drop the stock first.',
  }),
  () => ({
    screens: 'Écrans',
    unsaved: 'à enregistrer',
    language: 'Langue',
    languageName: 'Français',
    brokenScreen: 'Cet écran n’a pas pu être affiché',
    unreadable: 'Le cahier de cave n’a pas pu être lu',
    tryAgain: 'Réessayer',
    dropFile: 'Déposez un tableur, un fichier de problème ou une sauvegarde',
    oneFile: 'Un fichier à la fois',
    oneFileAdvice: 'Chaque fichier vous est montré avant d’être utilisé. Déposez d’abord le stock.',
  }),
);
