import { assess } from '../../../src/domain/plan/assess.ts';
import { isFound, type Plan } from '../../../src/domain/plan/plan.ts';
import type { Problem } from '../../../src/domain/problem/schema.ts';
import { warmUp } from '../../../src/solver/warm-up.ts';
import { engine, solved } from '../../support/solving.ts';
import type { OwnResult } from './result.ts';

export async function runOwnSolver(problem: Problem, timeLimit: number): Promise<OwnResult> {
  // As the solver's process does when it starts.
  await warmUp(engine);
  let firstPlanAt: number | undefined;
  const onProgress = (soFar: Plan) => {
    if (isFound(soFar)) firstPlanAt ??= soFar.seconds;
  };
  const plan = await solved(problem, { timeLimit, onProgress });
  onProgress(plan);
  if (isFound(plan)) check(problem, plan);
  return {
    status: plan.status,
    isProved: plan.status === 'optimal' || plan.status === 'infeasible',
    objective: plan.objective ?? Infinity,
    bound: plan.bound ?? (plan.status === 'infeasible' ? Infinity : -Infinity),
    seconds: plan.seconds,
    secondsToFirstPlan: firstPlanAt,
    nodes: plan.nodes,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

function check(problem: Problem, plan: Plan): void {
  const { accepted, objective } = assess(problem, plan.transfers);
  if (!accepted) throw new Error('The checker refuses the plan');
  if (objective !== plan.objective) {
    throw new Error(`The plan claims ${plan.objective}, and the checker finds ${objective}`);
  }
}
