import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const planningFailures = (f: Formats): Translation<'planningFailures'> => ({
  'scenario.unreadable': (p) =>
    `Le scénario ${f.quote(p.name)} est endommagé, ou vient d’une version plus récente d’Assemblage. Il a été laissé tel quel.`,
  'scenario.notRemembered': () =>
    'La place manque sur cet ordinateur pour retenir ce fichier et ses ajustements. Enregistrez-le comme fichier de problème avant de fermer la fenêtre.',
  'tasting.nothingToPour': () =>
    'Il n’y a aucune recette à imprimer. Choisissez une variante qui produit un vin à partir de cuves encore présentes.',
  'tasting.tooManyGlasses': ({ count, limit }) =>
    `Cela fait ${f.number(count)} recettes, et une fiche en contient ${f.number(limit)}. Choisissez un seul vin, ou moins de variantes.`,
  'tasting.notebookFull': ({ limit }) =>
    `On ne peut pas garder plus de ${f.number(limit)} variantes. Retirez-en pour faire de la place.`,
});
