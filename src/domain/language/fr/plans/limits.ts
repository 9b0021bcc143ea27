import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const limits = (f: Formats): Translation<'limits'> => ({
  bound: { min: (amount) => `au moins ${amount}`, max: (amount) => `au plus ${amount}` },
  sides: { min: 'minimum', max: 'maximum' },
  ease: { min: (amount) => `Abaisser à ${amount}`, max: (amount) => `Relever à ${amount}` },
  dropStep: 'Admettre tout volume',
  tanks: (count) => f.count(count, 'cuve', 'cuves'),
  names: {
    minTransfer: () => 'Plus petit transfert',
    volumeStep: () => 'Pas des transferts',
    stock: () => 'Stock',
    heel: () => 'Doit rester',
    minUse: () => 'À écouler',
    volume: () => 'Volume',
    capacity: () => 'Capacité',
    maxSources: () => 'Cuves utilisées',
    spec: (term) => term,
    ratio: (term) => term,
    share: (term) => term,
    sourceShare: (tank) => `Part de ${tank}`,
    sourceVolume: (tank) => `Volume tiré de ${tank}`,
  },
  sentences: {
    minTransfer: (p) => `La pompe transfère ${p.amount} au moins`,
    volumeStep: (p) => `Les transferts se font par pas de ${p.amount}`,
    stock: (p) => `${p.owner} contient ${p.amount}`,
    heel: (p) => `Il doit rester ${p.amount} dans ${p.owner}`,
    minUse: (p) => `${p.owner} doit fournir ${p.bound}`,
    volume: (p) => `${p.owner} doit faire ${p.bound}`,
    capacity: (p) => `${p.owner} peut contenir ${p.bound}`,
    maxSources: (p) => `${p.owner} peut puiser dans ${p.bound}`,
    spec: (p) => `${p.term} de ${p.owner}\u00a0: ${p.bound}`,
    ratio: (p) => `${p.term} de ${p.owner}\u00a0: ${p.bound}`,
    share: (p) => `${p.term} doit représenter ${p.bound} de ${p.owner}`,
    sourceShare: (p) => `${p.term} doit représenter ${p.bound} de ${p.owner}`,
    sourceVolume: (p) => `${p.owner} doit prendre ${p.bound} dans ${p.term}`,
  },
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
