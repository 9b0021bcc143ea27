import { type Failure, Refusal } from '../../domain/failures/failure.ts';
import type { Outcome, Task } from '../../solver/protocol.ts';
import { Alarm } from './alarm.ts';
import type { SolverLink } from './link.ts';
import { type Expectation, parseReply } from './reply.ts';

export interface SearchRequest<Expected extends Outcome> extends Task {
  /** Stops the search, which then gives what it has so far. */
  readonly signal: AbortSignal;
  readonly onProgress: (outcome: Expected) => void;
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

/** One search, watched from outside: it ends, whatever the solver's process does. */
export class Search<Expected extends Outcome> {
  readonly #request: SearchRequest<Expected>;
  readonly #expectation: Expectation<Expected>;
  readonly #patience: Patience;
  readonly #outcome = Promise.withResolvers<Expected>();
  readonly #silence = new Alarm(() => this.#fail({ code: 'solver.hung' }));
  readonly #deadline = new Alarm(() => this.#cutShort());
  /** Set while the search has the process. */
  #link: SolverLink | undefined;
  #isStopped = false;
  #latest: Expected | undefined;
  #startedAt = 0;

  constructor(
    request: SearchRequest<Expected>,
    expectation: Expectation<Expected>,
    patience: Patience,
  ) {
    this.#expectation = expectation;
    this.#request = request;
    this.#patience = patience;
  }

  async run(connect: () => SolverLink): Promise<Expected> {
    const { problem, options, start, fences, question, signal } = this.#request;
    if (this.#isStopped || signal.aborted) return this.#expectation.cutShort(undefined, 0);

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
    const reply = parseReply(message, this.#expectation);
    if (reply.type === 'error') {
      this.#fail({ code: 'solver.crashed', params: { detail: reply.message } });
    } else if (!this.#expectation.isSound(this.#request.problem, reply.outcome)) {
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
    this.#silence.set(this.#patience.silence);
    this.#request.onProgress(outcome);
  }

  #expectResultIn(seconds: number): void {
    const { grace, startUp } = this.#patience;
    this.#deadline.set(1000 * Math.max(0, seconds) + grace + (this.#link?.hasSpoken ? 0 : startUp));
  }

  #bestSoFar(): Expected {
    const seconds = (performance.now() - this.#startedAt) / 1000;
    return this.#expectation.cutShort(this.#latest, seconds);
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
