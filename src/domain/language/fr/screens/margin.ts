import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const margin = (f: Formats): Translation<'margin'> => ({
  title: 'Marge de sécurité',
  purpose:
    'Un laboratoire n’est jamais exact. Avec une marge, chaque vin reste dans ses limites même si les analyses de toutes ses cuves se trompent de leur tolérance, dans le mauvais sens.',
  on: 'Activée',
  turnOn: 'Garder une marge de sécurité',
  size: 'Part de la tolérance à couvrir',
  covering: (margin) => `${f.percent(margin)} de la tolérance`,
  noRoomIn: (wine, subject) =>
    `${wine} · ${subject}\u00a0: la marge de sécurité ne laisserait aucune place entre les limites.`,
  noRoom: 'Cette marge ne laisse aucune place',
  cramped: (wine, subject, limits, min, max) =>
    `${wine} · ${subject}\u00a0: vous demandez ${limits}. Pour en être sûr, il faudrait prévoir à la fois ${min} au moins et ${max} au plus.`,
  unbounded: (wine, subject) =>
    `${wine} · ${subject}\u00a0: une erreur de ${f.percent(1)} ou plus ne laisse rien de sûr.`,
  more: (count) => `Et ${f.count(count, 'autre limite', 'autres limites')}.`,
  noRoomAdvice: 'Élargissez ces limites, ou couvrez une moindre part de la tolérance.',
  narrow: (margin) => `Couvrir plutôt ${f.percent(margin)}`,
  nothingToGuard: 'Aucune limite n’a besoin de marge',
  nothingToGuardAdvice:
    'Une marge protège un minimum ou un maximum sur un paramètre qui a une tolérance. Ces vins n’en ont pas.',
  inForce: 'Une marge de sécurité est activée',
  included: 'Les limites d’analyse citées ici sont les vôtres, marge de sécurité déduite.',
  turnOff: 'La désactiver',
  price: 'Ce qu’elle coûte',
  without: 'Sans',
  with: 'Avec',
  difference: 'Différence',
  figure: 'Chiffre',
  planning: 'Calcul avec et sans la marge…',
  free: {
    profile: 'La marge n’ajoute rien au plus grand écart à un profil',
    cost: 'La marge ne coûte rien',
  },
  gapOf: (wine) => `Écart · ${wine}`,
  points: (error) =>
    `La marge ajoute ${f.number(100 * error, 2)}\u00a0pt au plus grand écart à un profil`,
  money: (cost) => `La marge coûte ${f.money(cost)}`,
  proved: 'Les deux plans sont les meilleurs possibles (prouvé).',
  unproved:
    'Ce sont les meilleurs plans trouvés dans le temps accordé\u00a0: le coût réel peut différer.',
  undecided: 'Le coût de la marge n’est pas connu',
  undecidedAdvice: 'L’une des deux recherches s’est arrêtée sans plan. Accordez plus de temps.',
  impossible: 'Aucun assemblage ne peut garder cette marge (prouvé)',
  possibleWithout: 'Il existe un plan sans elle.',
  impossibleAdvice: 'Couvrez une moindre part de la tolérance, ou élargissez une limite.',
  noPlanAnyway: 'Il n’y a pas de plan, même sans la marge (prouvé)',
  limits: 'Limites protégées',
  stated: 'Vos limites',
  guarded: 'Avec la marge',
  obtained: 'Plan affiché',
  state: 'Si l’analyse se trompe',
  states: { safe: 'Tient', atRisk: 'Peut céder', noRoom: 'Aucune place' },
  atRisk: (count) =>
    `${f.count(count, 'limite du plan affiché pourrait', 'limites du plan affiché pourraient')} céder`,
});
