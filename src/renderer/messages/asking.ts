import { catalogue } from '../../domain/language/catalogue.ts';

export const askingTexts = catalogue(
  (f) => ({
    labelled: (subject: string, words: string) => `${subject}: ${words}`,
    questions: 'Questions about the plan',
    topics: {
      bottlenecks: 'What holds the plan back?',
      reach: 'How far can a limit go?',
      tradeOff: 'What does closeness cost?',
    },
    waitingForPlan: 'Waiting for the best plan…',
    askNow: 'Use the plan so far',
    working: (done: number, all: number): string =>
      all > 1 ? `Working it out: ${f.number(done)} of ${f.number(all)}` : 'Working it out…',
    stop: 'Stop',
    cutShort: 'Stopped before the end: the answer is incomplete.',
    askAgain: 'Ask again',
    noAnswer: 'The question was not answered',
    needsPlan: 'This question needs a plan',
    needsPlanAdvice: 'It is answered as soon as there is one.',
    gap: 'Gap to the profile',
    largestGap: 'Largest gap to a profile',
    weighted: (gap: string) => `${gap}, weighted`,
    cost: 'Cost of the wines',
    netCost: 'Cost less sales',
    limit: 'Limit',

    whyNoPlan: 'Why there is no plan',
    limitsAtFault: 'Limits at fault',
    findingConflict: 'Looking for the limits at fault…',
    findingEasings: 'Looking for the smallest changes that give a plan…',
    neverEased: 'Never eased',
    notEnoughAlone: 'Easing it alone is not enough',
    otherEasings: (count: number) => f.count(count, 'other way', 'other ways'),
    applyAll: 'Apply them all',

    reachTitle: 'Room to tighten',
    limitsOf: 'Limits of',
    pumpAndTanks: 'The pump and the tanks',
    cellarAdvice:
      'How large the smallest transfer could be, how little each tank could hold, and how much of it could stay or be used.',
    noProfile: 'It has no profile to draw.',
    now: 'Now',
    notSet: 'none',
    room: 'Tighter →',
    noRoom: 'No room',
    noSuchPlan: 'no plan',
    pastLaw: 'past the law',
    pastLabel: 'past the label',
    alreadyThere: 'The limit is already there',
    askFirst: 'Work it out',
    pending: 'working…',
    worseMeans: (measure: string) => `Plans are judged by the ${measure}.`,
    setTo: (limit: string, amount: string, how: string) => `${limit}: set to ${amount}, ${how}`,
    reachAdvice:
      'Click a value to move the limit there. Each holds with the other limits as they are.',

    bottlenecksTitle: 'What easing one limit would gain',
    bottlenecksMethod:
      'Each limit and each tank that may hold the plan back is eased in turn, and the wines are planned again.',
    bottlenecksAdvice: 'Each row eases one limit alone, so the gains do not add up.',
    againstBest: 'They are counted from the best plan, not from the one that you picked.',
    unprovedPlan:
      'The plan is not proved to be the best: part of a gain may come from searching longer.',
    noBottleneck: 'No limit and no tank was found that, eased alone, gives a better plan.',
    eachWine: 'Wine by wine',
    easing: 'Change',
    unchanged: 'Unchanged',
    worse: 'worse',
    moreWines: (count: number, worse: number) =>
      `${f.number(count)} more wines${worse > 0 ? `, ${f.number(worse)} worse` : ''}`,

    tradeOffTitle: 'The cheapest plan for each closeness',
    tradeOffMethod: 'The wines are planned again and again, from the closest plan to the cheapest.',
    tradeOffAdvice: 'Click a point or a row to load its plan. The ring marks the plan on screen.',
    aboveCurve:
      'The curve counts only the wine furthest from its profile. To save money, its plans may let the others drift as far.',
    onePoint: 'No plan was found that costs less than the closest one.',
    curve: 'Cost against the gap to the profiles. The table has the same plans.',
    unprovedCost: 'A plan that is as close may cost less.',
    needsPrices: 'The curve needs the price of every tank',
    unpriced: (tanks: string, count: number) =>
      `${tanks} ${count === 1 ? 'has' : 'have'} no price. Give the prices in the cellar book or the problem file.`,
  }),
  (f) => ({
    labelled: (subject, words) => `${subject}\u00a0: ${words}`,
    questions: 'Questions sur le plan',
    topics: {
      bottlenecks: 'Qu’est-ce qui freine le plan\u00a0?',
      reach: 'Jusqu’où serrer une limite\u00a0?',
      tradeOff: 'Que coûte la fidélité au profil\u00a0?',
    },
    waitingForPlan: 'En attente du meilleur plan…',
    askNow: 'Partir du plan actuel',
    working: (done, all) =>
      all > 1
        ? `Calcul en cours\u00a0: ${f.number(done)} sur ${f.number(all)}`
        : 'Calcul en cours…',
    stop: 'Arrêter',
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
    limit: 'Limite',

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
    againstBest:
      'Ils sont comptés à partir du meilleur plan, et non de celui que vous avez choisi.',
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
    tradeOffMethod:
      'Les vins sont recalculés plusieurs fois, du plan le plus fidèle au moins cher.',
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
  }),
);
