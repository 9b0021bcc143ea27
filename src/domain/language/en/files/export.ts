export const tableNames = () => ({
  stock: 'Stock',
  analyses: 'Analyses',
  orders: 'Orders',
  operations: 'Operations',
});

/** An import reads each of these back. */
export const exportCells = () => ({
  yes: 'yes',
  no: 'no',
  any: 'any',
  appliesTo: {
    present: 'present wine',
    moved: 'present wine, sampled in another vessel',
    predicted: 'present wine, predicted',
    earlier: 'earlier wine',
  },
  kind: { tank: 'tank', barrels: 'barrels' },
  status: { open: 'open', blended: 'blended', dispatched: 'dispatched', cancelled: 'cancelled' },
  originKind: { appellation: 'PDO', indication: 'PGI', country: 'country' },
  preset: { eu: 'EU', us: 'US', au: 'AU' },
});

export const operationHeadings = () => ({
  number: 'No.',
  kind: 'Operation',
  before: 'Before',
  change: 'Change',
  after: 'After',
});
