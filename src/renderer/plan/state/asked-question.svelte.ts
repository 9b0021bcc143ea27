import type { Transfer } from '../../../domain/plan/plan.ts';
import type { AnswerTo, Question, QuestionOf } from '../../../domain/plan/questions.ts';
import { call, on } from '../../client/index.ts';
import type { PlanSearch } from './plan-search.svelte.ts';
import { SolverTask } from './solver-task.svelte.ts';
import type { Workbench } from './workbench.svelte.ts';

type Kind = Question['kind'];

/** One question is answered at a time. */
let latest: SolverTask | undefined;

export class AskedQuestion<Of extends Kind> extends SolverTask {
  /** It grows while the solver works. */
  answer = $state.raw<AnswerTo<Of>>();

  readonly #question: QuestionOf<Of>;
  readonly #start: Transfer[] | undefined;

  /** Asks about the problem of a search, starting from its plan. */
  static about<Of extends Kind>(search: PlanSearch, question: QuestionOf<Of>): AskedQuestion<Of> {
    return (latest = new AskedQuestion(search, question));
  }

  private constructor({ problem, fences, plan }: PlanSearch, question: QuestionOf<Of>) {
    super(problem, fences, latest);
    this.#question = question;
    this.#start = plan?.transfers;
  }

  protected override async run(): Promise<void> {
    if (this.phase !== 'running') return;
    const stopListening = on('plan.answer', ({ searchId, answer }) => {
      if (this.hears(searchId)) this.answer = answer as AnswerTo<Of>;
    });
    const [question, start] = [this.#question, this.#start];
    const result = await call('plan.ask', { ...this.send(), question, start });
    stopListening();
    if (result.ok) this.answer = result.value as AnswerTo<Of>;
    else this.failure = result.failure;
  }
}

interface Asker<Of extends Kind> {
  /** The last question, as long as the workbench's problem is the one that it was about. */
  readonly current: AskedQuestion<Of> | undefined;
  ask(question: QuestionOf<Of>): void;
}

/**
 * Asks about a workbench's problem, and stops when that changes. Make it while a component
 * starts: it ends with that component.
 */
export function askerOf<Of extends Kind>(workbench: Workbench): Asker<Of> {
  let last = $state.raw<AskedQuestion<Of>>();
  const current = $derived(last?.problem === workbench.problem ? last : undefined);
  $effect(() => {
    const asked = current;
    return () => asked?.stop();
  });
  return {
    get current() {
      return current;
    },
    ask(question) {
      last = AskedQuestion.about(workbench.search, question);
    },
  };
}
