import type { Translation } from '../../translation.ts';

export const tableNames = (): Translation<'tableNames'> => ({
  stock: 'Stock',
  analyses: 'Analyses',
  orders: 'Commandes',
  operations: 'Opérations',
});

export const exportCells = (): Translation<'exportCells'> => ({
  yes: 'oui',
  no: 'non',
  any: 'libre',
  appliesTo: {
    present: 'vin actuel',
    moved: 'vin actuel, prélevé dans une autre cuve',
    predicted: 'vin actuel, calculé',
    earlier: 'vin précédent',
  },
  kind: { tank: 'cuve', barrels: 'barriques' },
  status: { open: 'ouverte', blended: 'assemblée', dispatched: 'expédiée', cancelled: 'annulée' },
  originKind: { appellation: 'AOP', indication: 'IGP', country: 'pays' },
  preset: { eu: 'UE', us: 'US', au: 'AU' },
});

export const operationHeadings = (): Translation<'operationHeadings'> => ({
  number: 'N°',
  kind: 'Opération',
  before: 'Avant',
  change: 'Variation',
  after: 'Après',
});
