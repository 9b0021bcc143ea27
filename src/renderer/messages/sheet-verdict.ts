import { catalogue } from '../../domain/language/catalogue.ts';

/** The verdict on a sheet's wines, and their loads, wherever they are shown. */
export const sheetVerdictTexts = catalogue(
  (f) => ({
    headlines: {
      law: (order: string) => `${order} is above a legal ceiling`,
      label: (order: string) => `The label of ${order} does not hold`,
      order: (order: string) => `${order} departs from its order`,
    },
    inBrief: {
      law: 'Above a legal ceiling',
      label: 'Label does not hold',
      order: 'Departs from its order',
    },
    partly: 'Not fully checked',
    noneFound: 'No departure is found, but not everything could be checked',
    meets: 'Every wine meets its order, its label and the law',
    willMeet: 'With the steps that are left, every wine will meet its order, its label and the law',
    load: (vessel: string, day: string) => `load of ${f.date(day)} from ${vessel}`,
    accept: 'Let it leave all the same',
    unnamed: (order: string) =>
      `This is the wine of ${order}. Name that order, or the load will not count for it.`,
    blended: (order: string) => `${order} is blended`,
    leaving: (order: string) => `${order} is partly dispatched`,
    dispatched: (order: string) => `${order} is dispatched`,
    partlyMade: (order: string) => `${order} is partly blended`,
    stillOpen: (order: string) => `${order} is still open`,
    short: (made: string, least: string) =>
      `${made} are made, of at least ${least}. Plan the order again, which may use this wine, or accept it as it is.`,
    notMade: 'This sheet does not make its wine any more.',
    gone: (volume: string, loads: string[]) =>
      `Gone: ${f.list(loads)}${loads.length > 1 ? `, ${volume} in all` : ''}.`,
    oneLoad: (volume: string, vessel: string, day: string) =>
      `${volume} from ${vessel} on ${f.date(day)}`,
    waiting: (vessels: string[]) => `Reserved until it leaves: ${f.list(vessels)}.`,
    inVessel: (volume: string, vessel: string) => `${volume} in ${vessel}`,
    nothingWaiting: 'The book has none of its wine left to pump.',
    goneSoFar: (volume: string) => `${volume} gone`,
    dispatch: 'Dispatch',
    dispatchTitle: (order: string) => `Dispatch ${order}`,
    volumeFrom: (vessel: string) => `Volume from ${vessel}`,
    canTake: (volume: string) => `The pump can take ${volume}.`,
    isLast: 'This is the last load',
    closesAt: (volume: string) => `The order closes with ${volume}, and any wine left is freed.`,
    closesShort: (volume: string, least: string) =>
      `The order closes with ${volume}, of at least ${least} ordered. Any wine left is freed.`,
    staysReserved: (volume: string) => `${volume} stay reserved for the next load.`,
    correctLoads: 'Correct a load',
    close: 'Close the order',
    closeTitle: (order: string) => `Close ${order} with what has gone`,
    acceptShort: 'Accept as blended',
    acceptTitle: (order: string) => `Accept ${order} as blended`,
    acceptAdvice: (made: string, least: string) =>
      `Its wine is then reserved and can be dispatched, with ${made} of at least ${least} ordered.`,
  }),
  (f) => ({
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
  }),
);
