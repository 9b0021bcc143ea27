import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const sheetVerdict = (f: Formats): Translation<'sheetVerdict'> => ({
  headlines: {
    law: (order) => `${order} dépasse un plafond légal`,
    label: (order) => `L’étiquette de ${order} ne tient pas`,
    order: (order) => `${order} s’écarte de sa commande`,
  },
  inBrief: {
    law: 'Plafond légal dépassé',
    label: 'Étiquette non tenue',
    order: 'Écart à la commande',
  },
  partly: 'Vérification partielle',
  noneFound: 'Aucun écart n’est constaté, mais tout n’a pas pu être vérifié',
  meets: 'Chaque vin respecte sa commande, son étiquette et la loi',
  willMeet:
    'Avec les étapes qui restent, chaque vin respectera sa commande, son étiquette et la loi',
  load: (vessel, day) => `chargement du ${f.date(day)} depuis ${vessel}`,
  accept: 'Le laisser partir quand même',
  unnamed: (order) =>
    `C’est le vin de ${order}. Indiquez cette commande, sans quoi le chargement ne comptera pas pour elle.`,
  blended: (order) => `${order} est assemblé`,
  leaving: (order) => `${order} est expédié en partie`,
  dispatched: (order) => `${order} est expédié`,
  partlyMade: (order) => `${order} est assemblé en partie`,
  stillOpen: (order) => `${order} reste en cours`,
  short: (made, least) =>
    `${made} sont faits, sur au moins ${least}. Planifiez à nouveau la commande, qui pourra prendre ce vin, ou acceptez-le tel quel.`,
  notMade: 'Cette fiche ne fait plus son vin.',
  gone: (volume, loads) =>
    `Parti\u00a0: ${f.list(loads)}${loads.length > 1 ? `, soit ${volume}` : ''}.`,
  oneLoad: (volume, vessel, day) => `${volume} de ${vessel} le ${f.date(day)}`,
  waiting: (vessels) => `Réservé jusqu’à son départ\u00a0: ${f.list(vessels)}.`,
  inVessel: (volume, vessel) => `${volume} dans ${vessel}`,
  nothingWaiting: 'Le cahier n’a plus de ce vin à pomper.',
  goneSoFar: (volume) => `${volume} partis`,
  dispatch: 'Expédier',
  dispatchTitle: (order) => `Expédier ${order}`,
  volumeFrom: (vessel) => `Volume tiré de ${vessel}`,
  canTake: (volume) => `La pompe peut tirer ${volume}.`,
  isLast: 'C’est le dernier chargement',
  closesAt: (volume) => `La commande est close à ${volume}, et le vin qui reste est libéré.`,
  closesShort: (volume, least) =>
    `La commande est close à ${volume}, sur au moins ${least} commandés. Le vin qui reste est libéré.`,
  staysReserved: (volume) => `${volume} restent réservés pour le prochain chargement.`,
  correctLoads: 'Corriger un chargement',
  close: 'Clore la commande',
  closeTitle: (order) => `Clore ${order} avec ce qui est parti`,
  acceptShort: 'Accepter tel quel',
  acceptTitle: (order) => `Accepter ${order} tel quel`,
  acceptAdvice: (made, least) =>
    `Son vin est alors réservé et peut être expédié, avec ${made} sur au moins ${least} commandés.`,
});
