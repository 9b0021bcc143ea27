import { assess, type Assessment } from '../plan/assess.ts';
import { profileGap, type WineOutcome } from '../plan/blend.ts';
import { limitsOf, type SetLimit } from '../plan/limits/limit.ts';
import { optimalityGap } from '../plan/plan.ts';
import type { Bottleneck } from '../plan/questions.ts';
import type { Problem } from '../problem/schema.ts';
import { withLimit } from '../problem/with-limit.ts';
import { concessionFor, type Concession, type Steered } from '../scenario/concession.ts';

/** Of a gap to a profile or of a cost: less is better. */
interface Shift {
  readonly before: number;
  readonly after: number;
}

export interface Gain {
  readonly limit: SetLimit;
  readonly relaxTo: number;
  readonly concession: Concession;
  /** In the objective. `undefined` where it hardly moves. */
  readonly whole: Shift | undefined;
  /** The wines that move, for better or worse, the greatest gain first. */
  readonly wines: readonly (Shift & { readonly id: string })[];
}

export const gainOf = ({ before, after }: Shift): number => before - after;

/** What each easing would gain over a plan, by the checker's own figures. Dropped claims come last. */
export function gainsOver(
  problem: Problem,
  plan: Assessment,
  bottlenecks: readonly Bottleneck[],
  steered: Steered = { unadjusted: { problem }, stated: problem, margin: 0 },
): Gain[] {
  const limits = new Map(limitsOf(problem).map((limit) => [limit.path, limit]));
  const shift = (before: number, after: number): Shift | undefined =>
    Math.abs(before - after) > optimalityGap(problem.objective, before)
      ? { before, after }
      : undefined;
  const scoreOf = (wine: WineOutcome | undefined): number =>
    (wine && (problem.objective === 'cost' ? netCost(problem, wine) : profileGap(problem, wine))) ??
    0;

  const gains = bottlenecks.flatMap(({ path, relaxTo, transfers }) => {
    const limit = limits.get(path);
    const eased = assess(withLimit(problem, path, relaxTo), transfers);
    const concession = concessionFor(steered, path, relaxTo);
    if (!limit || !concession || !eased.accepted) return [];
    const wines = plan.wines.flatMap((wine, index) => {
      const moved = shift(scoreOf(wine), scoreOf(eased.wines[index]));
      return moved ? { id: wine.id, ...moved } : [];
    });
    const whole = shift(plan.objective, eased.objective);
    const isGain = whole ? gainOf(whole) > 0 : wines.some((wine) => gainOf(wine) > 0);
    if (!isGain) return [];
    return {
      limit,
      relaxTo,
      concession,
      whole,
      wines: wines.toSorted((a, b) => gainOf(b) - gainOf(a)),
    };
  });
  return gains.sort((a, b) => Number(!!a.concession.claim) - Number(!!b.concession.claim));
}

function netCost({ targets }: Problem, { id, cost, volume }: WineOutcome): number {
  return (cost ?? 0) - volume * (targets.find((target) => target.id === id)?.salePrice ?? 0);
}
