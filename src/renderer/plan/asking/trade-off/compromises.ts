import { assess, type Assessment } from '../../../../domain/plan/assess.ts';
import type { Compromise } from '../../../../domain/plan/questions.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';
import { basesReaching } from '../../../../domain/problem/sources.ts';
import type { Spot } from './curve.ts';

/** The tanks that a wine may draw on and that have no price. */
export function unpricedTanks(problem: Problem): string[] {
  const reaching = new Set(problem.targets.flatMap((target) => basesReaching(problem, target)));
  return problem.bases.flatMap((base) =>
    reaching.has(base) && base.price === undefined ? base.id : [],
  );
}

/** Where a plan lies against the curve, by the checker's figures. */
export function spotOf({ wines, cost }: Assessment): Spot | undefined {
  return cost === null
    ? undefined
    : { error: Math.max(0, ...wines.map(({ error }) => error)), cost };
}

export function checkedCompromises(problem: Problem, found: readonly Compromise[]): Compromise[] {
  return found.filter(({ transfers }) => assess(problem, transfers).accepted);
}

/** Two plans that would be written with the same figures. */
export function isSameSpot(a: Spot, b: Spot | undefined): boolean {
  return b !== undefined && Math.abs(a.error - b.error) < 5e-5 && Math.abs(a.cost - b.cost) < 5e-3;
}
