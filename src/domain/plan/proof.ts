import type { Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import type { Problem } from '../problem/schema.ts';
import { isFound, type Plan } from './plan.ts';

/** What is proved of a plan, for someone who has never heard of a solver. */
export interface Proof {
  readonly headline: string;
  readonly detail: string;
  /** Nothing is known of how near the best it is: the headline says only that it meets the limits. */
  readonly isUnrated?: boolean;
}

/** An error under this is the rounding of the arithmetic. */
const NO_ERROR = 5e-7;
/** A smaller error would show as 0%. */
const SMALLEST_SHOWN_ERROR = 1e-4;
/** Past this, "within x% of the best" would say nothing. */
const WIDEST_TELLING_GAP = 0.5;

export function describeProof(problem: Problem, plan: Plan, language: Language): Proof {
  const text = textsFor(language).proof;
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
  const text = textsFor(language).proof;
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
