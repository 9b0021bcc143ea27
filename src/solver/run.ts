import type { Fence } from '../domain/plan/fence.ts';
import type { Transfer } from '../domain/plan/plan.ts';
import { Searches } from './search/searches.ts';
import type { LpEngine } from './lp/engine.ts';
import { runInSlices, type Work } from './work.ts';

export interface RunSettings<Outcome> {
  readonly engine: LpEngine;
  /** In seconds. */
  readonly timeLimit: number;
  /** A plan to start from. It need not be valid. */
  readonly start?: readonly Transfer[];
  /** How far the limits may be eased in what is offered. */
  readonly fences?: readonly Fence[];
  /** Aborting ends the run with what it has so far. */
  readonly signal?: AbortSignal;
  /** Called with each better outcome, and regularly in between. */
  readonly onProgress?: (outcome: Outcome, seconds: number) => void;
}

/** Work whose outcome can be read at any moment. */
export interface Job<Outcome> {
  readonly work: Work<void>;
  soFar(): Outcome;
}

/** What a job is given to work with. */
export interface Run {
  readonly searches: Searches;
  readonly seconds: () => number;
  /** Sends the outcome so far. */
  readonly report: () => void;
  /** Lets the searches go on for this long past the time limit or a stop. */
  readonly allowGrace: (seconds: number) => void;
}

const SECONDS_BETWEEN_REPORTS = 0.2;

/** Holds a job to its time limit, and sends its progress. */
export async function run<Outcome>(
  { engine, timeLimit, signal, onProgress }: RunSettings<Outcome>,
  prepare: (run: Run) => Job<Outcome>,
): Promise<Outcome> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let end = timeLimit;
  let grace = 0;
  let reportedAt = 0;
  const report = (): void => {
    reportedAt = seconds();
    onProgress?.(job.soFar(), reportedAt);
  };
  const searches = new Searches(engine, () => {
    // Every search asks often, even from inside an LP that takes many seconds.
    if (seconds() >= reportedAt + SECONDS_BETWEEN_REPORTS) report();
    if (signal?.aborted) end = Math.min(end, seconds());
    return seconds() >= end + grace;
  });
  const job = prepare({ searches, seconds, report, allowGrace: (allowed) => (grace = allowed) });
  await runInSlices(job.work);
  return job.soFar();
}
