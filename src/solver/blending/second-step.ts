import type { Assessment } from '../../domain/plan/assess.ts';
import { copyOf, type Program } from '../program/program.ts';
import type { Work } from '../work.ts';
import { BestPlan, type CheckedPlan } from './best-plan.ts';
import type { Aim } from './goal.ts';
import type { BlendModel } from './model.ts';
import type { Searches } from '../search/searches.ts';

const NODES_FOR_A_WINE = 60;
/** A smaller gain in a wine's error is not searched for. */
const LEAST_GAIN = 1e-5;
/** What rounding may add to an error that is meant to stay as it is. */
const NOISE = 2e-8;

/**
 * The largest error says nothing of the other wines, which may have drifted as far. From the worst
 * to the best, each is made as good as it can be without worsening any. Best effort, with no proof.
 */
export function* improveEachWine(
  model: BlendModel,
  start: CheckedPlan,
  searches: Searches,
  onBetter: (plan: CheckedPlan) => void,
): Work<void> {
  let plan = start;
  const caps = errorsOf(start.assessment);
  const worstFirst = [...caps.keys()].sort((a, b) => caps[b] - caps[a]);
  for (const wine of worstFirst) {
    if (searches.shouldStop()) return;
    if (caps[wine] <= LEAST_GAIN) continue;
    const best = new BestPlan(model, aimAt(wine, caps), onBetter, plan);
    yield* searches.run(programFor(model, wine, caps, plan.assessment), best, NODES_FOR_A_WINE);
    plan = best.plan ?? plan;
    errorsOf(plan.assessment).forEach(
      (error, index) => (caps[index] = Math.min(caps[index], error)),
    );
  }
}

const errorsOf = ({ wines }: Assessment): number[] => wines.map((wine) => wine.error);

function aimAt(wine: number, caps: readonly number[]): Aim {
  return {
    score: ({ wines }) =>
      wines.every(({ error }, index) => error <= caps[index] + 5 * NOISE)
        ? wines[wine].error
        : Infinity,
    margin: () => LEAST_GAIN,
  };
}

/**
 * The other wines keep their profile gap, which makes their product linear and their cap exact.
 * Their recipes and volumes may still change, to free wine for this one.
 */
function programFor(
  { program, errors }: BlendModel,
  wine: number,
  caps: readonly number[],
  { wines }: Assessment,
): Program {
  const box = copyOf(program.box);
  const cost = new Float64Array(program.cost.length);
  cost[errors[wine].error] = 1;
  errors.forEach(({ error, profileGap, profileGapIn }, index) => {
    if (index === wine) return;
    box.upper[error] = Math.min(box.upper[error], caps[index] + NOISE);
    const gap = Math.min(box.upper[profileGap], profileGapIn(wines[index]) + NOISE / 2);
    box.lower[profileGap] = gap;
    box.upper[profileGap] = gap;
  });
  return { ...program, box, cost };
}
