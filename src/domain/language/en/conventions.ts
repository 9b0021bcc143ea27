import { CURRENCY } from '../../units.ts';
import type { Conventions } from '../formats.ts';

export const conventions: Conventions = {
  locale: 'en-GB',
  decimalMark: '.',
  csvSeparator: ',',
  more: (count) => `${count} more`,
  notDetected: { long: 'not detected', short: 'ND' },
  quote: (text) => `“${text}”`,
  unit: (unit) => unit.replace(`${CURRENCY}/`, 'per '),
};
