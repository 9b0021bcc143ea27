import { CURRENCY } from '../../units.ts';
import type { Conventions } from '../formats.ts';

export const conventions: Conventions = {
  locale: 'fr-FR',
  decimalMark: ',',
  csvSeparator: ';',
  more: (count) => `${count} autres`,
  notDetected: { long: 'non détecté', short: 'ND' },
  quote: (text) => `«\u00a0${text}\u00a0»`,
  unit: (unit) =>
    unit
      .replace(`${CURRENCY}/`, 'par ')
      .replace(/ tartaric$/, ' tartrique')
      .replace(/ acetic$/, ' acétique'),
};
