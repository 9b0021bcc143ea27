import type { Translation } from '../../translation.ts';

export const settings = (): Translation<'settings'> => ({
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
});
