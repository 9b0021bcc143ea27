import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const components = (f: Formats): Translation<'components'> => ({
  dismiss: 'Masquer',
  skip: 'Aller au contenu',
  showMore: (hidden) => `Afficher plus de lignes (encore ${f.number(hidden)})`,
  total: 'Total',
  unknownPart: 'inconnu',
  duplicate: 'Dupliquer',
  delete: 'Supprimer…',
  notSaved: 'Non enregistré',
  notDone: 'Cela n’a pas pu être fait',
  unsaved: 'Quitter sans enregistrer\u00a0?',
  required: 'À renseigner.',
  tooLong: (limit) => `${f.number(limit)} caractères au plus.`,
  notNumber: 'Ce n’est pas un nombre.',
  notWhole: 'Saisissez un nombre entier.',
  otherUnit: (unit) => `Saisissez un nombre en ${unit}.`,
  ambiguous: 'Deux lectures possibles. Choisissez\u00a0:',
  tooLow: (least) => `Au moins ${least}.`,
  tooHigh: (most) => `Au plus ${most}.`,
  notDate: 'Saisissez une date complète, de 1950 à 2099.',
});

export const exporting = (): Translation<'exporting'> => ({
  export: 'Exporter',
  exportNamed: (name) => `Exporter\u00a0: ${name}`,
  formats: { xlsx: 'Classeur Excel (.xlsx)', csv: 'Texte CSV (.csv)' },
  saveAs: 'Enregistrer sous',
  notSaved: 'Le fichier n’a pas été enregistré',
});
