import type { Formats } from '../../formats.ts';

/** `bound` is such as "at least 12 % vol". A user's names are never inflected. */
export const limits = (f: Formats) => ({
  bound: {
    min: (amount: string) => `at least ${amount}`,
    max: (amount: string) => `at most ${amount}`,
  },
  sides: { min: 'minimum', max: 'maximum' },
  ease: {
    min: (amount: string) => `Lower to ${amount}`,
    max: (amount: string) => `Raise to ${amount}`,
  },
  dropStep: 'Allow any volume',
  tanks: (count: number) => f.count(count, 'tank', 'tanks'),
  names: {
    minTransfer: 'Smallest transfer',
    volumeStep: 'Step of the transfers',
    stock: 'Stock',
    heel: 'Must stay',
    minUse: 'Must be used',
    volume: 'Volume',
    capacity: 'Capacity',
    maxSources: 'Tanks used',
  },
  shareOf: (wine: string) => `Share of ${wine}`,
  volumeFrom: (tank: string) => `Volume from ${tank}`,
  minTransfer: (volume: string) => `The pump moves ${volume} at least`,
  volumeStep: (volume: string) => `Transfers go in steps of ${volume}`,
  stock: (tank: string, volume: string) => `${tank} holds ${volume}`,
  heel: (tank: string, volume: string) => `${volume} must stay in ${tank}`,
  minUse: (tank: string, bound: string) => `${tank} must give ${bound}`,
  volume: (wine: string, bound: string) => `${wine} must come to ${bound}`,
  capacity: (wine: string, bound: string) => `${wine} can hold ${bound}`,
  maxSources: (wine: string, bound: string) => `${wine} may draw on ${bound}`,
  level: (wine: string, what: string, bound: string) => `${what} of ${wine} must be ${bound}`,
  share: (wine: string, what: string, bound: string) => `${what} must make up ${bound} of ${wine}`,
  sourceVolume: (wine: string, tank: string, bound: string) =>
    `${wine} must take ${bound} from ${tank}`,
  excluded: (wine: string, tanks: string) => `${wine} may not draw on ${tanks}`,
});

export const reach = () => ({
  sameError: 'Without a worse plan',
  feasible: 'As far as possible',
  unproved: 'at least this far',
  unknown: 'not established',
  noPlan: 'No plan was found, whatever this limit.',
  cutShort: 'The search ended before it had an answer.',
});
