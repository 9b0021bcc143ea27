import { catalogue } from '../../domain/language/catalogue.ts';

export const bookTexts = catalogue(
  (f) => ({
    welcome: 'Welcome to Assemblage',
    purpose: 'Keep your cellar book, and find the blends that best meet your orders.',
    howToBegin: 'How would you like to begin?',
    demo: 'Explore the demo cellar',
    demoAdvice:
      'A fictional estate, with its wines, analyses and orders. Nothing you do there is kept.',
    import: 'Import my stock',
    importAdvice: 'From a spreadsheet or a CSV file. A code, a capacity and a volume are enough.',
    empty: 'Start an empty book',
    emptyAdvice: 'Enter your vessels and their wines by hand. You can import files later.',
    fromAnotherComputer: 'Bring my book from another computer, or from a saved copy',
    planOnly: 'Plan from a problem file or an example, without a book',
    staysHere: 'Your records stay on this computer.',
    cannotBegin: 'The book could not be opened',
    demoBanner: 'Demo cellar.',
    demoBannerAdvice: 'Everything here is fictional, and changes are not kept.',
    leaveDemo: 'Leave the demo',
    readOnly: 'Changes cannot be saved.',
    clockDoubted: 'Is this computer’s date right?',
    clockAdvice: (today: string, lastUsedOn: string) =>
      `It says ${f.date(today)}, but the book was last used on ${f.date(lastUsedOn)}. If it is wrong, set it before you record anything.`,
    clockIsRight: 'The date is right',
    copyDue: 'No copy of your book has been saved for over a month.',
    copyAdvice: 'Save one on a USB drive or another disk, in case this computer fails.',
    later: 'Later',
    seeBackups: 'See the backups',
    unavailable: 'The cellar book cannot be opened',
    restore: 'Restore a backup',
    startAfresh: 'Start an empty book…',
    startAfreshQuestion: 'Start an empty book?',
    startAfreshAdvice:
      'Do this only if no backup will do. Nothing is deleted: what is left of your book and its last backup stay among the backups.',
  }),
  (f) => ({
    welcome: 'Bienvenue dans Assemblage',
    purpose:
      'Tenez votre cahier de cave, et trouvez les assemblages qui répondent le mieux à vos commandes.',
    howToBegin: 'Par où souhaitez-vous commencer\u00a0?',
    demo: 'Explorer la cave de démonstration',
    demoAdvice:
      'Un domaine fictif, avec ses vins, ses analyses et ses commandes. Rien n’y est conservé.',
    import: 'Importer mon stock',
    importAdvice:
      'Depuis un classeur ou un fichier CSV. Un code, une capacité et un volume suffisent.',
    empty: 'Commencer un cahier vide',
    emptyAdvice: 'Saisissez vos cuves et leurs vins. Vous pourrez importer des fichiers plus tard.',
    fromAnotherComputer: 'Reprendre mon cahier depuis un autre ordinateur ou une copie',
    planOnly: 'Calculer à partir d’un fichier de problème ou d’un exemple, sans cahier',
    staysHere: 'Vos données restent sur cet ordinateur.',
    cannotBegin: 'Le cahier n’a pas pu être ouvert',
    demoBanner: 'Cave de démonstration.',
    demoBannerAdvice: 'Tout y est fictif, et les modifications ne sont pas conservées.',
    leaveDemo: 'Quitter la démonstration',
    readOnly: 'Les modifications ne peuvent pas être enregistrées.',
    clockDoubted: 'La date de cet ordinateur est-elle juste\u00a0?',
    clockAdvice: (today, lastUsedOn) =>
      `Il indique le ${f.date(today)}, mais le cahier a servi pour la dernière fois le ${f.date(lastUsedOn)}. Si elle est fausse, corrigez-la avant toute saisie.`,
    clockIsRight: 'La date est juste',
    copyDue: 'Aucune copie de votre cahier n’a été enregistrée depuis plus d’un mois.',
    copyAdvice: 'Enregistrez-en une sur une clé USB ou un autre disque, en cas de panne.',
    later: 'Plus tard',
    seeBackups: 'Voir les sauvegardes',
    unavailable: 'Le cahier de cave ne peut pas être ouvert',
    restore: 'Restaurer une sauvegarde',
    startAfresh: 'Commencer un cahier vide…',
    startAfreshQuestion: 'Commencer un cahier vide\u00a0?',
    startAfreshAdvice:
      'Ne le faites que si aucune sauvegarde ne convient. Rien n’est supprimé\u00a0: ce qui reste de votre cahier et sa dernière sauvegarde sont conservés parmi les sauvegardes.',
  }),
);
