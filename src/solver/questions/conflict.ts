import { liftableLimitsOf, lifted } from '../../domain/plan/limits/lifting.ts';
import type { SetLimit } from '../../domain/plan/limits/limit.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { isTarget } from '../../domain/problem/sources.ts';
import type { Computation } from '../computation.ts';
import type { Attempt } from './attempt.ts';
import { shrink } from './shrink.ts';

interface Conflict {
  /** Proved: they cannot hold together. */
  readonly limits: readonly SetLimit[];
  /** There is a plan without any one of them. */
  readonly isIrreducible: boolean;
}

/** What is in the tanks is a fact, where the other limits are choices. */
const isStock = ({ kind }: SetLimit): boolean => kind === 'stock' || kind === 'heel';

/**
 * Picks a conflict out of the limits of a problem that is proved to have no plan. The choices are
 * sifted first, against the real stock, so that none is blamed that the cellar makes irrelevant.
 */
export function* conflictIn(
  problem: Problem,
  attempt: Attempt,
  onSmaller: (limits: readonly SetLimit[]) => void,
): Computation<Conflict> {
  const all = liftableLimitsOf(problem);
  /** The sets that were neither met by a plan nor proved to conflict. */
  const undecided: ReadonlySet<SetLimit>[] = [];
  function* isConflict(limits: readonly SetLimit[]): Computation<boolean> {
    const kept = new Set(limits);
    const others = all.filter((limit) => !kept.has(limit));
    const { plan, provedNone } = yield* attempt(lifted(problem, others));
    if (provedNone) onSmaller(all.filter((limit) => kept.has(limit)));
    else if (!plan) undecided.push(kept);
    return provedNone === true;
  }

  const stock = all.filter(isStock);
  const withStock = (limits: readonly SetLimit[]): Computation<boolean> =>
    isConflict([...limits, ...stock]);
  const everyChoice = all.filter((limit) => !isStock(limit));
  const choices = yield* shrink(yield* ofOneWine(problem, everyChoice, withStock), withStock);
  const facts = yield* shrink(stock, (kept) => isConflict([...choices, ...kept]));

  const found = new Set([...choices, ...facts]);
  const limits = all.filter((limit) => found.has(limit));
  // A limit that was kept for want of an answer gets a last attempt, among the few that are left.
  const doubtful = limits.filter((limit) => undecided.some((set) => !set.has(limit)));
  for (const limit of doubtful) {
    const others = all.filter((other) => other === limit || !found.has(other));
    if (!(yield* attempt(lifted(problem, others))).plan) return { limits, isIrreducible: false };
  }
  return { limits, isIrreducible: true };
}

/** A conflict within one wine is quicker to sift, and easier to understand. */
function* ofOneWine(
  { targets }: Problem,
  limits: readonly SetLimit[],
  isConflict: (limits: readonly SetLimit[]) => Computation<boolean>,
): Computation<readonly SetLimit[]> {
  for (const target of targets.length > 1 ? targets : []) {
    const own = limits.filter(
      (limit) => !('receiver' in limit) || !isTarget(limit.receiver) || limit.receiver === target,
    );
    if (yield* isConflict(own)) return own;
  }
  return limits;
}
