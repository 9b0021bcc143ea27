import { sumOf } from '../../domain/collections.ts';
import { assess, type Assessment } from '../../domain/plan/assess.ts';
import { standingOn } from '../../domain/plan/limits/check.ts';
import { fencedIn, isEasier, shortOf, type Fence } from '../../domain/plan/limits/fence.ts';
import { liftableLimitsOf, loosened } from '../../domain/plan/limits/lifting.ts';
import { limitAt, type SetLimit } from '../../domain/plan/limits/limit.ts';
import { optimalityGap } from '../../domain/plan/plan.ts';
import type { AnswerTo, Bottleneck } from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import type { Computation } from '../computation.ts';
import { solveChanged } from './attempt.ts';
import type { QuestionContext } from './context.ts';
import { OFFERED_DIGITS } from './relaxation.ts';
import { RoundValues } from './round-values.ts';

/** A plan within this part of a limit is taken to lean on it. */
const CLOSE = 0.002;

/**
 * Solves again with each suspect limit lifted. The suspects are those that the plan leans on, and
 * those that a plan would break if all the others were lifted together.
 */
export function* findBottlenecks(
  { problem, runner, best, fences: allFences = [] }: QuestionContext,
  answer: AnswerTo<'bottlenecks'>,
): Computation<void> {
  if (!best) return;
  // A limit that stands short of a claim is eased as far as the claim, and one on it is lifted.
  const fences = allFences.filter(({ path, furthest, isFirm }) => {
    return isFirm || isShortOf(problem, path, furthest);
  });
  const solveEased = (limits: readonly SetLimit[]): Computation<CheckedPlan | undefined> =>
    solveChanged(fencedIn(loosened(problem, limits), fences), runner, best.transfers);
  const ranked: { bottleneck: Bottleneck; gains: number[] }[] = [];
  const examine = function* (limits: readonly SetLimit[]): Computation<void> {
    for (const limit of limits) {
      const plan = yield* solveEased([limit]);
      const bottleneck = plan && bottleneckShownBy(plan, limit, problem, fences);
      if (!bottleneck) continue;
      const gains = gainsOver(best.assessment, plan.assessment, problem);
      if (gains[0] < 0 || gains.every((gain) => gain === 0)) continue;
      ranked.push({ bottleneck, gains });
      ranked.sort((a, b) => b.gains[0] - a.gains[0] || b.gains[1] - a.gains[1]);
      answer.bottlenecks = ranked.map((entry) => entry.bottleneck);
    }
  };

  // A heel is part of its tank's stock, which is examined.
  const limits = liftableLimitsOf(problem).filter(({ kind }) => kind !== 'heel');
  const slack = limits.filter((limit) => !leansOn(limit, best.assessment, problem));
  yield* examine(limits.filter((limit) => !slack.includes(limit)));
  const free = yield* solveEased(slack);
  if (free)
    yield* examine(slack.filter((limit) => bottleneckShownBy(free, limit, problem, fences)));
}

function isShortOf(problem: Problem, path: string, furthest: number): boolean {
  const limit = limitAt(problem, path);
  return limit?.value !== undefined && isEasier(limit.side, furthest, limit.value);
}

function leansOn(limit: SetLimit, assessment: Assessment, problem: Problem): boolean {
  // A plan need not touch these for them to have ruled a better one out.
  if (limit.of === 'cellar') return true;
  const standing = standingOn(limit, assessment) ?? Infinity;
  const granule = limit.kind === 'stock' ? problem.volumeStep : 0;
  return Math.abs(standing - limit.value) <= CLOSE * Math.abs(limit.value) + granule;
}

/** The easing that lets the plan through, if it needs one. */
function bottleneckShownBy(
  { transfers, assessment }: CheckedPlan,
  limit: SetLimit,
  problem: Problem,
  fences: readonly Fence[],
): Bottleneck | undefined {
  const { path, value } = limit;
  const roundValues = new RoundValues(problem, limit, OFFERED_DIGITS);
  const relaxTo =
    limit.kind === 'volumeStep' ? 0 : shortOf(fences, limit, roundValues.metBy(assessment));
  if (!roundValues.isTighter(value, relaxTo) || assess(problem, transfers).accepted)
    return undefined;
  return { path, value, relaxTo, objective: assessment.objective, transfers };
}

/** In the objective, then in the errors of all the wines together. What is too small to tell is 0. */
function gainsOver(before: Assessment, after: Assessment, { objective }: Problem): number[] {
  const errors = ({ wines }: Assessment): number =>
    objective === 'profile' ? sumOf(wines, (wine) => wine.error) : 0;
  const gap = optimalityGap(objective, before.objective);
  const gain = before.objective - after.objective;
  const gainInAll = errors(before) - errors(after);
  return [Math.abs(gain) > gap ? gain : 0, gainInAll > before.wines.length * gap ? gainInAll : 0];
}
