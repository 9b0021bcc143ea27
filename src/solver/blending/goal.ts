import type { Assessment } from '../../domain/plan/assess.ts';
import { optimalityGap } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';

/** How a search ranks the plans that the checker accepts. */
export interface Ranking {
  /** Lower is better; `Infinity` rules a plan out. */
  score(assessment: Assessment): number;
  /** By how much a plan must beat this score to be worth searching for. */
  margin(score: number): number;
  /** Points of the program that cost this much are of no interest, even with no plan in hand. */
  readonly cutoff?: number;
}

/** A ranking, with what the program must hold for it. */
export interface Goal extends Ranking {
  readonly minimise: Problem['objective'] | 'nothing';
  /** A cap on every wine's error. */
  readonly largestError?: number;
}

/** The search aims just inside the gap of `optimal`, to leave room for rounding. */
const PART_OF_THE_GAP = 0.99;
/**
 * Plans are taken up to this part of the gap above a cap. A search that had to settle whether
 * the cap itself can be met might never end.
 */
const LEEWAY = 0.01;

export const largestErrorIn = ({ wines }: Assessment): number =>
  Math.max(...wines.map((wine) => wine.error));

export function bestAt(objective: Problem['objective']): Goal {
  return {
    minimise: objective,
    score: objective === 'profile' ? largestErrorIn : ({ cost }) => cost ?? Infinity,
    margin: (score) => PART_OF_THE_GAP * optimalityGap(objective, score),
  };
}

/** The first plan ends the search. */
export const ANY_PLAN: Goal = { minimise: 'nothing', score: () => 0, margin: () => Infinity };

export function anyPlanAsGoodAs(objective: Problem['objective'], cap: number): Goal {
  const goal = bestAt(objective);
  const leeway = LEEWAY * optimalityGap(objective, cap);
  return {
    minimise: objective,
    score: (assessment) => (goal.score(assessment) <= cap + leeway ? 0 : Infinity),
    margin: () => Infinity,
    cutoff: cap + leeway / 10,
  };
}

export function cheapestWithin(error: number): Goal {
  const goal = bestAt('cost');
  const leeway = LEEWAY * optimalityGap('profile', error);
  return {
    ...goal,
    largestError: error + leeway / 10,
    score: (assessment) =>
      largestErrorIn(assessment) <= error + leeway ? goal.score(assessment) : Infinity,
  };
}
