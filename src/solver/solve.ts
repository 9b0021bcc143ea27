import { optimalityGap, type Explanation, type Plan } from '../domain/plan/plan.ts';
import type { Problem } from '../domain/problem/schema.ts';
import type { CheckedPlan } from './blending/best-plan.ts';
import type { Computation } from './computation.ts';
import { Optimisation } from './optimisation/optimisation.ts';
import { findBestPlan, polishPlan } from './optimisation/strategy.ts';
import { explain } from './questions/explanation.ts';
import { run, type RunSettings } from './run.ts';

/** Polishing still gets this long when the search was stopped. */
const SECONDS_OF_GRACE = 0.3;

/** The best plan of a problem, or why it has none. */
export function solve(problem: Problem, settings: RunSettings<Plan>): Promise<Plan> {
  return run(settings, ({ runner, seconds, report, allowGrace }) => {
    const { start } = settings;
    const optimisation = new Optimisation(problem, runner, { start, onBetter: report });
    let explanation: Explanation = {};

    function* work(): Computation<void> {
      yield* findBestPlan(optimisation);
      if (optimisation.plan) {
        allowGrace(SECONDS_OF_GRACE);
        yield* polishPlan(optimisation);
      } else if (optimisation.isSettled()) {
        yield* explain(problem, runner, (known) => (explanation = known), settings.fences);
      }
    }

    const soFar = (): Plan => ({
      ...statusOf(problem, optimisation.plan, optimisation.bound()),
      seconds: seconds(),
      nodes: runner.nodes,
      transfers: optimisation.plan?.transfers ?? [],
      ...explanation,
    });
    return { work: work(), soFar };
  });
}

/** The only place where a status is given: it follows from a checked plan and a proved bound. */
function statusOf(
  problem: Problem,
  best: CheckedPlan | undefined,
  provedBound: number,
): Pick<Plan, 'status' | 'objective' | 'bound'> {
  const least = problem.objective === 'profile' ? Math.max(provedBound, 0) : provedBound;
  const bound = Number.isFinite(least) ? least : null;
  if (!best)
    return { status: least === Infinity ? 'infeasible' : 'unknown', objective: null, bound };
  const { objective } = best.assessment;
  const isClosed = objective - least <= optimalityGap(problem.objective, objective);
  return { status: isClosed ? 'optimal' : 'feasible', objective, bound };
}
