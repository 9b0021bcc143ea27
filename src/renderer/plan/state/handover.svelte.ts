import type { PlanOutcome } from '../../../domain/plan/outcome.ts';
import type { PlanSearch } from './plan-search.svelte.ts';

/** Most searches end within this, and their first rough plans would only flicker past. */
const QUIET_MS = 200;

/** Hands the screen over from one search to the next, so that it is never blank in between. */
export class Handover {
  #search: PlanSearch;
  #held = $state.raw<PlanOutcome>();
  #isQuiet = $state(false);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(first: PlanSearch) {
    this.#search = $state.raw(first);
  }

  /** The search for the problem as it now is. */
  get search(): PlanSearch {
    return this.#search;
  }

  /** What was on screen before, until the search has an answer of its own. */
  get shown(): PlanOutcome {
    const search = this.#search;
    const hasAnswer = search.assessment !== undefined || search.plan?.status === 'infeasible';
    const isReady = !search.isRunning || (hasAnswer && !this.#isQuiet);
    return isReady ? search : (this.#held ?? search);
  }

  /** Whether the search has run for long enough to be worth a mention. */
  get isSlow(): boolean {
    return this.#search.isRunning && !this.#isQuiet;
  }

  handOver(next: PlanSearch, shown: PlanOutcome): void {
    if (next === this.#search) return;
    const { search } = this;
    search.abandon();
    this.#search = next;
    this.#held = shown;
    // A run of changes that outpaces the solver shares one wait, or nothing would ever be said.
    if (!search.isRunning) this.#wait();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    this.#isQuiet = true;
    this.#timer = setTimeout(() => (this.#isQuiet = false), QUIET_MS);
  }
}
