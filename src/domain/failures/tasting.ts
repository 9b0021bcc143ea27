import { catalogue } from '../language/catalogue.ts';

export const tastingFailures = catalogue(
  (f) => ({
    'tasting.nothingToPour': () =>
      'There is no recipe to print. Choose a variant that makes a wine from tanks that are still there.',
    'tasting.tooManyGlasses': ({ count, limit }: { count: number; limit: number }) =>
      `That makes ${f.number(count)} recipes, and a sheet holds ${f.number(limit)}. Choose one wine, or fewer variants.`,
    'tasting.notebookFull': ({ limit }: { limit: number }) =>
      `No more than ${f.number(limit)} variants can be kept. Remove some to make room.`,
  }),
  (f) => ({
    'tasting.nothingToPour': () =>
      'Il n’y a aucune recette à imprimer. Choisissez une variante qui produit un vin à partir de cuves encore présentes.',
    'tasting.tooManyGlasses': ({ count, limit }) =>
      `Cela fait ${f.number(count)} recettes, et une fiche en contient ${f.number(limit)}. Choisissez un seul vin, ou moins de variantes.`,
    'tasting.notebookFull': ({ limit }) =>
      `On ne peut pas garder plus de ${f.number(limit)} variantes. Retirez-en pour faire de la place.`,
  }),
);
