import { catalogue } from '../../domain/language/catalogue.ts';

export const shellTexts = catalogue(
  () => ({
    screens: 'Screens',
    language: 'Language',
    languageName: 'English',
    brokenScreen: 'This screen could not be shown',
    tryAgain: 'Try again',
  }),
  () => ({
    screens: 'Écrans',
    language: 'Langue',
    languageName: 'Français',
    brokenScreen: 'Cet écran n’a pas pu être affiché',
    tryAgain: 'Réessayer',
  }),
);
