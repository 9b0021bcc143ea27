import type { VolumeUnit } from '../../../units.ts';
import { bookTerms } from '../words/book.ts';

export const planNames = () => ({
  price: (unit: VolumeUnit) => `Price ${bookTerms().perVolume[unit]}`,
  or: ' or ',
  anyWine: 'Any wine',
});
