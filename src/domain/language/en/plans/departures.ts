import type { Formats } from '../../formats.ts';
import { bookTerms, type Term } from '../words/book.ts';

/** `bound` is such as "at least 85%". A user's names are never inflected. */
export const departures = (f: Formats) => ({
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
  unnamedAbove: (unnamed: string, named: string) =>
    `the wine has at least as much ${unnamed}, which is not named, as ${named}`,
  needsOrigin: 'a variety may be named only beside an origin that holds',
  fromCountry: (country: string, amount: string, bound: string) =>
    `the share from ${country} is ${amount}, and must be ${bound}`,
  redWithWhite: 'with no geographical indication, a rosé may not mix red and white',
  colours: (colours: readonly Term<'colour'>[]) =>
    colours.map((colour) => bookTerms().colour[colour]).join(' or '),
  unchecked: (what: string, why: string) => `${what} could not be checked: ${why}.`,
  ceilingFor: (analyte: string) => `The legal ceiling for ${analyte}`,
  claimOf: (claim: string) => `The claim ${f.quote(claim)}`,
  lacks: {
    level: 'a result is missing',
    exactLevel: 'the result is beyond what the laboratory can measure',
    price: 'a price is missing',
    composition: 'part of the composition is unknown',
    colour: 'the wine’s colour is not recorded',
    originKind: 'the book does not know what kind of origin it is',
    country: 'the book does not know the country of an origin',
    protection: 'the order and the book disagree on the kind of origin',
  },
});
