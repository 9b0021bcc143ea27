import { catalogue } from '../../domain/language/catalogue.ts';

export const bookTexts = catalogue(
  () => ({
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
    planOnly: 'Plan from a problem file or an example, without a book',
    staysHere: 'Your records stay on this computer.',
    cannotBegin: 'The book could not be opened',
    demoBanner: 'Demo cellar.',
    demoBannerAdvice: 'Everything here is fictional, and changes are not kept.',
    leaveDemo: 'Leave the demo',
    backupFailed: 'The automatic backup failed.',
    seeBackups: 'See the backups',
    unavailable: 'The cellar book cannot be opened',
    restore: 'Restore a backup',
  }),
  () => ({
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
    planOnly: 'Calculer à partir d’un fichier de problème ou d’un exemple, sans cahier',
    staysHere: 'Vos données restent sur cet ordinateur.',
    cannotBegin: 'Le cahier n’a pas pu être ouvert',
    demoBanner: 'Cave de démonstration.',
    demoBannerAdvice: 'Tout y est fictif, et les modifications ne sont pas conservées.',
    leaveDemo: 'Quitter la démonstration',
    backupFailed: 'La sauvegarde automatique a échoué.',
    seeBackups: 'Voir les sauvegardes',
    unavailable: 'Le cahier de cave ne peut pas être ouvert',
    restore: 'Restaurer une sauvegarde',
  }),
);
