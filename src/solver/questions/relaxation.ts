import { fencedIn, shortOf, type Fence } from '../../domain/plan/limits/fence.ts';
import { liftableLimitsOf, lifted } from '../../domain/plan/limits/lifting.ts';
import { kindOf, type SetLimit } from '../../domain/plan/limits/limit.ts';
import type { Culprit, Relaxation } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import type { Computation } from '../computation.ts';
import type { Attempt } from './attempt.ts';
import { shrink } from './shrink.ts';
import { type Tightest, tightest } from './tightest.ts';

/** As many as the screens show, so that what is read is what is applied. */
export const OFFERED_DIGITS = 4;

/** A step that divides another loses no plan, but one between the two may: so they are tried. */
const USUAL_STEPS = [1000, 500, 100, 50, 25, 20, 10, 5, 2, 1, 0.5, 0.1];

type Eased = Pick<Tightest, 'value' | 'plan'>;

const within =
  (fences: readonly Fence[], attempt: Attempt): Attempt =>
  (problem) =>
    attempt(fencedIn(problem, fences));

/** Whether easing this limit alone, up to its fence, gives a plan, and how little will do. */
export function* mendingBy(
  problem: Problem,
  limit: SetLimit,
  unfenced: Attempt,
  fences: readonly Fence[] = [],
): Computation<Culprit> {
  const attempt = within(fences, unfenced);
  const { path, value } = limit;
  const { plan, provedNone } = yield* attempt(lifted(problem, [limit]));
  if (provedNone) return { path, value, cannotMendAlone: true };
  const least = plan && (yield* leastEasing(problem, limit, plan, attempt));
  return least ? { path, value, relaxTo: shortOf(fences, limit, least.value) } : { path, value };
}

/**
 * Changes within the fences that give a plan together. If they can, they leave alone the limits
 * that have a fence among `spared`, then the tanks, then the pump.
 */
export function* remedyFor(
  problem: Problem,
  unfenced: Attempt,
  fences: readonly Fence[] = [],
  spared: readonly Fence[] = [],
): Computation<Relaxation[] | undefined> {
  const attempt = within(fences, unfenced);
  const reluctance = (limit: SetLimit): number =>
    spared.some(({ path }) => path === limit.path)
      ? Number.MAX_SAFE_INTEGER
      : (kindOf(limit).reluctance ?? 0);
  const all = liftableLimitsOf(problem).sort((a, b) => reluctance(b) - reluctance(a));
  let witness = (yield* attempt(lifted(problem, all))).plan;
  if (!witness) return undefined;
  const needed = yield* shrink(all, function* (limits) {
    const { plan } = yield* attempt(lifted(problem, limits));
    witness = plan ?? witness;
    return plan !== undefined;
  });

  const remedy: Relaxation[] = [];
  let eased = lifted(problem, needed);
  for (const limit of needed) {
    const least: Eased | undefined = yield* leastEasing(eased, limit, witness, attempt);
    if (!least) return undefined;
    witness = least.plan;
    const relaxTo = shortOf(fences, limit, least.value);
    eased = withLimit(eased, limit.path, relaxTo);
    remedy.push({ path: limit.path, value: limit.value, relaxTo });
  }
  return remedy;
}

function* leastEasing(
  problem: Problem,
  limit: SetLimit,
  witness: CheckedPlan,
  attempt: Attempt,
): Computation<Eased | undefined> {
  if (limit.kind !== 'volumeStep') {
    return yield* tightest({ problem, limit, witness, attempt, digits: OFFERED_DIGITS });
  }
  for (const value of USUAL_STEPS.filter((step) => step < limit.value)) {
    const { plan } = yield* attempt(withLimit(problem, limit.path, value));
    if (plan) return { value, plan };
  }
  return { value: 0, plan: witness };
}
