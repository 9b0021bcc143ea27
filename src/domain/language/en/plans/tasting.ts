import type { Formats } from '../../formats.ts';
import { millilitres } from '../../phrases.ts';

export const bench = (f: Formats) => ({
  title: 'Bench recipes',
  method: (sample: number, graduation: number) =>
    `Each recipe makes ${millilitres(f, sample)}, measured to ${millilitres(f, graduation)}. Pour in the order given, then mix well. “Level” is what the cylinder reads after each dose.`,
  tooSmall: (dose: number) =>
    `Some doses (▲) are under ${millilitres(f, dose)}, too small to measure well.`,
  larger: (sample: number) => `A sample of ${millilitres(f, sample)} would avoid that.`,
  finer: 'Use a finer pipette.',
  toFetch: 'To fetch from the cellar, at least',
  millilitres: (volume: number) => millilitres(f, volume),
  tank: 'Tank',
  share: 'Share',
  dose: 'Dose, mL',
  level: 'Level, mL',
  preblend: (name: string) => `First mix the pre-blend ${name}`,
  fromPreblend: 'pre-blend, mixed above',
  thenWine: 'Then blend the wine',
  preferred: '★ preferred',
  breaksLimits: (letter: string) => `${letter} does not meet the limits: for tasting only.`,
  senses: ['Appearance', 'Nose', 'Palate', 'Verdict'],
  notes: (letter: string, notes: string) => `Notes on ${letter}: ${notes}`,
});

export const brokenLimits = () => ({
  found: (limit: string, value: string) => `${limit}; here, ${value}.`,
  unknown: 'unknown while a pre-blend is empty',
  transfer: (limit: string, volume: string, from: string, to: string) =>
    `${limit}; here, ${volume} from ${from} to ${to}.`,
  overdrawn: (limit: string, volume: string) => `${limit}; ${volume} too much is drawn.`,
  inPlace: (tank: string, volume: string) =>
    `The blend is made in ${tank}, so it must also take the ${volume} left there.`,
  preblendShort: (name: string, volume: string) =>
    `The pre-blend ${name} is ${volume} short of what is drawn from it.`,
  preblendLeft: (name: string, volume: string) =>
    `The pre-blend ${name} must be drawn empty; ${volume} too much stays in it.`,
});
