import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const names = (f: Formats): Translation<'names'> => ({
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
      'Une étiquette qui revendique une origine admet toutes celles qu’elle englobe. Choisissez une origine pour donner son type et dire laquelle la contient.',
    name: 'Origine',
    add: 'Ajouter une origine',
    parent: 'Incluse dans',
    noParent: 'Aucune origine plus large',
    parentHint: 'Celle juste au-dessus\u00a0: la région d’un village, le pays d’une région.',
  },
  kindByName: (kind) => `D’après son nom (${kind})`,
  none: 'Rien pour l’instant. La liste se remplit avec vos lots et vos commandes.',
  known: 'Ce nom est déjà dans la liste.',
  deletion: (origin) => ({
    question: `Supprimer l’origine ${f.quote(origin)}\u00a0?`,
    advice: 'Une origine ne peut être supprimée que si rien n’y renvoie.',
    confirmLabel: 'Supprimer l’origine',
  }),
});
