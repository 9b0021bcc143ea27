import type { Plan, Transfer } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import type { CallResult } from '../../../main/handlers/dispatch.ts';
import { call } from '../../client/index.ts';
import { searchOptions } from '../state/options.svelte.ts';

const MOST_SECONDS = 4;

export const attemptSeconds = (): number => Math.min(MOST_SECONDS, searchOptions.timeLimit);

/** A second attempt would cut the first short, so they wait in line. */
let line: Promise<unknown> = Promise.resolve();

/**
 * A short search of a supposed problem, beside the workbench's own. Its plan has passed the
 * checker. `undefined` once `signal` has aborted.
 */
export function attempt(
  problem: Problem,
  signal: AbortSignal,
  { start, seconds = attemptSeconds() }: { start?: Transfer[]; seconds?: number } = {},
): Promise<CallResult<Plan> | undefined> {
  const run = async (): Promise<CallResult<Plan> | undefined> => {
    const searchId = crypto.randomUUID();
    const stop = (): void => void call('plan.stop', { searchId });
    const options = { ...searchOptions, timeLimit: seconds };
    signal.addEventListener('abort', stop);
    const result = await call('plan.try', { searchId, problem, options, start });
    signal.removeEventListener('abort', stop);
    return signal.aborted ? undefined : result;
  };
  const turn = line.then(() => (signal.aborted ? undefined : run()));
  line = turn;
  return turn;
}
