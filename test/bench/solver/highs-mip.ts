import loadHighs from 'highs';
import type { PeerTask } from './peer-task.ts';
import type { Result } from './result.ts';

const highs = await loadHighs();

/** HiGHS's own MIP solver. The task must be linear. */
export function runHighsMip(task: PeerTask): Result {
  const { modelStatus: statuses, solutionStatus } = highs.constants;
  return highs.withModel({ format: 'lp', data: task.model }, (model) => {
    model.options.set({
      output_flag: false,
      time_limit: task.timeLimit,
      mip_abs_gap: task.absoluteGap,
      mip_rel_gap: task.relativeGap,
    });
    const started = performance.now();
    const { modelStatus } = model.run();
    const seconds = (performance.now() - started) / 1000;
    // No variable that lowers the objective is unbounded.
    if (modelStatus === statuses.infeasible || modelStatus === statuses.unboundedOrInfeasible) {
      return { isProved: true, objective: Infinity, bound: Infinity, seconds };
    }
    const isProved = modelStatus === statuses.optimal;
    if (!isProved && modelStatus !== statuses.timeLimit) {
      throw new Error(`HiGHS ended with model status ${modelStatus}`);
    }
    const hasPlan = model.info.get('primal_solution_status') === solutionStatus.feasible;
    const objective = hasPlan ? model.getObjectiveValue() : Infinity;
    // Without integers it runs the simplex alone, which leaves the MIP's figures unset.
    const isMip = model.info.get('mip_node_count') >= 0;
    const simplexBound = isProved ? objective : -Infinity;
    const bound = isMip ? Number(model.info.get('mip_dual_bound')) : simplexBound;
    return { isProved, objective, bound, seconds };
  });
}
