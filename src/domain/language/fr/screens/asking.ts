import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const asking = (f: Formats): Translation<'asking'> => ({
  questions: 'Questions sur le plan',
  topics: {
    bottlenecks: 'Qu’est-ce qui freine le plan\u00a0?',
    reach: 'Jusqu’où serrer une limite\u00a0?',
    tradeOff: 'Que coûte la fidélité au profil\u00a0?',
  },
  waitingForPlan: 'En attente du meilleur plan…',
  askNow: 'Partir du plan actuel',
  working: (done, all) =>
    all > 1 ? `Calcul en cours\u00a0: ${f.number(done)} sur ${f.number(all)}` : 'Calcul en cours…',
  cutShort: 'Arrêté avant la fin\u00a0: la réponse est incomplète.',
  askAgain: 'Relancer',
  noAnswer: 'La question est restée sans réponse',
  needsPlan: 'Cette question suppose un plan',
  needsPlanAdvice: 'Elle aura sa réponse dès qu’il y en aura un.',
  gap: 'Écart au profil',
  largestGap: 'Plus grand écart au profil',
  weighted: (gap) => `${gap}, pondéré`,
  cost: 'Coût des vins',
  netCost: 'Coût moins les ventes',

  whyNoPlan: 'Pourquoi il n’y a pas de plan',
  limitsAtFault: 'Limites en cause',
  findingConflict: 'Recherche des limites en cause…',
  findingEasings: 'Recherche des plus petits changements qui donnent un plan…',
  neverEased: 'Jamais assouplie',
  notEnoughAlone: 'L’assouplir seule ne suffit pas',
  otherEasings: (count) => f.count(count, 'autre solution', 'autres solutions'),
  applyAll: 'Tout appliquer',

  reachTitle: 'Marge pour serrer',
  limitsOf: 'Limites de',
  pumpAndTanks: 'La pompe et les cuves',
  cellarAdvice:
    'Jusqu’où le plus petit transfert peut monter, jusqu’où le stock de chaque cuve peut descendre, et combien il peut y rester ou en sortir.',
  noProfile: 'Il n’y a pas de profil à tracer.',
  now: 'Actuelle',
  notSet: 'aucune',
  room: 'Plus serrée →',
  noRoom: 'Aucune marge',
  pastLaw: 'hors plafond légal',
  pastLabel: 'hors étiquette',
  noSuchPlan: 'pas de plan',
  alreadyThere: 'La limite y est déjà',
  askFirst: 'Calculer',
  pending: 'en cours…',
  worseMeans: (measure) => `Le plan se juge à ce critère\u00a0: ${measure}.`,
  setTo: (limit, amount, how) => `${limit}\u00a0: fixer à ${amount}, ${how}`,
  reachAdvice:
    'Cliquez sur une valeur pour y porter la limite. Chacune vaut si les autres limites ne bougent pas.',

  bottlenecksTitle: 'Ce que l’on gagnerait à assouplir une limite',
  bottlenecksMethod:
    'Chaque limite et chaque cuve qui peut freiner le plan est assouplie à son tour, et les vins sont recalculés.',
  bottlenecksAdvice:
    'Chaque ligne assouplit une seule limite\u00a0: les gains ne s’additionnent pas.',
  againstBest: 'Ils sont comptés à partir du meilleur plan, et non de celui que vous avez choisi.',
  unprovedPlan:
    'Il n’est pas prouvé que le plan soit le meilleur\u00a0: une part du gain peut venir d’une recherche plus longue.',
  noBottleneck:
    'Aucune limite ni aucune cuve n’a été trouvée qui, assouplie seule, donne un meilleur plan.',
  eachWine: 'Vin par vin',
  easing: 'Changement',
  unchanged: 'Inchangé',
  worse: 'moins bien',
  moreWines: (count, worse) =>
    `${f.number(count)} autres vins${worse > 0 ? `, dont ${f.number(worse)} moins bien` : ''}`,

  tradeOffTitle: 'Le plan le moins cher pour chaque écart',
  tradeOffMethod: 'Les vins sont recalculés plusieurs fois, du plan le plus fidèle au moins cher.',
  tradeOffAdvice:
    'Cliquez sur un point ou une ligne pour charger son plan. L’anneau marque le plan affiché.',
  aboveCurve:
    'La courbe ne compte que le vin le plus éloigné de son profil. Pour coûter moins, ses plans peuvent laisser les autres s’en écarter autant.',
  onePoint: 'Aucun plan moins cher que le plus fidèle n’a été trouvé.',
  curve: 'Coût selon l’écart aux profils. Le tableau donne les mêmes plans.',
  unprovedCost: 'Un plan aussi fidèle coûte peut-être moins.',
  needsPrices: 'La courbe demande le prix de chaque cuve',
  unpriced: (tanks, count) =>
    `${tanks} ${count === 1 ? 'n’a' : 'n’ont'} pas de prix. Indiquez les prix dans le cahier de cave ou le fichier de problème.`,
});
