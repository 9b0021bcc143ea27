import { catalogue } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { type Dose, type Glassware, sampleToMeasure, smallestDose } from './bench.ts';

const millilitres = (f: Formats, volume: number): string => `${f.number(volume)}\u00a0mL`;

export const benchTexts = catalogue(
  (f) => ({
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
  }),
  (f) => ({
    title: 'Recettes d’essai',
    method: (sample, graduation) =>
      `Chaque recette donne ${millilitres(f, sample)}, mesurés à ${millilitres(f, graduation)} près. Versez dans l’ordre, puis mélangez bien. Le «\u00a0niveau\u00a0» est ce que l’éprouvette indique après chaque dose.`,
    tooSmall: (dose) =>
      `Certaines doses (▲) font moins de ${millilitres(f, dose)}\u00a0: trop peu pour être bien mesurées.`,
    larger: (sample) => `Un échantillon de ${millilitres(f, sample)} l’éviterait.`,
    finer: 'Prenez une pipette plus fine.',
    toFetch: 'À prélever en cave, au minimum',
    millilitres: (volume) => millilitres(f, volume),
    tank: 'Cuve',
    share: 'Part',
    dose: 'Dose, mL',
    level: 'Niveau, mL',
    preblend: (name) => `Préparez d’abord le pré-assemblage ${name}`,
    fromPreblend: 'pré-assemblage ci-dessus',
    thenWine: 'Assemblez ensuite le vin',
    preferred: '★ préférée',
    breaksLimits: (letter) =>
      `${letter} ne respecte pas les limites\u00a0: pour dégustation seulement.`,
    senses: ['Œil', 'Nez', 'Bouche', 'Avis'],
    notes: (letter, notes) => `Notes sur ${letter}\u00a0: ${notes}`,
  }),
);

/** What to say of the doses that are too small to measure, if there are any. */
export function smallDoseWarning(
  doses: readonly Dose[],
  glassware: Glassware,
  language: Language,
): string | undefined {
  if (!doses.some(({ isTooSmall }) => isTooSmall)) return undefined;
  const text = benchTexts(language);
  const larger = sampleToMeasure(doses, glassware);
  return `${text.tooSmall(smallestDose(glassware))} ${larger ? text.larger(larger) : text.finer}`;
}
