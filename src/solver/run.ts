import { runInSlices, type Computation } from './computation.ts';
import type { LpEngine } from './lp/engine.ts';
import type { Task } from './protocol.ts';
import { SearchRunner } from './search/runner.ts';

export interface RunSettings<Sought> extends Pick<Task, 'start' | 'fences'> {
  readonly engine: LpEngine;
  /** In seconds. */
  readonly timeLimit: number;
  /** Aborting ends the run with what it has so far. */
  readonly signal?: AbortSignal;
  /** Called with each better outcome, and regularly in between. */
  readonly onProgress?: (outcome: Sought, seconds: number) => void;
}

/** A computation whose outcome can be read at any moment. */
interface Job<Sought> {
  readonly work: Computation<void>;
  soFar(): Sought;
}

/** What a job is given to work with. */
interface Run {
  readonly runner: SearchRunner;
  readonly seconds: () => number;
  /** Sends the outcome so far. */
  readonly report: () => void;
  /** Lets the searches go on for this long past the time limit or a stop. */
  readonly allowGrace: (seconds: number) => void;
}

const SECONDS_BETWEEN_REPORTS = 0.2;

/** Holds a job to its time limit, and sends its progress. */
export async function run<Sought>(
  { engine, timeLimit, signal, onProgress }: RunSettings<Sought>,
  prepare: (run: Run) => Job<Sought>,
): Promise<Sought> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let end = timeLimit;
  let grace = 0;
  let reportedAt = 0;
  const report = (): void => {
    reportedAt = seconds();
    onProgress?.(job.soFar(), reportedAt);
  };
  const runner = new SearchRunner(engine, () => {
    // Every search asks often, even from inside an LP that takes many seconds.
    if (seconds() >= reportedAt + SECONDS_BETWEEN_REPORTS) report();
    if (signal?.aborted) end = Math.min(end, seconds());
    return seconds() >= end + grace;
  });
  const job = prepare({ runner, seconds, report, allowGrace: (allowed) => (grace = allowed) });
  await runInSlices(job.work);
  return job.soFar();
}
