import { catalogue } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import type { Problem } from '../problem/schema.ts';
import { isFound, type Plan } from './plan.ts';

/** How good a plan is, for someone who has never heard of a solver. */
export interface Verdict {
  readonly headline: string;
  readonly detail: string;
  /** Nothing is known of how near the best it is: the headline says only that it meets the limits. */
  readonly isUnrated?: boolean;
}

const texts = catalogue(
  (f) => ({
    optimal: 'Best possible (proved)',
    within: (gap: number) => `Within ${f.percent(gap)} of the best`,
    unproved: 'Meets every limit; a better plan may exist',
    infeasible: {
      headline: 'No blend can meet these limits (proved)',
      detail: 'Widen a limit, lower a volume or allow more tanks.',
    },
    unknown: {
      headline: 'No plan was found',
      detail: 'The search ended before it found a plan or proved that there is none.',
    },
    exact: 'Every wine matches its profile, within the tolerances.',
    error: (error: number) =>
      `The wine furthest from its profile is ${f.percent(error, 2)} off on average.`,
    exactWhereCounted: 'Every wine whose importance is above 0 matches its profile.',
    weightedError: (error: number) =>
      `The wine furthest from its profile is ${f.percent(error, 2)} off on average, once weighted by its importance.`,
    cost: (cost: number) => `The wines cost ${f.money(cost)} in all.`,
    netCost: (cost: number) => `The wines cost ${f.money(cost)} more than they sell for.`,
    margin: (margin: number) => `The wines sell for ${f.money(margin)} more than they cost.`,
    noneBetter: 'No other plan does better.',
    errorBound: (bound: number) => `No plan can bring it under ${f.percent(bound, 2)}.`,
    costBound: (gain: number) => `No plan can gain more than ${f.money(gain)} on this one.`,
  }),
  (f) => ({
    optimal: 'Le meilleur possible (prouvé)',
    within: (gap) => `À ${f.percent(gap)} au plus du meilleur`,
    unproved: 'Respecte toutes les limites\u00a0; un meilleur plan existe peut-être',
    infeasible: {
      headline: 'Aucun assemblage ne respecte ces limites (prouvé)',
      detail: 'Élargissez une limite, baissez un volume ou autorisez plus de cuves.',
    },
    unknown: {
      headline: 'Aucun plan n’a été trouvé',
      detail:
        'La recherche s’est arrêtée avant de trouver un plan ou de prouver qu’il n’y en a pas.',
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
  }),
);

/** An error under this is the rounding of the arithmetic. */
const NO_ERROR = 5e-7;
/** A smaller error would show as 0%. */
const SMALLEST_SHOWN_ERROR = 1e-4;
/** Past this, "within x% of the best" would say nothing. */
const WIDEST_TELLING_GAP = 0.5;

export function verdictOn(problem: Problem, plan: Plan, language: Language): Verdict {
  const text = texts(language);
  if (!isFound(plan)) return plan.status === 'infeasible' ? text.infeasible : text.unknown;

  const { objective, bound } = plan;
  const result = describeObjective(problem, objective, language);
  if (plan.status === 'optimal') {
    return { headline: text.optimal, detail: `${result} ${text.noneBetter}` };
  }
  if (bound === null) return { headline: text.unproved, detail: result, isUnrated: true };

  // Claims are rounded against the plan, so that the figures shown stay true.
  const room = Math.max(0, objective - bound);
  const gap = Math.ceil((1000 * room) / Math.abs(bound)) / 1000;
  const rating =
    gap <= WIDEST_TELLING_GAP
      ? { headline: text.within(gap) }
      : { headline: text.unproved, isUnrated: true };
  if (problem.objective === 'cost') {
    const gain = Math.ceil(100 * room) / 100;
    return { ...rating, detail: `${result} ${text.costBound(gain)}` };
  }
  const floor = Math.floor(1e4 * bound) / 1e4;
  return { ...rating, detail: floor > 0 ? `${result} ${text.errorBound(floor)}` : result };
}

export function describeObjective(problem: Problem, objective: number, language: Language): string {
  const text = texts(language);
  if (problem.objective === 'profile') {
    const importances = problem.targets.map((target) => target.importance);
    if (objective < NO_ERROR) return importances.includes(0) ? text.exactWhereCounted : text.exact;
    const describe = importances.every((value) => value === 1) ? text.error : text.weightedError;
    return describe(Math.max(objective, SMALLEST_SHOWN_ERROR));
  }
  if (objective < 0) return text.margin(-objective);
  const sells = problem.targets.some((target) => target.salePrice !== 0);
  return sells ? text.netCost(objective) : text.cost(objective);
}
