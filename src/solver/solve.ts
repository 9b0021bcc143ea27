import { optimalityGap, type Plan } from '../domain/plan/plan.ts';
import type { Problem } from '../domain/problem/schema.ts';
import { type Aim, BestPlan, type CheckedPlan } from './blending/best-plan.ts';
import { modelOf } from './blending/model.ts';
import { Searches } from './blending/searches.ts';
import { improveEachWine } from './blending/second-step.ts';
import type { LpEngine } from './lp/engine.ts';
import { runInSlices, type Work } from './work.ts';

export interface SolveSettings {
  readonly engine: LpEngine;
  /** In seconds. */
  readonly timeLimit: number;
  /** Aborting ends the search with the best plan so far. */
  readonly signal?: AbortSignal;
  /** Called with each better plan, and regularly in between with the bound. */
  readonly onProgress?: (plan: Plan) => void;
}

const SECONDS_BETWEEN_REPORTS = 0.2;
/** The second step still gets this long when the first was stopped. */
const SECONDS_OF_GRACE = 0.3;
/** The search aims just inside the gap of `optimal`, to leave room for rounding. */
const PART_OF_THE_GAP = 0.99;

export async function solve(problem: Problem, settings: SolveSettings): Promise<Plan> {
  const { engine, timeLimit, signal, onProgress } = settings;
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let stoppedAt = Infinity;
  let grace = 0;
  const searches = new Searches(engine, () => {
    if (signal?.aborted) stoppedAt = Math.min(stoppedAt, seconds());
    return seconds() >= Math.min(timeLimit, stoppedAt) + grace;
  });

  let best: CheckedPlan | undefined;
  let reportedAt = 0;
  const currentPlan = (): Plan => ({
    ...standingOf(problem, best, search.bound()),
    seconds: seconds(),
    nodes: searches.nodes,
    transfers: best?.transfers ?? [],
  });
  const report = (): void => {
    reportedAt = seconds();
    onProgress?.(currentPlan());
  };
  const onBetter = (plan: CheckedPlan): void => {
    best = plan;
    report();
  };

  const model = modelOf(problem);
  const search = searches.prepare(
    model.program,
    new BestPlan(model, objectiveOf(problem), onBetter),
  );
  function* bothSteps(): Work<void> {
    yield* search.run();
    grace = SECONDS_OF_GRACE;
    if (best && problem.objective === 'profile')
      yield* improveEachWine(model, best, searches, onBetter);
  }
  await runInSlices(bothSteps(), () => {
    if (seconds() >= reportedAt + SECONDS_BETWEEN_REPORTS) report();
  });
  return currentPlan();
}

function objectiveOf(problem: Problem): Aim {
  return {
    score: (assessment) => assessment.objective,
    margin: (objective) => PART_OF_THE_GAP * optimalityGap(problem.objective, objective),
  };
}

/** The only place where a status is given: it follows from a checked plan and a proved bound. */
function standingOf(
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
