import type { Plan } from '../../domain/plan/plan.ts';
import type { Answer, Question } from '../../domain/plan/questions.ts';
import type { PlanOrAnswer } from '../../solver/protocol.ts';
import { SolverLink, type SpawnSolver } from './link.ts';
import { A_PLAN, anAnswerTo } from './reply.ts';
import {
  DEFAULT_TIMEOUTS,
  SupervisedSearch,
  type SearchRequest,
  type Timeouts,
} from './supervised-search.ts';

export type Solver = Pick<Supervisor, 'solve' | 'ask'>;

/** Runs one search at a time, in a process that is kept between searches and replaced if it dies. */
export class Supervisor {
  readonly #spawn: SpawnSolver;
  readonly #timeouts: Timeouts;
  #link: SolverLink | undefined;
  #latest: { stop(): void } | undefined;
  /** Settles when every search asked for so far has left the process. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(spawn: SpawnSolver, timeouts = DEFAULT_TIMEOUTS) {
    this.#spawn = spawn;
    this.#timeouts = timeouts;
  }

  /**
   * Gives a checked plan, or rejects with a `Refusal`. An earlier search is stopped, and ends
   * with its best plan so far.
   */
  solve(request: SearchRequest<Plan>): Promise<Plan> {
    return this.#takeTurn(new SupervisedSearch(request, A_PLAN, this.#timeouts));
  }

  /** Likewise, for an answer whose plans are all checked. */
  ask(request: SearchRequest<Answer> & { readonly question: Question }): Promise<Answer> {
    return this.#takeTurn(
      new SupervisedSearch(request, anAnswerTo(request.question), this.#timeouts),
    );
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

  #takeTurn<Expected extends PlanOrAnswer>(search: SupervisedSearch<Expected>): Promise<Expected> {
    this.#latest?.stop();
    this.#latest = search;
    const outcome = this.#turn.then(() => search.run(() => this.#liveLink()));
    this.#turn = outcome.catch(() => undefined);
    return outcome;
  }

  #liveLink(): SolverLink {
    if (!this.#link?.isAlive) this.#link = new SolverLink(this.#spawn);
    return this.#link;
  }
}
