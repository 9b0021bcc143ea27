import type { Formats } from '../../formats.ts';

/** A user's names are never inflected. */
interface Stated {
  /** The wine or the tank. */
  readonly owner: string;
  /** The analyte, the variety or the tank that it is on. */
  readonly term: string;
  /** "12 % vol". */
  readonly amount: string;
  /** "at least 12 % vol". */
  readonly bound: string;
}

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
    minTransfer: () => 'Smallest transfer',
    volumeStep: () => 'Step of the transfers',
    stock: () => 'Stock',
    heel: () => 'Must stay',
    minUse: () => 'Must be used',
    volume: () => 'Volume',
    capacity: () => 'Capacity',
    maxSources: () => 'Tanks used',
    spec: (term: string) => term,
    ratio: (term: string) => term,
    share: (term: string) => term,
    sourceShare: (tank: string) => `Share of ${tank}`,
    sourceVolume: (tank: string) => `Volume from ${tank}`,
  },
  sentences: {
    minTransfer: (p: Stated) => `The pump moves ${p.amount} at least`,
    volumeStep: (p: Stated) => `Transfers go in steps of ${p.amount}`,
    stock: (p: Stated) => `${p.owner} holds ${p.amount}`,
    heel: (p: Stated) => `${p.amount} must stay in ${p.owner}`,
    minUse: (p: Stated) => `${p.owner} must give ${p.bound}`,
    volume: (p: Stated) => `${p.owner} must come to ${p.bound}`,
    capacity: (p: Stated) => `${p.owner} can hold ${p.bound}`,
    maxSources: (p: Stated) => `${p.owner} may draw on ${p.bound}`,
    spec: (p: Stated) => `${p.term} of ${p.owner} must be ${p.bound}`,
    ratio: (p: Stated) => `${p.term} of ${p.owner} must be ${p.bound}`,
    share: (p: Stated) => `${p.term} must make up ${p.bound} of ${p.owner}`,
    sourceShare: (p: Stated) => `${p.term} must make up ${p.bound} of ${p.owner}`,
    sourceVolume: (p: Stated) => `${p.owner} must take ${p.bound} from ${p.term}`,
  },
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
