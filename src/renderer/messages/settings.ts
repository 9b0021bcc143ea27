import { catalogue } from '../../domain/language/catalogue.ts';

export const settingsTexts = catalogue(
  () => ({
    screenName: 'Settings',
    tabs: {
      general: 'General',
      labels: 'Label rules',
      analytes: 'Analytes',
      names: 'Varieties and origins',
      backups: 'Backups',
    },
    saving: {
      untouched: 'Each change is saved as you leave its field.',
      saved: 'Saved.',
      invalid: 'Not saved yet: a field is blank or needs correcting.',
    },
    saveAgain: 'Try again',
    winery: 'Your winery',
    pumping: 'Pumping',
    planning: 'Planning',
    computerLanguage: 'As the computer',
    units: { L: 'Litres', hL: 'Hectolitres', gal: 'US gallons' },
    fields: {
      winery: { label: 'Name', hint: 'Printed on the transfer sheets.' },
      language: { label: 'Language' },
      volumeUnit: { label: 'Volumes in', hint: 'Prices follow the same unit.' },
      labelPreset: { label: 'Usual label rules', hint: 'Each order can choose others.' },
      paper: { label: 'Paper', hint: 'For the sheets issued from now on.' },
      minTransfer: {
        label: 'Smallest transfer',
        hint: 'A plan takes nothing from a vessel, or at least this much.',
      },
      transferLoss: {
        label: 'Lost in the hoses',
        hint: 'Taken from the source at each transfer, beyond what arrives.',
      },
      volumeStep: {
        label: 'Transfers in steps of',
        hint: 'What your meter can measure. 0 allows any volume.',
      },
      volumeTolerance: {
        label: 'Tolerance on volumes',
        hint: 'A wine this far short of its desired volume is still on target.',
      },
      oldAfterDays: {
        label: 'A result is old after',
        unit: 'days',
        hint: 'Old results are still used, and are marked.',
      },
    },
  }),
  () => ({
    screenName: 'Réglages',
    tabs: {
      general: 'Général',
      labels: 'Règles d’étiquetage',
      analytes: 'Paramètres d’analyse',
      names: 'Cépages et origines',
      backups: 'Sauvegardes',
    },
    saving: {
      untouched: 'Chaque modification est enregistrée quand vous quittez son champ.',
      saved: 'Enregistré.',
      invalid: 'Pas encore enregistré\u00a0: un champ est vide ou à corriger.',
    },
    saveAgain: 'Réessayer',
    winery: 'Votre cave',
    pumping: 'Pompage',
    planning: 'Calcul des plans',
    computerLanguage: 'Celle de l’ordinateur',
    units: { L: 'Litres', hL: 'Hectolitres', gal: 'Gallons américains' },
    fields: {
      winery: { label: 'Nom', hint: 'Imprimé sur les fiches de transfert.' },
      language: { label: 'Langue' },
      volumeUnit: { label: 'Volumes en', hint: 'Les prix suivent la même unité.' },
      labelPreset: {
        label: 'Règles d’étiquetage habituelles',
        hint: 'Chaque commande peut en choisir d’autres.',
      },
      paper: { label: 'Papier', hint: 'Pour les fiches émises désormais.' },
      minTransfer: {
        label: 'Plus petit transfert',
        hint: 'Un plan ne tire rien d’une cuve, ou au moins ce volume.',
      },
      transferLoss: {
        label: 'Perte dans les tuyaux',
        hint: 'Prise à la source à chaque transfert, en plus de ce qui arrive.',
      },
      volumeStep: {
        label: 'Transferts par pas de',
        hint: 'Ce que votre compteur sait mesurer. 0 permet tout volume.',
      },
      volumeTolerance: {
        label: 'Tolérance sur les volumes',
        hint: 'À ce manque près, le volume souhaité est atteint.',
      },
      oldAfterDays: {
        label: 'Un résultat est ancien après',
        unit: 'jours',
        hint: 'Un résultat ancien sert encore, et il est signalé.',
      },
    },
  }),
);
