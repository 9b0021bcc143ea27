import type { Limit } from '../../domain/plan/limits/limit.ts';
import type { Extreme } from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import type { Computation } from '../computation.ts';
import type { Attempt } from './attempt.ts';
import { RoundValues } from './round-values.ts';

interface Tightening {
  readonly problem: Problem;
  readonly limit: Limit;
  /** A plan of the problem with that limit lifted. */
  readonly witness: CheckedPlan;
  readonly attempt: Attempt;
  /** How many significant digits the answer has. */
  readonly digits: number;
}

export type Tightest = Extreme & { readonly plan: CheckedPlan };

/**
 * The tightest round value of a limit that leaves a plan, by bisection. A value is only given
 * once the problem has been solved with it, so it can be offered as it stands.
 */
export function* tightest(tightening: Tightening): Computation<Tightest | undefined> {
  const { problem, limit, witness, attempt, digits } = tightening;
  const roundValues = new RoundValues(problem, limit, digits);
  let confirmed: { value: number; plan: CheckedPlan } | undefined;
  let failed: { value: number; proved: boolean } | undefined;
  let met = roundValues.metBy(witness.assessment);

  function* tryAt(value: number): Computation<void> {
    const { plan, provedNone } = yield* attempt(withLimit(problem, limit.path, value));
    if (!plan) {
      failed = { value, proved: provedNone };
      return;
    }
    confirmed = { value, plan };
    const next = roundValues.metBy(plan.assessment);
    met = roundValues.isTighter(next, value) ? next : value;
  }

  yield* tryAt(met);
  if (!confirmed) return undefined;
  if (roundValues.isTighter(roundValues.utmost, met)) yield* tryAt(roundValues.utmost);
  for (;;) {
    const middle = failed && roundValues.between(failed.value, met);
    if (middle === undefined) break;
    yield* tryAt(middle);
  }
  if (met !== confirmed.value) yield* tryAt(met);
  const isTightest =
    !failed || (failed.proved && roundValues.between(failed.value, confirmed.value) === undefined);
  return { ...confirmed, proved: isTightest };
}
