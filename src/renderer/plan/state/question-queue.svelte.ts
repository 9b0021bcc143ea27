import { createContext, untrack } from 'svelte';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Question, QuestionOf } from '../../../domain/plan/questions.ts';
import { AskedQuestion } from './asked-question.svelte.ts';
import type { PlanSearch } from './plan-search.svelte.ts';
import type { Workbench } from './workbench.svelte.ts';

type AnyAsked = AskedQuestion<Question['kind']>;
type Wanted = () => readonly Question[];

const keyOf = (question: Question): string => JSON.stringify(question);

/** What has been asked about the problem of one search. */
class QuestionLog {
  readonly byKey = new SvelteMap<string, AnyAsked>();
  /** The user has stopped the questions: only one that they ask by hand starts. */
  isHalted = $state(false);
  urgent = $state.raw<Question>();
}

/**
 * Asks the questions that are on screen, one after another, once the plan is known. Answers belong
 * to a search, so none outlives a change, and undoing the change brings them back.
 */
export class QuestionQueue {
  readonly #workbench: Workbench;
  readonly #bySearch = new WeakMap<PlanSearch, QuestionLog>();
  readonly #wanters = new SvelteSet<Wanted>();

  /** Those of the component that came last go first. */
  readonly #wanted = $derived(
    [...this.#wanters].reverse().flatMap((wanted) => wanted().map(keyOf)),
  );

  readonly #log = $derived.by(() => {
    const { search } = this.#workbench;
    const log = this.#bySearch.get(search) ?? new QuestionLog();
    this.#bySearch.set(search, log);
    return log;
  });

  /** As text, so that it holds still while the same question is due. */
  readonly #due = $derived.by(() => {
    if (this.#workbench.search.isRunning) return undefined;
    const { byKey, isHalted, urgent } = this.#log;
    const wanted = this.#wanted;
    const first = urgent && keyOf(urgent);
    const inOrder = first && wanted.includes(first) ? [first, ...wanted] : wanted;
    return inOrder.find((key) => byKey.get(key)?.isRunning ?? (!isHalted || key === first));
  });

  /** Make it while a component starts: it ends with that component. */
  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    $effect(() => {
      const [key, { byKey }] = [this.#due, this.#log];
      if (key === undefined) return;
      const asked = untrack(() => {
        const started = AskedQuestion.about(workbench.search, JSON.parse(key) as Question);
        byKey.set(key, started);
        return started;
      });
      // A clean-up reads state as it was before the change, so it would miss the question's end.
      return () =>
        queueMicrotask(() => {
          if (!asked.isRunning) return;
          // What is dropped half way is asked afresh when it is next wanted.
          asked.stop();
          if (byKey.get(key) === asked) byKey.delete(key);
        });
    });
  }

  /** The question that is under way. */
  get running(): AnyAsked | undefined {
    return this.#due === undefined ? undefined : this.#log.byKey.get(this.#due);
  }

  get isHalted(): boolean {
    return this.#log.isHalted;
  }

  /** About the problem as it now is. */
  asked<Of extends Question['kind']>(question: QuestionOf<Of>): AskedQuestion<Of> | undefined {
    return this.#log.byKey.get(keyOf(question)) as AskedQuestion<Of> | undefined;
  }

  /** Keeps these questions answered. Call it while a component starts: it ends with it. */
  want(questions: Wanted): void {
    $effect(() => {
      untrack(() => {
        this.#wanters.add(questions);
        this.#log.isHalted = false;
      });
      return () => this.#wanters.delete(questions);
    });
  }

  /** Asks a wanted question before the others. */
  askFirst(question: Question): void {
    this.#log.urgent = question;
  }

  /** The question under way keeps what it has found, and no other starts. */
  halt(): void {
    this.#log.isHalted = true;
    this.#log.urgent = undefined;
    this.running?.stop();
  }

  /** Asks again whatever is wanted and has no complete answer. */
  resume(): void {
    const log = this.#log;
    for (const key of this.#wanted) {
      const asked = log.byKey.get(key);
      if (asked && !asked.isRunning && !asked.answer?.complete) log.byKey.delete(key);
    }
    log.isHalted = false;
  }
}

export const [getQuestionQueue, setQuestionQueue] = createContext<QuestionQueue>();
