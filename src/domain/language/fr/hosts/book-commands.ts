import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const bookReport = (): Translation<'bookReport'> => ({
  lastBackup: (path) => `La dernière sauvegarde est ${path}.`,
  serve: (path) =>
    `Pour restaurer une sauvegarde ou commencer un cahier vide, lancez\u00a0: assemblage serve --db "${path}"`,
  elsewhere: (folder) =>
    `Pour créer un cahier d’ici, donnez-lui un autre nom, ou déplacez ${folder}.`,
});

export const stockCommand = (): Translation<'stockCommand'> => ({
  heading: ['Cuve', 'Lot', 'Volume', 'Prix au L'],
  empty: 'Aucun vin en cave.',
});

export const serveCommand = (): Translation<'serveCommand'> => ({
  running: 'Assemblage est lancé : ouvrez cette adresse. Ctrl-C l’arrête.',
});

export const importReport = (f: Formats): Translation<'importReport'> => ({
  count: (name, count) => `${name}\u00a0: ${f.number(count)}`,
  unchanged: 'Déjà dans le cahier',
  skipped: 'Non importé',
  notes: 'Remarques',
  more: (count) => `et ${f.number(count)} de plus`,
  dryRun: 'Simple essai : rien n’a été modifié.',
});

export const importCommand = (): Translation<'importCommand'> => ({
  offered: (settings, option) =>
    `Ce fichier suggère ${settings}. Pour régler le cahier ainsi, importez-le avec ${option}.`,
  adopted: (settings) => `Le cahier reprend de ce fichier ${settings}.`,
  nothingToAdopt: (option) =>
    `${option} ne change rien\u00a0: ce fichier ne suggère rien d’autre que les réglages du cahier.`,
  notImported: 'Rien n’a été importé, car le cahier doit d’abord être sauvegardé.',
  imported: 'Le fichier a été importé, mais le compte rendu n’a pas pu être écrit.',
});
