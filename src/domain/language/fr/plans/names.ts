import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

export const planNames = (_: Formats, texts: Texts): Translation<'planNames'> => ({
  price: (unit) => `Prix ${texts.bookTerms.perVolume[unit]}`,
  or: ' ou ',
  anyWine: 'Tout vin',
});
