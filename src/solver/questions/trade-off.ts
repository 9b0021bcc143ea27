import { optimalityGap, type Transfer } from '../../domain/plan/plan.ts';
import type { AnswerTo, Compromise } from '../../domain/plan/questions.ts';
import { basesReaching } from '../../domain/problem/sources.ts';
import { bestAt, cheapestWithin, largestErrorIn, type Goal } from '../blending/goal.ts';
import type { Computation } from '../computation.ts';
import { searchBriefly } from './attempt.ts';
import type { QuestionContext } from './context.ts';

/**
 * Where the caps on the error lie, from the closest plan (0) to the cheapest (1). They crowd near
 * the closest, where cost falls fastest, and come in an order that sketches the whole curve early.
 */
const PLACES = [0, 4, 2, 6, 1, 3, 5, 7].map((eighths) => (eighths / 8) ** 2);

/** The least cost under each of several caps on the largest error. It needs every price. */
export function* findTradeOff(
  { problem, runner, best }: QuestionContext,
  answer: AnswerTo<'tradeOff'>,
): Computation<void> {
  const bases = problem.targets.flatMap((target) => basesReaching(problem, target));
  if (!best || bases.some((base) => base.price === undefined)) return;

  const found: Compromise[] = [];
  function* reach(goal: Goal, start: readonly Transfer[]): Computation<Compromise | undefined> {
    const optimisation = yield* searchBriefly(problem, runner, { goal, start });
    if (!optimisation?.plan) return undefined;
    const { assessment, transfers } = optimisation.plan;
    const proved = goal.minimise === 'cost' && optimisation.isSettled();
    const cost = assessment.cost ?? NaN;
    const point = { error: largestErrorIn(assessment), cost, proved, transfers };
    found.push(point);
    answer.compromises = frontOf(found);
    return point;
  }

  const closest = yield* reach(bestAt('profile'), best.transfers);
  const cheapest = yield* reach(bestAt('cost'), best.transfers);
  if (!closest || !cheapest) return;
  for (const place of PLACES) {
    const cap = closest.error + place * Math.max(0, cheapest.error - closest.error);
    const start = answer.compromises.findLast(({ error }) => error <= cap) ?? closest;
    yield* reach(cheapestWithin(cap), start.transfers);
  }
}

/** The plans that no other matches in both closeness and cost, from the closest to the cheapest. */
function frontOf(points: readonly Compromise[]): Compromise[] {
  const front: Compromise[] = [];
  for (const point of points.toSorted((a, b) => a.error - b.error || +b.proved - +a.proved)) {
    const last = front.at(-1);
    if (last && point.cost >= last.cost - optimalityGap('cost', last.cost)) continue;
    if (last && point.error <= last.error + optimalityGap('profile', last.error)) front.pop();
    front.push(point);
  }
  return front;
}
