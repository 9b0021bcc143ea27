import { createContext, untrack } from 'svelte';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { Question } from '../../../domain/plan/questions.ts';
import type { Search } from '../state/search.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { Inquiry, type QuestionOf } from './inquiry.svelte.ts';

type AnyInquiry = Inquiry<Question['kind']>;
type Wish = () => readonly Question[];

const keyOf = (question: Question): string => JSON.stringify(question);

/** What has been asked about the problem of one search. */
class Minutes {
  readonly inquiries = new SvelteMap<string, AnyInquiry>();
  /** The user has stopped the questions: only one that they ask by hand starts. */
  isHalted = $state(false);
  urgent = $state.raw<Question>();
}

/**
 * Asks the questions that are on screen, one after another, once the plan is known. Answers belong
 * to a search, so none outlives a change, and undoing the change brings them back.
 */
export class Agenda {
  readonly #workbench: Workbench;
  readonly #bySearch = new WeakMap<Search, Minutes>();
  readonly #wishes = new SvelteSet<Wish>();

  /** Those of the component that came last go first. */
  readonly #wanted = $derived([...this.#wishes].reverse().flatMap((wish) => wish().map(keyOf)));

  readonly #minutes = $derived.by(() => {
    const { search } = this.#workbench;
    const minutes = this.#bySearch.get(search) ?? new Minutes();
    this.#bySearch.set(search, minutes);
    return minutes;
  });

  /** As text, so that it holds still while the same question is due. */
  readonly #due = $derived.by(() => {
    if (this.#workbench.search.phase !== 'ended') return undefined;
    const { inquiries, isHalted, urgent } = this.#minutes;
    const wanted = this.#wanted;
    const first = urgent && keyOf(urgent);
    const queue = first && wanted.includes(first) ? [first, ...wanted] : wanted;
    return queue.find((key) => inquiries.get(key)?.isRunning ?? (!isHalted || key === first));
  });

  /** Make it while a component starts: it ends with that component. */
  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    $effect(() => {
      const [key, { inquiries }] = [this.#due, this.#minutes];
      if (key === undefined) return;
      const inquiry = untrack(() => {
        const { problem, plan, fences } = workbench.search;
        const started = new Inquiry(problem, JSON.parse(key) as Question, plan?.transfers, fences);
        inquiries.set(key, started);
        return started;
      });
      // A clean-up reads state as it was before the change, so it would miss the inquiry's end.
      return () =>
        queueMicrotask(() => {
          if (!inquiry.isRunning) return;
          // What is dropped half way is asked afresh when it is next wanted.
          inquiry.stop();
          if (inquiries.get(key) === inquiry) inquiries.delete(key);
        });
    });
  }

  /** The inquiry that is under way. */
  get running(): AnyInquiry | undefined {
    return this.#due === undefined ? undefined : this.#minutes.inquiries.get(this.#due);
  }

  get isHalted(): boolean {
    return this.#minutes.isHalted;
  }

  /** About the problem as it now is. */
  inquiryInto<Of extends Question['kind']>(question: QuestionOf<Of>): Inquiry<Of> | undefined {
    return this.#minutes.inquiries.get(keyOf(question)) as Inquiry<Of> | undefined;
  }

  /** Keeps these questions answered. Call it while a component starts: it ends with it. */
  want(questions: Wish): void {
    $effect(() => {
      untrack(() => {
        this.#wishes.add(questions);
        this.#minutes.isHalted = false;
      });
      return () => this.#wishes.delete(questions);
    });
  }

  /** Asks a wanted question before the others. */
  askFirst(question: Question): void {
    this.#minutes.urgent = question;
  }

  /** The inquiry under way keeps what it has found, and no other starts. */
  halt(): void {
    this.#minutes.isHalted = true;
    this.#minutes.urgent = undefined;
    this.running?.stop();
  }

  /** Asks again whatever is wanted and has no complete answer. */
  resume(): void {
    const minutes = this.#minutes;
    for (const key of this.#wanted) {
      const inquiry = minutes.inquiries.get(key);
      if (inquiry && !inquiry.isRunning && !inquiry.answer?.complete) minutes.inquiries.delete(key);
    }
    minutes.isHalted = false;
  }
}

export const [getAgenda, setAgenda] = createContext<Agenda>();
