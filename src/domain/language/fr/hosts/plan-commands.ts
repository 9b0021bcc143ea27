import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const limitsCommand = (): Translation<'limitsCommand'> => ({
  searching: 'Resserrement de la limite\u00a0; Ctrl-C l’arrête.',
  now: 'Dans le fichier',
  none: 'aucune',
  line: (label, value) => `  ${label}\u00a0: ${value}`,
});

export const solveCommand = (f: Formats): Translation<'solveCommand'> => ({
  searching: (seconds) => `Calcul depuis ${f.number(seconds, 0)} s ; Ctrl-C l’arrête.`,
  written: (path) => `La fiche de transfert est dans ${path}.`,
  notWritten: (path) => `Faute de plan, ${path} n’a pas été écrit.`,
});

export const planReport = (f: Formats): Translation<'planReport'> => ({
  notMade: 'non produit',
  preblend: (name) => `${name} (pré-assemblage, à faire d’abord)`,
  perLitre: (cost) => `${f.money(cost)} le litre`,
  recipe: ['Depuis', 'Volume', 'Part'],
  inPlace: (tank) => `${tank} (reste dans sa cuve)`,
  analysis: ['Analyse', 'Obtenu', 'Souhaité', 'Min', 'Max'],
  price: 'prix des vins de base',
  unknown: 'inconnu',
  left: 'Reste en cuve',
  tanks: ['Cuve', 'Tiré', 'Reste'],
  hoseLoss: (loss) => `Chaque pompage laisse en outre ${f.litres(loss)} dans les tuyaux.`,
});
