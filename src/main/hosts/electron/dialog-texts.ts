import { catalogue } from '../../../domain/language/catalogue.ts';

export const dialogTexts = catalogue(
  () => ({
    fileKinds: { table: 'Spreadsheets', problem: 'Problem files' },
    allFiles: 'All files',
    cannotOpen: 'This file could not be opened',
    copySaved: 'The copy is saved',
    copyNotSaved: 'The copy was not saved',
    unsaved: 'Close without saving?',
    unsavedAdvice: 'What you have entered will be lost.',
    discard: 'Discard',
    keepEditing: 'Keep editing',
    crashed: 'The window stopped unexpectedly',
    crashedAdvice: 'All that was saved is in the cellar book. A form that was open is lost.',
    hung: 'The window is not responding',
    hungAdvice: 'Reopening it keeps all that was saved, but loses a form that is open.',
    reopen: 'Reopen the window',
    wait: 'Wait',
    quit: 'Quit',
    cannotStart: 'Assemblage could not start',
    cannotStartAdvice: 'If this happens again, install it again: that keeps the cellar book.',
    fault: 'Something went wrong in Assemblage',
    faultAdvice:
      'All that was saved is in the cellar book. Save what you are entering, then start Assemblage again.',
    details: (log: string) => `The details are in ${log}`,
  }),
  () => ({
    fileKinds: { table: 'Tableurs', problem: 'Fichiers de problème' },
    allFiles: 'Tous les fichiers',
    cannotOpen: 'Ce fichier n’a pas pu être ouvert',
    copySaved: 'La copie est enregistrée',
    copyNotSaved: 'La copie n’a pas été enregistrée',
    unsaved: 'Fermer sans enregistrer\u00a0?',
    unsavedAdvice: 'Votre saisie sera perdue.',
    discard: 'Abandonner',
    keepEditing: 'Continuer la saisie',
    crashed: 'La fenêtre s’est arrêtée de façon inattendue',
    crashedAdvice:
      'Tout ce qui a été enregistré est dans le cahier de cave. Un formulaire ouvert est perdu.',
    hung: 'La fenêtre ne répond pas',
    hungAdvice: 'La rouvrir garde tout ce qui a été enregistré, mais perd un formulaire ouvert.',
    reopen: 'Rouvrir la fenêtre',
    wait: 'Attendre',
    quit: 'Quitter',
    cannotStart: 'Assemblage n’a pas pu démarrer',
    cannotStartAdvice:
      'Si cela se reproduit, réinstallez-le\u00a0: le cahier de cave est conservé.',
    fault: 'Une erreur s’est produite dans Assemblage',
    faultAdvice:
      'Tout ce qui a été enregistré est dans le cahier de cave. Enregistrez votre saisie, puis relancez Assemblage.',
    details: (log) => `Les détails sont dans ${log}`,
  }),
);
