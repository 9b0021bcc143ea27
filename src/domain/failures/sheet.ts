import { catalogue } from '../language/catalogue.ts';

export const sheetFailures = catalogue(
  () => ({
    'sheet.noPlan': () => 'There is no transfer sheet to print, since no plan was found.',
    'sheet.planRejected': () =>
      'This plan does not meet the limits of the problem, so it cannot be printed. Plan again.',
  }),
  () => ({
    'sheet.noPlan': () => 'Aucun plan n’a été trouvé\u00a0: il n’y a pas de fiche à imprimer.',
    'sheet.planRejected': () =>
      'Ce plan ne respecte pas les limites du problème et ne peut pas être imprimé. Relancez le calcul.',
  }),
);
