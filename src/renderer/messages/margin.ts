import { catalogue } from '../../domain/language/catalogue.ts';

export const marginTexts = catalogue(
  (f) => ({
    title: 'Safety margin',
    purpose:
      'A laboratory is never exact. With a margin, each wine stays within its limits even if the analyses of all its tanks are off by their tolerance, the wrong way.',
    on: 'On',
    turnOn: 'Keep a safety margin',
    size: 'Part of the tolerance to cover',
    covering: (margin: number) => `${f.percent(margin)} of the tolerance`,
    noRoomIn: (wine: string, subject: string) =>
      `${wine} · ${subject}: the safety margin would leave no room between the limits.`,
    noRoom: 'This margin leaves no room',
    cramped: (wine: string, subject: string, limits: string, min: string, max: string) =>
      `${wine} · ${subject} must be ${limits}. To be sure of that, it would have to be planned at ${min} or more, and at ${max} or less.`,
    unbounded: (wine: string, subject: string) =>
      `${wine} · ${subject}: an error of ${f.percent(1)} or more leaves nothing sure.`,
    more: (count: number) => `And ${f.count(count, 'other limit', 'other limits')}.`,
    noRoomAdvice: 'Widen these limits, or cover less of the tolerance.',
    narrow: (margin: number) => `Cover ${f.percent(margin)} instead`,
    nothingToGuard: 'No limit needs a margin',
    nothingToGuardAdvice:
      'A margin protects a minimum or a maximum on an analyte that has a tolerance. These wines have none.',
    inForce: 'A safety margin is on',
    included: 'The limits on analyses that are named here are yours, less the safety margin.',
    turnOff: 'Turn it off',
    price: 'What it costs',
    without: 'Without',
    with: 'With',
    difference: 'Difference',
    figure: 'Figure',
    planning: 'Planning with and without the margin…',
    free: {
      profile: 'The margin adds nothing to the largest gap from a profile',
      cost: 'The margin costs nothing',
    },
    gapOf: (wine: string) => `Gap · ${wine}`,
    points: (error: number) =>
      `The margin adds ${f.number(100 * error, 2)}\u00a0pt to the largest gap from a profile`,
    money: (cost: number) => `The margin costs ${f.money(cost)}`,
    proved: 'Both plans are the best possible (proved).',
    unproved: 'These are the best plans found in the time allowed, so the true cost may differ.',
    undecided: 'What the margin costs is not known',
    undecidedAdvice: 'One of the two searches ended with no plan. Allow more time.',
    impossible: 'No blend can keep this margin (proved)',
    possibleWithout: 'There is a plan without it.',
    impossibleAdvice: 'Cover less of the tolerance, or widen a limit.',
    noPlanAnyway: 'There is no plan even without the margin (proved)',
    limits: 'Limits that it protects',
    limit: 'Limit',
    stated: 'Your limits',
    guarded: 'With the margin',
    obtained: 'Plan on screen',
    state: 'If analyses are off',
    states: { safe: 'Holds', atRisk: 'May break', noRoom: 'No room' },
    atRisk: (count: number) =>
      `${f.count(count, 'limit', 'limits')} of the plan on screen could break`,
  }),
  (f) => ({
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
    limit: 'Limite',
    stated: 'Vos limites',
    guarded: 'Avec la marge',
    obtained: 'Plan affiché',
    state: 'Si l’analyse se trompe',
    states: { safe: 'Tient', atRisk: 'Peut céder', noRoom: 'Aucune place' },
    atRisk: (count) =>
      `${f.count(count, 'limite du plan affiché pourrait', 'limites du plan affiché pourraient')} céder`,
  }),
);
