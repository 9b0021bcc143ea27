import type { Plan } from '../../domain/plan/plan.ts';
import { DEFAULT_PATIENCE, type Patience, Search, type SearchRequest } from './search.ts';
import { SolverLink, type SpawnSolver } from './link.ts';

export interface Solver {
  /**
   * Gives a checked plan, or rejects with a `Refusal`. An earlier search is stopped, and ends
   * with its best plan so far.
   */
  solve(request: SearchRequest): Promise<Plan>;
}

/** Runs one search at a time, in a process that is kept between searches and replaced if it dies. */
export class Supervisor implements Solver {
  readonly #spawn: SpawnSolver;
  readonly #patience: Patience;
  #link: SolverLink | undefined;
  #latest: Search | undefined;
  /** Settles when every search asked for so far has left the process. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(spawn: SpawnSolver, patience = DEFAULT_PATIENCE) {
    this.#spawn = spawn;
    this.#patience = patience;
  }

  solve(request: SearchRequest): Promise<Plan> {
    this.#latest?.stop();
    const search = new Search(request, this.#patience);
    this.#latest = search;
    const plan = this.#turn.then(() => search.run(() => this.#liveLink()));
    this.#turn = plan.catch(() => undefined);
    return plan;
  }

  /** Starts the process ahead of the first search. */
  warmUp(): void {
    this.#liveLink();
  }

  /** Ends the process. A search under way ends with its best plan so far. */
  close(): void {
    this.#latest?.stop();
    this.#link?.kill();
  }

  #liveLink(): SolverLink {
    if (!this.#link?.isAlive) this.#link = new SolverLink(this.#spawn);
    return this.#link;
  }
}
