import type { Formats } from '../../formats.ts';
import { sentence } from '../../phrases.ts';

interface ShareWords {
  limits: string;
  varieties: string[];
  vintage: string | undefined;
  origin: string | undefined;
  /** Other origins lie inside it. */
  hasInner: boolean;
}

export const label = (f: Formats) => ({
  title: 'What the label will say',
  variety: (rank: number): string => (rank === 1 ? 'Variety' : `Variety ${rank}`),
  originKind: 'Kind of origin',
  unknownKind: 'Not known',
  country: 'Country',
  keptWithOrigin: 'The book keeps this for every order of this origin.',
  warnings: 'Warnings about the claims',
  alcohol: 'Alcohol',
  preset: 'Label rules',
  usualPreset: (preset: string) => `As in the settings (${preset})`,
  requirements: 'What the label requires',
  noRequirement: 'Nothing is required yet.',
  notAdvice: 'These rules help planning. They are not legal advice.',
  share: (p: ShareWords) =>
    sentence(
      p.limits,
      f.list(p.varieties),
      p.varieties.length > 1 && 'together',
      p.vintage && `of the ${p.vintage} vintage`,
      p.origin && `from ${p.origin}`,
      p.hasInner && 'or an origin inside it',
    ),
  eachPresent: 'Some of each variety',
  eachInOrder: 'Some of each variety, from the largest share to the smallest',
  eachAboveOthers: 'More of each than of any variety that is not named',
  alcoholBetween: (min: number, max: number) =>
    `Alcohol from ${f.number(min)} to ${f.measure(max, '% vol')}`,
  noAlcoholMargin: 'Any alcohol, since these rules set no margin',
  noRedWithWhite: 'No mix of red and white, since no geographical indication is claimed',
  ceiling: (analyte: string, level: string) => `${analyte} at most ${level}`,
  ifColour: { red: ', if red', other: ', if white or rosé' },
  namedTwice: (variety: string) => `${variety} is already named.`,
  notYear: 'Type a year, such as 2025.',
  clashesWith: (rule: string) => `No wine can meet this and also have ${rule}.`,
  alcoholAgainstProfile: (min: number, max: number) =>
    `This needs ${f.number(min)} to ${f.measure(max, '% vol')}, outside the profile’s limits.`,
});
