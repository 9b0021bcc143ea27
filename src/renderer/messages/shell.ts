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
  }),
  () => ({
    screens: 'Écrans',
    unsaved: 'à enregistrer',
    language: 'Langue',
    languageName: 'Français',
    brokenScreen: 'Cet écran n’a pas pu être affiché',
    unreadable: 'Le cahier de cave n’a pas pu être lu',
    tryAgain: 'Réessayer',
  }),
);
