import { Refusal, type Failure } from '../../domain/failures/failure.ts';
import type { PlanOrAnswer, Task } from '../../solver/protocol.ts';
import type { SolverLink } from './link.ts';
import { parseReply, type ReplyCheck } from './reply.ts';
import { Timer } from './timer.ts';

export interface SearchRequest<Expected extends PlanOrAnswer> extends Task {
  /** Stops the search, which then gives what it has so far. */
  readonly signal: AbortSignal;
  readonly onProgress: (outcome: Expected) => void;
}

/** How long the solver is waited for before it is killed, in milliseconds. */
export interface Timeouts {
  /** Past its time limit, or after it was told to stop. */
  readonly grace: number;
  /** On top of that, while its process may still be loading. */
  readonly startUp: number;
  /** Between two messages. */
  readonly silence: number;
}

export const DEFAULT_TIMEOUTS: Timeouts = { grace: 700, startUp: 5000, silence: 30_000 };

/** One search, watched from outside: it ends, whatever the solver's process does. */
export class SupervisedSearch<Expected extends PlanOrAnswer> {
  readonly #request: SearchRequest<Expected>;
  readonly #check: ReplyCheck<Expected>;
  readonly #timeouts: Timeouts;
  readonly #outcome = Promise.withResolvers<Expected>();
  readonly #silence = new Timer(() => this.#fail({ code: 'solver.hung' }));
  readonly #deadline = new Timer(() => this.#cutShort());
  /** Set while the search has the process. */
  #link: SolverLink | undefined;
  #isStopped = false;
  #latest: Expected | undefined;
  #startedAt = 0;

  constructor(request: SearchRequest<Expected>, check: ReplyCheck<Expected>, timeouts: Timeouts) {
    this.#check = check;
    this.#request = request;
    this.#timeouts = timeouts;
  }

  async run(connect: () => SolverLink): Promise<Expected> {
    const { problem, options, start, fences, question, signal } = this.#request;
    if (this.#isStopped || signal.aborted) return this.#check.cutShort(undefined, 0);

    const link = connect();
    link.send({ type: 'solve', problem, options, start, fences, question });
    link.listener = {
      onMessage: (message) => this.#hear(message),
      onExit: (detail) => {
        if (this.#isStopped) this.#succeed(this.#bestSoFar());
        else this.#fail({ code: 'solver.crashed', params: { detail } });
      },
    };
    this.#link = link;
    this.#startedAt = performance.now();
    this.#silence.set(this.#timeouts.silence);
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
    const reply = parseReply(message, this.#check);
    if (reply.type === 'error') {
      this.#fail({ code: 'solver.crashed', params: { detail: reply.message } });
    } else if (!this.#check.isSound(this.#request.problem, reply.outcome)) {
      this.#fail({ code: 'solver.wrongPlan' });
    } else if (reply.type === 'result') {
      this.#succeed(reply.outcome);
    } else {
      this.#advance(reply.outcome, reply.seconds);
    }
  }

  #advance(outcome: Expected, seconds: number): void {
    // The first message tells when the solver's own clock started.
    if (!this.#latest) {
      this.#expectResultIn(this.#isStopped ? 0 : this.#request.options.timeLimit - seconds);
    }
    this.#latest = outcome;
    this.#silence.set(this.#timeouts.silence);
    this.#request.onProgress(outcome);
  }

  #expectResultIn(seconds: number): void {
    const { grace, startUp } = this.#timeouts;
    this.#deadline.set(1000 * Math.max(0, seconds) + grace + (this.#link?.hasSpoken ? 0 : startUp));
  }

  #bestSoFar(): Expected {
    const seconds = (performance.now() - this.#startedAt) / 1000;
    return this.#check.cutShort(this.#latest, seconds);
  }

  #cutShort(): void {
    this.#release()?.kill();
    if (this.#latest) this.#succeed(this.#bestSoFar());
    else this.#fail({ code: 'solver.hung' });
  }

  #succeed(outcome: Expected): void {
    this.#release();
    this.#outcome.resolve(outcome);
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
