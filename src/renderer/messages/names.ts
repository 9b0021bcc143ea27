import { catalogue } from '../../domain/language/catalogue.ts';

export type NameWords = ReturnType<typeof nameTexts>['varieties'];

export const nameTexts = catalogue(
  (f) => ({
    varieties: {
      title: 'Varieties',
      advice:
        'Case, accents and hyphens never count. Choose a variety to merge it into another, as Shiraz into Syrah, or to part them again.',
      name: 'Variety',
      add: 'Add a variety',
      parent: 'Synonym of',
      noParent: 'None: a variety of its own',
      parentHint: 'Synonyms count as one variety in blends and on labels.',
    },
    origins: {
      title: 'Origins',
      advice:
        'A label that claims an origin may use wine from every origin inside it. Choose an origin to say which one contains it.',
      name: 'Origin',
      add: 'Add an origin',
      parent: 'Lies within',
      noParent: 'No larger origin',
      parentHint: 'The next larger one: the region of a village, or the country of a region.',
    },
    none: 'None yet. They appear here as you name them in lots and orders.',
    known: 'This name is already in the list.',
    deletion: (origin: string) => ({
      question: `Delete the origin ${f.quote(origin)}?`,
      advice: 'An origin can be deleted only when nothing refers to it.',
      deed: 'Delete the origin',
    }),
  }),
  (f) => ({
    varieties: {
      title: 'Cépages',
      advice:
        'Casse, accents et traits d’union ne comptent pas. Choisissez un cépage pour le fusionner avec un autre, comme shiraz et syrah, ou les séparer.',
      name: 'Cépage',
      add: 'Ajouter un cépage',
      parent: 'Synonyme de',
      noParent: 'Aucun\u00a0: cépage à part entière',
      parentHint: 'Des synonymes comptent pour un seul cépage, en assemblage et sur l’étiquette.',
    },
    origins: {
      title: 'Origines',
      advice:
        'Une étiquette qui revendique une origine admet toutes celles qu’elle englobe. Choisissez une origine pour dire laquelle la contient.',
      name: 'Origine',
      add: 'Ajouter une origine',
      parent: 'Incluse dans',
      noParent: 'Aucune origine plus large',
      parentHint: 'Celle juste au-dessus\u00a0: la région d’un village, le pays d’une région.',
    },
    none: 'Rien pour l’instant. La liste se remplit avec vos lots et vos commandes.',
    known: 'Ce nom est déjà dans la liste.',
    deletion: (origin) => ({
      question: `Supprimer l’origine ${f.quote(origin)}\u00a0?`,
      advice: 'Une origine ne peut être supprimée que si rien n’y renvoie.',
      deed: 'Supprimer l’origine',
    }),
  }),
);
