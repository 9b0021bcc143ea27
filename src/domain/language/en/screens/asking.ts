import type { Formats } from '../../formats.ts';

export const asking = (f: Formats) => ({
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
});
