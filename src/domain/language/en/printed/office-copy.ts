export const officeCopy = () => ({
  title: 'For the office',
  costs: 'Costs',
  source: 'Source',
  price: (per: string) => `Price ${per}`,
  unknown: 'unknown',
  wineAlone: 'Price of the wine',
  beforeLosses: 'before losses',
  losses: 'Losses',
  total: 'Total cost',
  withLosses: 'with the losses',
  priceLimit: (price: string, per: string) =>
    `The order allows ${price} ${per} at most for the price of the wine, before losses.`,
  label: 'Label claims',
  noClaim: 'The order makes no claim.',
  noneHolds: 'No claim is known to hold.',
  appellation: (origin: string) => `${origin} (PDO or viticultural area)`,
  wine: 'Wine that counts',
  required: 'Required',
  rules: (market: string) => `Label rules: ${market}. They help planning and are not legal advice.`,
  radarKey:
    'The dots are the expected wine. On each axis the ring is the desired level, if any, the bars are the limits, and levels rise outwards.',
});
