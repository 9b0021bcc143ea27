import type { Formats } from '../../formats.ts';

/** The verdict on a sheet's wines, and their loads, wherever they are shown. */
export const sheetVerdict = (f: Formats) => ({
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
});
