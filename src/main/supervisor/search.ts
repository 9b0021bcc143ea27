import { type Failure, Refusal } from '../../domain/failures/failure.ts';
import type { Plan, SolveOptions } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { Alarm } from './alarm.ts';
import type { SolverLink } from './link.ts';
import { isSound, parseReply } from './reply.ts';

export interface SearchRequest {
  readonly problem: Problem;
  readonly options: SolveOptions;
  /** Stops the search, which then gives its best plan so far. */
  readonly signal: AbortSignal;
  readonly onProgress: (plan: Plan) => void;
}

/** How long the solver is waited for before it is killed, in milliseconds. */
export interface Patience {
  /** Past its time limit, or after it was told to stop. */
  readonly grace: number;
  /** On top of that, while its process may still be loading. */
  readonly startUp: number;
  /** Between two messages. */
  readonly silence: number;
}

export const DEFAULT_PATIENCE: Patience = { grace: 700, startUp: 5000, silence: 30_000 };

const NO_PLAN: Plan = {
  status: 'unknown',
  objective: null,
  bound: null,
  seconds: 0,
  nodes: 0,
  transfers: [],
};

/** One search, watched from outside: it ends, whatever the solver's process does. */
export class Search {
  readonly #request: SearchRequest;
  readonly #patience: Patience;
  readonly #outcome = Promise.withResolvers<Plan>();
  readonly #silence = new Alarm(() => this.#fail({ code: 'solver.hung' }));
  readonly #deadline = new Alarm(() => this.#cutShort());
  /** Set while the search has the process. */
  #link: SolverLink | undefined;
  #isStopped = false;
  #incumbent: Plan | undefined;
  #startedAt = 0;

  constructor(request: SearchRequest, patience: Patience) {
    this.#request = request;
    this.#patience = patience;
  }

  async run(connect: () => SolverLink): Promise<Plan> {
    const { problem, options, signal } = this.#request;
    if (this.#isStopped || signal.aborted) return NO_PLAN;

    const link = connect();
    link.send({ type: 'solve', problem, options });
    link.listener = {
      onMessage: (message) => this.#hear(message),
      onExit: (detail) => {
        if (this.#isStopped) this.#succeed(this.#bestSoFar());
        else this.#fail({ code: 'solver.crashed', params: { detail } });
      },
    };
    this.#link = link;
    this.#startedAt = performance.now();
    this.#silence.set(this.#patience.silence);
    this.#expectResultIn(options.timeLimit);

    const stop = (): void => this.stop();
    signal.addEventListener('abort', stop);
    return this.#outcome.promise.finally(() => signal.removeEventListener('abort', stop));
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    if (!this.#link) return;
    this.#link.send({ type: 'stop' });
    this.#expectResultIn(0);
  }

  #hear(message: unknown): void {
    const reply = parseReply(message);
    if (reply.type === 'error') {
      this.#fail({ code: 'solver.crashed', params: { detail: reply.message } });
    } else if (!isSound(this.#request.problem, reply.plan)) {
      this.#fail({ code: 'solver.wrongPlan' });
    } else if (reply.type === 'result') {
      this.#succeed(reply.plan);
    } else {
      this.#advance(reply.plan);
    }
  }

  #advance(plan: Plan): void {
    // The first message tells when the solver's own clock started.
    if (!this.#incumbent) {
      this.#expectResultIn(this.#isStopped ? 0 : this.#request.options.timeLimit - plan.seconds);
    }
    this.#incumbent = plan;
    this.#silence.set(this.#patience.silence);
    this.#request.onProgress(plan);
  }

  #expectResultIn(seconds: number): void {
    const { grace, startUp } = this.#patience;
    this.#deadline.set(1000 * Math.max(0, seconds) + grace + (this.#link?.hasSpoken ? 0 : startUp));
  }

  #bestSoFar(): Plan {
    const seconds = (performance.now() - this.#startedAt) / 1000;
    return { ...(this.#incumbent ?? NO_PLAN), seconds };
  }

  #cutShort(): void {
    this.#release()?.kill();
    if (this.#incumbent) this.#succeed(this.#bestSoFar());
    else this.#fail({ code: 'solver.hung' });
  }

  #succeed(plan: Plan): void {
    this.#release();
    this.#outcome.resolve(plan);
  }

  /** A process that has failed once is not trusted with another search. */
  #fail(failure: Failure): void {
    this.#release()?.kill();
    this.#outcome.reject(new Refusal(failure));
  }

  #release(): SolverLink | undefined {
    const link = this.#link;
    if (link) link.listener = undefined;
    this.#link = undefined;
    this.#silence.clear();
    this.#deadline.clear();
    return link;
  }
}
