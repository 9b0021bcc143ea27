import type { Translation } from '../../translation.ts';

export const officeCopy = (): Translation<'officeCopy'> => ({
  title: 'Pour le bureau',
  costs: 'Coûts',
  source: 'Source',
  price: (per) => `Prix ${per}`,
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
  radarKey:
    'Les points sont le vin attendu. Sur chaque axe, l’anneau est la valeur visée, s’il y en a une, les barres sont les limites, et les valeurs croissent vers l’extérieur.',
});
