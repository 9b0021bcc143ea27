import { sumOf } from '../collections.ts';
import { assess, type Assessment } from '../plan/assess.ts';
import type { Compromise } from '../plan/questions.ts';
import type { Problem } from '../problem/schema.ts';
import { basesReaching } from '../problem/sources.ts';
import type { Litres } from '../units.ts';

/** Where a plan lies against the curve. */
export interface Spot {
  readonly error: number;
  readonly cost: number;
}

/** A plan may cost less only because it makes less, so its volume goes with it. */
export interface TradeOffPoint extends Compromise {
  readonly assessment: Assessment;
  readonly volume: Litres;
  readonly costPerLitre: number | undefined;
}

/** The tanks that a wine may draw on and that have no price. */
export function unpricedTanks(problem: Problem): string[] {
  const reaching = new Set(problem.targets.flatMap((target) => basesReaching(problem, target)));
  return problem.bases.flatMap((base) =>
    reaching.has(base) && base.price === undefined ? base.id : [],
  );
}

export function spotOf({ wines, cost }: Assessment): Spot | undefined {
  if (cost === null) return undefined;
  return { error: Math.max(0, ...wines.map(({ error }) => error)), cost };
}

/** The plans that the checker accepts, with its figures. */
export function pointsOf(problem: Problem, compromises: readonly Compromise[]): TradeOffPoint[] {
  return compromises.flatMap((compromise) => {
    const assessment = assess(problem, compromise.transfers);
    const spot = spotOf(assessment);
    if (!assessment.accepted || !spot) return [];
    const volume = sumOf(assessment.wines, (wine) => wine.volume);
    const spent = sumOf(assessment.wines, (wine) => wine.cost ?? 0);
    return {
      ...compromise,
      ...spot,
      assessment,
      volume,
      costPerLitre: volume > 0 ? spent / volume : undefined,
    };
  });
}

/** Two plans that would be written with the same figures. */
export function isSameSpot(a: Spot, b: Spot | undefined): boolean {
  return b !== undefined && Math.abs(a.error - b.error) < 5e-5 && Math.abs(a.cost - b.cost) < 5e-3;
}
