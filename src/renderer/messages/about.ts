import { catalogue } from '../../domain/language/catalogue.ts';

export const aboutTexts = catalogue(
  () => ({
    title: 'About Assemblage',
    version: 'Version',
    offline: 'Assemblage uses no network: your records stay on this computer.',
    places: { book: 'Cellar book', log: 'Log' },
    reveal: 'Show in its folder',
    check: 'Check this installation',
    checking: 'Checking, on a temporary book…',
    notChecked: 'The check could not be made',
    licences: 'Third-party licences',
    unreadable: 'This could not be read',
  }),
  () => ({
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
  }),
);
