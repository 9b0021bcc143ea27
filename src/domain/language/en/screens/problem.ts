import type { VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';
import { bookTerms } from '../words/book.ts';

export const problem = (f: Formats) => ({
  size: (wines: number, tanks: number, volume: string) =>
    `${f.number(wines)} ${wines === 1 ? 'wine' : 'wines'} from ${f.number(tanks)} ${tanks === 1 ? 'tank' : 'tanks'} holding ${volume}`,
  cellarRules: 'Cellar rules',
  minTransfer: 'Smallest transfer',
  transferLoss: 'Lost in the hoses, per transfer',
  volumeStep: 'Transfers in steps of',
  volumeTolerance: 'Tolerance on volumes',
  wines: 'Wines to make',
  tanks: 'Tanks',
  heel: 'Must stay',
  minUse: 'Must be used',
  salePrice: (unit: VolumeUnit) => `Sale price ${bookTerms().perVolume[unit]}`,
  rules: 'Other limits',
  between: (min: string, max: string) => `${min} to ${max}`,
  atLeast: (min: string) => `at least ${min}`,
  atMost: (max: string) => `at most ${max}`,
  labelled: (subject: string, limits: string) => `${subject}: ${limits}`,
  allowedSources: 'Tanks allowed',
  madeIn: (tank: string) => `Blended in ${tank}`,
});
