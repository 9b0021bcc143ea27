import { catalogue } from '../../domain/language/catalogue.ts';

export const componentTexts = catalogue(
  (f) => ({
    close: 'Close',
    dismiss: 'Dismiss',
    showMore: (hidden: number) => `Show more rows (${f.number(hidden)} left)`,
  }),
  (f) => ({
    close: 'Fermer',
    dismiss: 'Masquer',
    showMore: (hidden) => `Afficher plus de lignes (encore ${f.number(hidden)})`,
  }),
);
