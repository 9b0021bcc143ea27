import type { Litres } from '../../../units.ts';
import type { Formats } from '../../formats.ts';

export const limitsCommand = () => ({
  searching: 'Tightening the limit; Ctrl-C stops.',
  now: 'In the file',
  none: 'none',
  line: (label: string, value: string) => `  ${label}: ${value}`,
});

export const solveCommand = (f: Formats) => ({
  searching: (seconds: number) => `Planning for ${f.number(seconds, 0)} s; Ctrl-C stops.`,
  written: (path: string) => `The transfer sheet is in ${path}.`,
  notWritten: (path: string) => `There is no plan, so ${path} was not written.`,
});

export const planReport = (f: Formats) => ({
  notMade: 'not made',
  preblend: (name: string) => `${name} (pre-blend, mixed first)`,
  perLitre: (cost: number) => `${f.money(cost)} per litre`,
  recipe: ['From', 'Volume', 'Share'],
  inPlace: (tank: string) => `${tank} (stays in its tank)`,
  analysis: ['Analysis', 'Obtained', 'Desired', 'Min', 'Max'],
  price: 'price of the base wines',
  unknown: 'unknown',
  left: 'Left in the tanks',
  tanks: ['Tank', 'Drawn', 'Left'],
  hoseLoss: (loss: Litres) => `Each pumped transfer also leaves ${f.litres(loss)} in the hoses.`,
});
