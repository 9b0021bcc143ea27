import { bookTerms } from '../../domain/book/terms.ts';
import { catalogue } from '../../domain/language/catalogue.ts';

interface ShareWords {
  limits: string;
  varieties: string[];
  vintage: string | undefined;
  origin: string | undefined;
  /** Other origins lie inside it. */
  hasInner: boolean;
}

const sentence = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const labelTexts = catalogue(
  (f) => ({
    title: 'What the label will say',
    variety: (rank: number): string => (rank === 1 ? 'Variety' : `Variety ${rank}`),
    vintage: 'Vintage',
    origin: 'Origin',
    appellation: 'It is a PDO or a viticultural area',
    alcohol: 'Alcohol',
    preset: 'Label rules',
    presets: bookTerms(f.language).market,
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
    alcoholBetween: (min: number, max: number) =>
      `Alcohol from ${f.number(min)} to ${f.measure(max, '% vol')}`,
    noAlcoholMargin: 'Any alcohol, since these rules set no margin',
    noRedWithWhite: 'No mix of red and white, since no origin is claimed',
    ceiling: (analyte: string, level: string) => `${analyte} at most ${level}`,
    ifColour: { red: ', if red', other: ', if white or rosé' },
    namedTwice: (variety: string) => `${variety} is already named.`,
    notYear: 'Type a year, such as 2025.',
    clashesWith: (rule: string) => `No wine can meet this and also have ${rule}.`,
    alcoholAgainstProfile: (min: number, max: number) =>
      `This needs ${f.number(min)} to ${f.measure(max, '% vol')}, outside the profile’s limits.`,
  }),
  (f) => ({
    title: 'Mentions de l’étiquette',
    variety: (rank) => (rank === 1 ? 'Cépage' : `Cépage ${rank}`),
    vintage: 'Millésime',
    origin: 'Origine',
    appellation: 'C’est une AOP ou une aire viticole (AVA)',
    alcohol: 'Degré',
    preset: 'Règles d’étiquetage',
    presets: bookTerms(f.language).market,
    usualPreset: (preset) => `Celles des réglages (${preset})`,
    requirements: 'Ce que l’étiquette exige',
    noRequirement: 'Rien n’est encore exigé.',
    notAdvice: 'Ces règles aident à prévoir. Elles ne sont pas un avis juridique.',
    share: (p) =>
      sentence(
        p.limits,
        p.varieties.length === 1 && `du cépage ${f.list(p.varieties)}`,
        p.varieties.length > 1 && `des cépages ${f.list(p.varieties)} réunis`,
        p.vintage && `du millésime ${p.vintage}`,
        p.origin && `de l’origine ${p.origin}`,
        p.hasInner && 'ou de celles qu’elle englobe',
      ),
    eachPresent: 'Chaque cépage présent',
    eachInOrder: 'Chaque cépage présent, du plus abondant au moins abondant',
    alcoholBetween: (min, max) => `Alcool de ${f.number(min)} à ${f.measure(max, '% vol')}`,
    noAlcoholMargin: 'Alcool libre, car ces règles ne fixent aucune tolérance',
    noRedWithWhite: 'Aucun coupage de rouge et de blanc, faute d’origine revendiquée',
    ceiling: (analyte, level) => `${analyte}\u00a0: ${level} au plus`,
    ifColour: { red: ', en rouge', other: ', en blanc ou rosé' },
    namedTwice: (variety) => `${variety} est déjà cité.`,
    notYear: 'Saisissez une année, comme 2025.',
    clashesWith: (rule) => `Aucun vin ne peut respecter cela et avoir aussi ${rule}.`,
    alcoholAgainstProfile: (min, max) =>
      `Il faudrait de ${f.number(min)} à ${f.measure(max, '% vol')}, hors des limites du profil.`,
  }),
);
