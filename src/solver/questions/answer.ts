import { emptyAnswerTo, type Answer, type Question } from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { Computation } from '../computation.ts';
import { Optimisation } from '../optimisation/optimisation.ts';
import { findBestPlan, polishPlan } from '../optimisation/strategy.ts';
import { run, type RunSettings } from '../run.ts';
import { findAlternatives } from './alternatives.ts';
import { findBottlenecks } from './bottlenecks.ts';
import type { QuestionContext } from './context.ts';
import { findReach } from './reach.ts';
import { findTradeOff } from './trade-off.ts';

/** The plan that a question is about may take this part of its time. */
const SHARE_FOR_THE_PLAN = 1 / 3;

export function answer(
  problem: Problem,
  question: Question,
  settings: RunSettings<Answer>,
): Promise<Answer> {
  return run(settings, ({ runner, seconds }) => {
    const soFar = emptyAnswerTo(question);
    function* work(): Computation<void> {
      const shouldStop = (): boolean => seconds() >= SHARE_FOR_THE_PLAN * settings.timeLimit;
      const { start, fences } = settings;
      const optimisation = new Optimisation(problem, runner.until(shouldStop), { start });
      yield* findBestPlan(optimisation);
      yield* polishPlan(optimisation);
      const [best, isSettled] = [optimisation.plan, optimisation.isSettled()];
      yield* fillIn(soFar, question, { problem, runner, fences, best, isSettled });
      soFar.complete = !runner.shouldStop() && (isSettled || best !== undefined);
    }
    return { work: work(), soFar: () => ({ ...soFar }) };
  });
}

function* fillIn(answer: Answer, question: Question, context: QuestionContext): Computation<void> {
  if (answer.kind === 'bottlenecks') yield* findBottlenecks(context, answer);
  if (answer.kind === 'tradeOff') yield* findTradeOff(context, answer);
  if (answer.kind === 'reach' && question.kind === 'reach') {
    yield* findReach(context, question.path, answer);
  }
  if (answer.kind === 'alternatives' && question.kind === 'alternatives') {
    yield* findAlternatives(context, question.target, answer);
  }
}
