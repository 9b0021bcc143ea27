import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const transferSheet = (f: Formats): Translation<'transferSheet'> => ({
  title: 'Fiche de transfert',
  inOrder: 'Suivre les étapes dans l’ordre.',
  numbered: (number) => `Fiche de transfert ${number}`,
  revision: (revision) => `Révision ${revision}`,
  copies: { cellar: 'exemplaire de la cave', office: 'exemplaire du bureau' },
  replaces: 'Cette révision remplace les précédentes, et ne donne que le travail qui reste.',
  stamps: { cancelled: 'ANNULÉE', replaced: 'REMPLACÉE' },
  withdrawn: (why) =>
    why.kind === 'cancelled'
      ? `Cette fiche a été annulée le ${f.date(why.date)}. Ne pas l’exécuter.`
      : `La révision ${why.by} a remplacé celle-ci le ${f.date(why.date)}. Ne pas l’exécuter.`,
  drawnFirst: (vessel, volume, sheets) =>
    `Les niveaux de ${vessel} supposent que ${sheets.length > 1 ? 'les fiches' : 'la fiche'} ${f.list(sheets.map(String))} en ${sheets.length > 1 ? 'ont' : 'a'} d’abord tiré ${volume}. D’ici là, elle contient autant en plus.`,
  hoseLoss: (loss) => `Les niveaux comptent une perte de ${loss} dans les tuyaux à chaque pompage.`,
  nothingToPump: 'Ce plan ne produit aucun vin\u00a0: il n’y a rien à pomper.',
  notMade: (wines) => `Ce plan ne produit pas\u00a0: ${f.list(wines)}.`,
  sparesNeeded: (count) =>
    `Il faut ${count === 1 ? 'une cuve relais' : `${count} cuves relais`}. Des vins assemblés sur place puisent dans les cuves les uns des autres\u00a0: il faut mettre du vin de côté avant d’y verser quoi que ce soit.`,
  spareLoss: (loss) =>
    `Le plan ne compte pas la perte de ${f.litres(loss)} dans les tuyaux à la reprise d’une cuve relais.`,
  setAside: 'À mettre de côté d’abord',
  keptFor: (wine) => `Réservé à ${wine}`,
  wineOf: (position, count) => `Vin ${position} sur ${count}`,
  preblend: 'Pré-assemblage, repris aux étapes suivantes',
  intoVessel: 'Vers la cuve\u00a0: ______________',
  into: (vessel) => `Vers ${vessel}`,
  capacity: (volume) => `Capacité ${volume}`,
  spare: 'Cuve relais',
  part: (position, count) => `cuve ${position} sur ${count}`,
  blendedIn: (vessel) => `Assemblé sur place dans ${vessel}`,
  source: 'Source et lot',
  sourceLevels: 'Source avant\u00a0→\u00a0après',
  destinationLevels: 'Destination avant\u00a0→\u00a0après',
  actual: 'Volume réel',
  time: 'Heure',
  initials: 'Initiales',
  reaches: { heel: 'Ne laisser que le fond de cuve', bottom: 'Vider entièrement' },
  inPlace: 'Ne pas pomper\u00a0: le vin y est déjà. Vérifier le niveau.',
  fromSpare: (step) => `Depuis la cuve relais de l’étape ${step}`,
  mix: 'Homogénéiser, noter le volume final et prélever un échantillon pour le laboratoire.',
  mixedVolume: (volume) => `La cuve doit être à ${volume}.`,
  fill: 'Faire le plein de la destination',
  drain: 'Vidanger le reste, à passer en perte.',
  partFull: (vessels) =>
    `Laissés en vidange, à ouiller ou à protéger de l’air. Creux\u00a0: ${f.list(vessels)}.`,
  roles: ['Demandé par', 'Réalisé par', 'Vérifié par'],
});
