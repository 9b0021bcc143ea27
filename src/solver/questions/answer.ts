import { type Answer, emptyAnswerTo, type Question } from '../../domain/plan/questions.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { Optimisation } from '../blending/optimisation.ts';
import { run, type RunSettings } from '../run.ts';
import type { Work } from '../work.ts';
import { findAlternatives } from './alternatives.ts';
import { findBottlenecks } from './bottlenecks.ts';
import type { Inquiry } from './inquiry.ts';
import { findReach } from './reach.ts';
import { findTradeOff } from './trade-off.ts';

/** The plan that a question is about may take this part of its time. */
const SHARE_FOR_THE_PLAN = 1 / 3;

export function answer(
  problem: Problem,
  question: Question,
  settings: RunSettings<Answer>,
): Promise<Answer> {
  return run(settings, ({ searches, seconds }) => {
    const soFar = emptyAnswerTo(question);
    function* work(): Work<void> {
      const shouldStop = (): boolean => seconds() >= SHARE_FOR_THE_PLAN * settings.timeLimit;
      const search = new Optimisation(problem, searches.until(shouldStop), {
        start: settings.start,
      });
      yield* search.firstStep();
      yield* search.secondStep();
      const inquiry = {
        problem,
        searches,
        fences: settings.fences,
        best: search.plan,
        isSettled: search.isSettled(),
      };
      yield* fillIn(soFar, question, inquiry);
      soFar.complete = !searches.shouldStop() && (inquiry.isSettled || search.plan !== undefined);
    }
    return { work: work(), soFar: () => ({ ...soFar }) };
  });
}

function* fillIn(answer: Answer, question: Question, inquiry: Inquiry): Work<void> {
  if (answer.kind === 'bottlenecks') yield* findBottlenecks(inquiry, answer);
  if (answer.kind === 'tradeOff') yield* findTradeOff(inquiry, answer);
  if (answer.kind === 'reach' && question.kind === 'reach') {
    yield* findReach(inquiry, question.path, answer);
  }
  if (answer.kind === 'alternatives' && question.kind === 'alternatives') {
    yield* findAlternatives(inquiry, question.target, answer);
  }
}
