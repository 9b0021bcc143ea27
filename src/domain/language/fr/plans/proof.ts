import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const proof = (f: Formats): Translation<'proof'> => ({
  optimal: 'Le meilleur possible (prouvé)',
  within: (gap) => `À ${f.percent(gap)} au plus du meilleur`,
  unproved: 'Respecte toutes les limites\u00a0; un meilleur plan existe peut-être',
  infeasible: {
    headline: 'Aucun assemblage ne respecte ces limites (prouvé)',
    detail: 'Élargissez une limite, baissez un volume ou autorisez plus de cuves.',
  },
  unknown: {
    headline: 'Aucun plan n’a été trouvé',
    detail: 'La recherche s’est arrêtée avant de trouver un plan ou de prouver qu’il n’y en a pas.',
  },
  exact: 'Chaque vin est conforme à son profil, aux tolérances près.',
  error: (error) =>
    `Le vin le plus éloigné de son profil s’en écarte de ${f.percent(error, 2)} en moyenne.`,
  exactWhereCounted: 'Chaque vin d’importance non nulle est conforme à son profil.',
  weightedError: (error) =>
    `Le vin le plus éloigné de son profil s’en écarte de ${f.percent(error, 2)} en moyenne, une fois pondéré par son importance.`,
  cost: (cost) => `Les vins coûtent ${f.money(cost)} en tout.`,
  netCost: (cost) => `Les vins coûtent ${f.money(cost)} de plus qu’ils ne rapportent.`,
  margin: (margin) => `Les vins rapportent ${f.money(margin)} de plus qu’ils ne coûtent.`,
  noneBetter: 'Aucun plan ne fait mieux.',
  errorBound: (bound) => `Aucun plan ne peut ramener cet écart sous ${f.percent(bound, 2)}.`,
  costBound: (gain) => `Aucun plan ne peut gagner plus de ${f.money(gain)} sur celui-ci.`,
});
