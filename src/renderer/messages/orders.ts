import { catalogue } from '../../domain/language/catalogue.ts';

/** A plan of more orders than this is titled by their number. */
const NAMED_IN_TITLE = 4;

export const orderTexts = catalogue(
  (f) => ({
    planOpen: 'Plan the open orders',
    planSelected: (count: number): string =>
      count === 1 ? 'Plan the selected order' : `Plan the ${f.number(count)} selected orders`,
    planTitle: (references: string[]): string =>
      references.length > NAMED_IN_TITLE
        ? `${f.number(references.length)} orders`
        : f.list(references),
    cannotPlan: 'The orders cannot be planned',
  }),
  (f) => ({
    planOpen: 'Assembler les commandes en cours',
    planSelected: (count) =>
      count === 1
        ? 'Assembler la commande cochée'
        : `Assembler les ${f.number(count)} commandes cochées`,
    planTitle: (references) =>
      references.length > NAMED_IN_TITLE
        ? `${f.number(references.length)} commandes`
        : f.list(references),
    cannotPlan: 'Le plan de ces commandes ne peut pas être calculé',
  }),
);
