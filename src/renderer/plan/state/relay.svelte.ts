import type { Outcome, Search } from './search.svelte.ts';

/** Most searches end within this, and their first rough plans would only flicker past. */
const PATIENCE_MS = 200;

/** Hands the screen over from one search to the next, so that it is never blank in between. */
export class Relay {
  #search: Search;
  #held = $state.raw<Outcome>();
  #isPatient = $state(false);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(first: Search) {
    this.#search = $state.raw(first);
  }

  /** The search for the problem as it now is. */
  get search(): Search {
    return this.#search;
  }

  /** What was on screen before, until the search has an answer of its own. */
  get shown(): Outcome {
    const search = this.#search;
    const hasAnswer = search.assessment !== undefined || search.plan?.status === 'infeasible';
    const isReady = search.phase === 'ended' || (hasAnswer && !this.#isPatient);
    return isReady ? search : (this.#held ?? search);
  }

  /** Whether the search has run for long enough to be worth a mention. */
  get isSlow(): boolean {
    return this.#search.phase !== 'ended' && !this.#isPatient;
  }

  handOver(next: Search, shown: Outcome): void {
    if (next === this.#search) return;
    const { search } = this;
    search.abandon();
    this.#search = next;
    this.#held = shown;
    // A run of changes that outpaces the solver shares one wait, or nothing would ever be said.
    if (search.phase === 'ended') this.#wait();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    this.#isPatient = true;
    this.#timer = setTimeout(() => (this.#isPatient = false), PATIENCE_MS);
  }
}
