import type { Failure } from '../../../domain/failures/failure.ts';
import type { Fence } from '../../../domain/plan/limits/fence.ts';
import type { SolveOptions, Transfer } from '../../../domain/plan/plan.ts';
import type { AnswerTo, Question, QuestionOf } from '../../../domain/plan/questions.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { call, on } from '../../client/index.ts';
import { searchOptions } from './options.svelte.ts';
import type { Workbench } from './workbench.svelte.ts';

type Kind = Question['kind'];

/** One question is answered at a time, and calls sent together may arrive in any order. */
let latest: Pick<AskedQuestion<Kind>, 'stop' | 'ended'> | undefined;

/** One question about one problem. It stops the one before, and starts once that has ended. */
export class AskedQuestion<Of extends Kind> {
  readonly problem: Problem;
  readonly question: QuestionOf<Of>;
  readonly options: SolveOptions = { ...searchOptions };
  readonly startedAt = performance.now();
  readonly ended: Promise<void>;
  phase = $state<'running' | 'stopping' | 'ended'>('running');
  /** It grows while it runs. */
  answer = $state.raw<AnswerTo<Of>>();
  failure = $state.raw<Failure>();
  readonly #id = crypto.randomUUID();
  readonly #fences: Fence[];
  #isSent = false;

  constructor(
    problem: Problem,
    question: QuestionOf<Of>,
    start: Transfer[] | undefined,
    fences: Fence[] = [],
  ) {
    this.problem = problem;
    this.#fences = fences;
    this.question = question;
    latest?.stop();
    this.ended = this.#run(start, latest?.ended);
    latest = { stop: () => this.stop(), ended: this.ended };
  }

  get isRunning(): boolean {
    return this.phase !== 'ended';
  }

  /** It ends with what it has found so far. */
  stop(): void {
    if (this.phase !== 'running') return;
    this.phase = 'stopping';
    if (this.#isSent) this.#askToStop();
  }

  #askToStop(): void {
    void call('plan.stop', { searchId: this.#id });
  }

  async #run(start: Transfer[] | undefined, turn: Promise<void> | undefined): Promise<void> {
    await turn;
    if (this.phase === 'running') await this.#ask(start);
    this.phase = 'ended';
  }

  async #ask(start: Transfer[] | undefined): Promise<void> {
    const stopListening = on('plan.answer', ({ searchId, answer }) => {
      if (searchId !== this.#id) return;
      // A stop that overtook its question found nothing to stop.
      if (this.phase === 'stopping') this.#askToStop();
      this.answer = answer as AnswerTo<Of>;
    });
    const { problem, question, options } = this;
    this.#isSent = true;
    const result = await call('plan.ask', {
      searchId: this.#id,
      problem,
      question,
      options,
      start,
      fences: this.#fences,
    });
    stopListening();
    if (result.ok) this.answer = result.value as AnswerTo<Of>;
    else this.failure = result.failure;
  }
}

export interface Asker<Of extends Kind> {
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
      const { plan, fences } = workbench.search;
      last = new AskedQuestion(workbench.problem, question, plan?.transfers, fences);
    },
  };
}
