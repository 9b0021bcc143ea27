import type { Colour } from '../book/fields.ts';
import { bookTerms } from '../book/terms.ts';
import { catalogue } from '../language/catalogue.ts';

/** `bound` is such as "at least 85%". A user's names are never inflected. */
export const departureTexts = catalogue(
  (f) => ({
    bound: {
      min: (amount: string) => `at least ${amount}`,
      max: (amount: string) => `at most ${amount}`,
    },
    subjects: { volume: 'Volume', sources: 'Tanks used', colour: 'Colour' },
    shareOf: (wine: string) => `Share of ${wine}`,
    basis: (amount: string, measured: boolean) =>
      `${amount} (${measured ? 'measured' : 'predicted'})`,
    overLaw: (subject: string, amount: string, ceiling: string) =>
      `${subject}: ${amount}, above the legal ceiling of ${ceiling}.`,
    offOrder: (subject: string, amount: string, bound: string) =>
      `${subject}: ${amount}, where the order asks for ${bound}.`,
    offLabel: (claim: string, why: string) => `The label cannot say ${f.quote(claim)}: ${why}.`,
    claimFigure: {
      share: (amount: string, bound: string) => `its share is ${amount}, and must be ${bound}`,
      level: (amount: string, bound: string) => `the wine has ${amount}, and must have ${bound}`,
    },
    absent: (variety: string) => `the wine has no ${variety}`,
    outOfOrder: (varieties: readonly string[]) =>
      `the varieties must be named in this order, ${varieties.join(', ')}`,
    redWithWhite: 'with no geographical indication, a rosé may not mix red and white',
    colours: (colours: readonly Colour[]) =>
      colours.map((colour) => bookTerms('en').colour[colour]).join(' or '),
    unchecked: (what: string, why: string) => `${what} could not be checked: ${why}.`,
    ceilingFor: (analyte: string) => `The legal ceiling for ${analyte}`,
    claimOf: (claim: string) => `The claim ${f.quote(claim)}`,
    lacks: {
      level: 'a result is missing',
      exactLevel: 'the result is beyond what the laboratory can measure',
      price: 'a price is missing',
      composition: 'part of the composition is unknown',
      colour: 'the wine’s colour is not recorded',
    },
  }),
  (f) => ({
    bound: { min: (amount) => `au moins ${amount}`, max: (amount) => `au plus ${amount}` },
    subjects: { volume: 'Volume', sources: 'Cuves utilisées', colour: 'Couleur' },
    shareOf: (wine) => `Part de ${wine}`,
    basis: (amount, measured) => `${amount} (valeur ${measured ? 'mesurée' : 'calculée'})`,
    overLaw: (subject, amount, ceiling) =>
      `${subject}\u00a0: ${amount}, au-dessus du plafond légal de ${ceiling}.`,
    offOrder: (subject, amount, bound) =>
      `${subject}\u00a0: ${amount}, alors que la commande demande ${bound}.`,
    offLabel: (claim, why) => `L’étiquette ne peut pas porter ${f.quote(claim)}\u00a0: ${why}.`,
    claimFigure: {
      share: (amount, bound) => `sa part est de ${amount}, et il faut ${bound}`,
      level: (amount, bound) => `le vin titre ${amount}, et il faut ${bound}`,
    },
    absent: (variety) => `le vin ne contient pas de ${variety}`,
    outOfOrder: (varieties) =>
      `les cépages doivent être cités dans cet ordre, ${varieties.join(', ')}`,
    redWithWhite: 'sans indication géographique, un rosé ne peut pas mêler rouge et blanc',
    colours: (colours) => colours.map((colour) => bookTerms('fr').colour[colour]).join(' ou '),
    unchecked: (what, why) => `${what}\u00a0: vérification impossible, ${why}.`,
    ceilingFor: (analyte) => `${analyte}, plafond légal`,
    claimOf: (claim) => `Mention ${f.quote(claim)}`,
    lacks: {
      level: 'il manque un résultat',
      exactLevel: 'le résultat est hors de la plage de mesure',
      price: 'il manque un prix',
      composition: 'une part de la composition est inconnue',
      colour: 'la couleur du vin n’est pas connue',
    },
  }),
);
