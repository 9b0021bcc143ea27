import { LEAST_WINE } from '../../domain/plan/limits/kinds/size.ts';
import { lifted } from '../../domain/plan/limits/lifting.ts';
import { limitAt, type Limit } from '../../domain/plan/limits/limit.ts';
import type { AnswerTo, Extreme } from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { isTarget } from '../../domain/problem/sources.ts';
import { withLimit } from '../../domain/problem/with-limit.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import { anyPlanAsGoodAs } from '../blending/goal.ts';
import type { Computation } from '../computation.ts';
import { attemptsAt, type Attempt } from './attempt.ts';
import type { QuestionContext } from './context.ts';
import { tightest } from './tightest.ts';

const DIGITS = 5;

/** The two questions of Vismara, Coletta and Trombettoni, section 5.7, for one limit. */
export function* findReach(
  { problem: asked, runner, best, isSettled }: QuestionContext,
  path: string,
  answer: AnswerTo<'reach'>,
): Computation<void> {
  const limit = limitAt(asked, path);
  if (!limit || limit.kind === 'volumeStep') return;
  const problem = withWineMade(asked, limit);
  const extreme = function* (attempt: Attempt, witness?: CheckedPlan): Computation<Extreme | null> {
    const found =
      witness && (yield* tightest({ problem, limit, witness, attempt, digits: DIGITS }));
    return found ? { value: found.value, proved: found.proved } : null;
  };

  const anyPlan = attemptsAt(runner);
  const isMade =
    !('receiver' in limit) || best?.transfers.some(({ to }) => to === limit.receiver.id);
  const witness = best && isMade ? best : (yield* anyPlan(lifted(problem, [limit]))).plan;
  answer.feasible = yield* extreme(anyPlan, witness);
  if (!best || !isMade) return;

  const goal = anyPlanAsGoodAs(problem.objective, best.assessment.objective);
  const sameError = yield* extreme(attemptsAt(runner, goal), best);
  answer.sameError = sameError && { ...sameError, proved: sameError.proved && isSettled };
}

/** A wine that need not be made would meet any limit, however tight, by not being made. */
function withWineMade(problem: Problem, limit: Limit): Problem {
  const wine = 'receiver' in limit && isTarget(limit.receiver) ? limit.receiver : undefined;
  if (!wine || wine.volume.min > 0) return problem;
  const path = `/targets/${problem.targets.indexOf(wine)}/volume/min`;
  return withLimit(problem, path, Math.min(LEAST_WINE, wine.volume.max));
}
