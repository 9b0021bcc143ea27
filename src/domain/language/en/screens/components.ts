import type { Formats } from '../../formats.ts';

export const components = (f: Formats) => ({
  dismiss: 'Dismiss',
  skip: 'Skip to the content',
  showMore: (hidden: number) => `Show more rows (${f.number(hidden)} left)`,
  total: 'Total',
  unknownPart: 'not known',
  duplicate: 'Duplicate',
  delete: 'Delete…',
  notSaved: 'Not saved',
  notDone: 'This could not be done',
  unsaved: 'Leave without saving?',
  required: 'This is needed.',
  tooLong: (limit: number) => `${f.number(limit)} characters at most.`,
  notNumber: 'This is not a number.',
  notWhole: 'Type a whole number.',
  otherUnit: (unit: string) => `Type a number in ${unit}.`,
  ambiguous: 'This can be read two ways. Choose:',
  tooLow: (least: string) => `At least ${least}.`,
  tooHigh: (most: string) => `At most ${most}.`,
  notDate: 'Type a whole date, from 1950 to 2099.',
});

export const exporting = () => ({
  export: 'Export',
  exportNamed: (name: string) => `Export: ${name}`,
  formats: { xlsx: 'Excel workbook (.xlsx)', csv: 'CSV text (.csv)' },
  saveAs: 'Save as',
  notSaved: 'The file was not saved',
});
