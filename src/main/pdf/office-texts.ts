import { catalogue } from '../../domain/language/catalogue.ts';

export const officeTexts = catalogue(
  () => ({
    title: 'For the office',
    costs: 'Costs',
    source: 'Source',
    lot: 'Lot',
    volume: 'Volume',
    share: 'Share',
    price: (per: string) => `Price ${per}`,
    cost: 'Cost',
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
    rules: (market: string) =>
      `Label rules: ${market}. They help planning and are not legal advice.`,
    profile: 'Profile',
    radarKey:
      'The dots are the expected wine. On each axis the ring is the desired level, if any, the bars are the limits, and levels rise outwards.',
  }),
  () => ({
    title: 'Pour le bureau',
    costs: 'Coûts',
    source: 'Source',
    lot: 'Lot',
    volume: 'Volume',
    share: 'Part',
    price: (per) => `Prix ${per}`,
    cost: 'Coût',
    unknown: 'inconnu',
    wineAlone: 'Prix du vin',
    beforeLosses: 'avant les pertes',
    losses: 'Pertes',
    total: 'Coût total',
    withLosses: 'pertes comprises',
    priceLimit: (price, per) =>
      `La commande admet ${price} ${per} au plus pour le prix du vin, avant les pertes.`,
    label: 'Mentions de l’étiquette',
    noClaim: 'La commande ne revendique aucune mention.',
    noneHolds: 'Aucune mention n’est acquise.',
    appellation: (origin) => `${origin} (AOP ou aire viticole)`,
    wine: 'Vin pris en compte',
    required: 'Exigé',
    rules: (market) =>
      `Règles d’étiquetage\u00a0: ${market}. Elles aident à prévoir et ne sont pas un avis juridique.`,
    profile: 'Profil',
    radarKey:
      'Les points sont le vin attendu. Sur chaque axe, l’anneau est la valeur visée, s’il y en a une, les barres sont les limites, et les valeurs croissent vers l’extérieur.',
  }),
);
