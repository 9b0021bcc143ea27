import type { Problem } from '../problem/schema.ts';
import { assess, type Assessment } from './assess.ts';
import { profileGap, type WineOutcome } from './blend.ts';
import type { Plan, Transfer } from './plan.ts';

/** What is known of one problem. `assessment` is set only for a plan that the checker accepts. */
export interface PlanOutcome {
  readonly problem: Problem;
  readonly plan: Plan | undefined;
  readonly assessment: Assessment | undefined;
}

/** Transfers as a plan that claims only to meet the limits; `undefined` if they do not. */
export function checkedOutcome(problem: Problem, transfers: Transfer[]): PlanOutcome | undefined {
  const assessment = assess(problem, transfers);
  if (!assessment.accepted) return undefined;
  const { objective } = assessment;
  return {
    problem,
    assessment,
    plan: { status: 'feasible', objective, bound: null, seconds: 0, nodes: 0, transfers },
  };
}

/** A wine of a plan. Its `gap` leaves importance out, so it moves only when the wine does. */
export interface MadeWine extends WineOutcome {
  readonly gap: number | undefined;
}

export function wineIn(
  outcome: Omit<PlanOutcome, 'plan'> | undefined,
  id: string,
): MadeWine | undefined {
  const wine = outcome?.assessment?.wines.find((made) => made.id === id);
  if (!outcome || !wine) return undefined;
  return { ...wine, gap: wine.volume > 0 ? profileGap(outcome.problem, wine) : undefined };
}

export function preblendIn(outcome: PlanOutcome | undefined, id: string): WineOutcome | undefined {
  return outcome?.assessment?.preblends.find((made) => made.id === id);
}
