import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const limits = (f: Formats): Translation<'limits'> => ({
  bound: { min: (amount) => `au moins ${amount}`, max: (amount) => `au plus ${amount}` },
  sides: { min: 'minimum', max: 'maximum' },
  ease: { min: (amount) => `Abaisser à ${amount}`, max: (amount) => `Relever à ${amount}` },
  dropStep: 'Admettre tout volume',
  tanks: (count) => f.count(count, 'cuve', 'cuves'),
  names: {
    minTransfer: 'Plus petit transfert',
    volumeStep: 'Pas des transferts',
    stock: 'Stock',
    heel: 'Doit rester',
    minUse: 'À écouler',
    volume: 'Volume',
    capacity: 'Capacité',
    maxSources: 'Cuves utilisées',
  },
  shareOf: (wine) => `Part de ${wine}`,
  volumeFrom: (tank) => `Volume tiré de ${tank}`,
  minTransfer: (volume) => `La pompe transfère ${volume} au moins`,
  volumeStep: (volume) => `Les transferts se font par pas de ${volume}`,
  stock: (tank, volume) => `${tank} contient ${volume}`,
  heel: (tank, volume) => `Il doit rester ${volume} dans ${tank}`,
  minUse: (tank, bound) => `${tank} doit fournir ${bound}`,
  volume: (wine, bound) => `${wine} doit faire ${bound}`,
  capacity: (wine, bound) => `${wine} peut contenir ${bound}`,
  maxSources: (wine, bound) => `${wine} peut puiser dans ${bound}`,
  level: (wine, what, bound) => `${what} de ${wine}\u00a0: ${bound}`,
  share: (wine, what, bound) => `${what} doit représenter ${bound} de ${wine}`,
  sourceVolume: (wine, tank, bound) => `${wine} doit prendre ${bound} dans ${tank}`,
  excluded: (wine, tanks) => `${wine} ne peut pas puiser dans ${tanks}`,
});

export const reach = (): Translation<'reach'> => ({
  sameError: 'Sans dégrader le plan',
  feasible: 'Aussi loin que possible',
  unproved: 'au moins jusque-là',
  unknown: 'non établi',
  noPlan: 'Aucun plan n’a été trouvé, quelle que soit cette limite.',
  cutShort: 'La recherche s’est arrêtée avant d’avoir une réponse.',
});
