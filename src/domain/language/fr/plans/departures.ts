import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

export const departures = (f: Formats, texts: Texts): Translation<'departures'> => ({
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
  unnamedAbove: (unnamed, named) =>
    `le vin contient au moins autant de ${unnamed}, qui n’est pas cité, que de ${named}`,
  needsOrigin: 'un cépage ne peut être cité qu’avec une origine valable',
  fromCountry: (country, amount, bound) =>
    `la part du pays (${country}) est de ${amount}, et il faut ${bound}`,
  redWithWhite: 'sans indication géographique, un rosé ne peut pas mêler rouge et blanc',
  colours: (colours) => colours.map((colour) => texts.bookTerms.colour[colour]).join(' ou '),
  unchecked: (what, why) => `${what}\u00a0: vérification impossible, ${why}.`,
  ceilingFor: (analyte) => `${analyte}, plafond légal`,
  claimOf: (claim) => `Mention ${f.quote(claim)}`,
  lacks: {
    level: 'il manque un résultat',
    exactLevel: 'le résultat est hors de la plage de mesure',
    price: 'il manque un prix',
    composition: 'une part de la composition est inconnue',
    colour: 'la couleur du vin n’est pas connue',
    originKind: 'le type de l’origine n’est pas connu',
    country: 'le pays d’une origine n’est pas connu',
    protection: 'la commande et le cahier de cave ne donnent pas le même type à l’origine',
  },
});
