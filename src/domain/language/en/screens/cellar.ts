import type { Formats } from '../../formats.ts';

export const cellar = (f: Formats) => ({
  screenName: 'Cellar',
  views: 'Views of the cellar',
  tabs: { map: 'Map', table: 'Table', ledger: 'Operations' },
  addVessel: 'Add a vessel',
  record: 'Record an operation',
  openOrders: (count: number) => f.count(count, 'open order', 'open orders'),
  noVessels: 'Your cellar has no vessel yet',
  noVesselsAdvice:
    'Import your stock from a spreadsheet, or add your tanks and barrels one by one.',
  inStock: 'Wine in stock',
  room: 'Free room',
  holdingWine: 'Vessels holding wine',
  of: (whole: string) => `of ${whole}`,
  outOf: (part: string, whole: string) => `${part} of ${whole}`,
  value: (unpriced: number) =>
    unpriced === 0
      ? 'Value'
      : `Value, without ${f.count(unpriced, 'unpriced lot', 'unpriced lots')}`,
  search: 'Search the vessels',
  searchExamples: 'Vessel, lot, variety, vintage…',
  show: 'Show',
  all: 'All',
  contents: {
    red: 'Red',
    white: 'White',
    rose: 'Rosé',
    unknown: 'No colour set',
    empty: 'Empty',
    retired: 'Out of use',
  },
  noMatch: 'No vessel matches',
  noMatchAdvice: 'Try other words, or show them all.',
  showAll: 'Show all the vessels',
  showMore: (hidden: number) => `Show more vessels (${f.number(hidden)} left)`,
  groups: { tank: 'Tanks', barrels: 'Barrels' },
  kinds: { tank: 'Tank', barrels: 'Group of barrels' },
  vessels: 'Vessels',
  unnamedLot: 'Unnamed lot',
  level: 'Level',
  analysedOn: 'Analysed',
});
