import type { Formats } from '../../formats.ts';

export const analytes = (f: Formats) => ({
  title: 'Analytes',
  advice:
    'Choose one to change its unit or its tolerance. Add your own for anything else that you measure or score.',
  add: 'Add an analyte',
  taken: 'Another analyte has this name.',
  noUnit: 'No unit',
  unitHint: 'Results and limits are converted for you.',
  tolerance: 'Tolerance',
  toleranceHint: 'A blend this close to a desired value is on target. Limits have no tolerance.',
  blending: 'Blends',
  byVolume: 'By volume',
  roughly: 'Roughly',
  rough: 'It blends by volume only roughly',
  roughHint: 'Its level in a blend is then shown as an estimate.',
  kind: 'Kind',
  builtIn: 'Built in',
  own: 'Your own',
  used: 'In use',
  yes: 'Yes',
  deletion: (name: string) => ({
    question: `Delete the analyte ${f.quote(name)}?`,
    advice: 'An analyte can be deleted only when no result or profile uses it.',
    confirmLabel: 'Delete the analyte',
  }),
});
