import type { Failure } from '../../../domain/failures/failure.ts';
import type { Fence } from '../../../domain/plan/limits/fence.ts';
import type { SolveOptions } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { call } from '../../client/index.ts';
import { searchOptions } from './options.svelte.ts';

/** Work for one of the solver's processes. It stops the one before, and starts once that has ended. */
export abstract class SolverTask {
  readonly problem: Problem;
  readonly fences: Fence[];
  readonly options: SolveOptions = { ...searchOptions };
  readonly startedAt = performance.now();
  readonly ended: Promise<void>;
  phase = $state<'running' | 'stopping' | 'ended'>('running');
  failure = $state.raw<Failure>();

  protected wasCutShort = false;
  readonly #id = crypto.randomUUID();
  #isSent = false;

  /** Calls sent together may reach the solver in any order, hence the wait for `before`. */
  protected constructor(problem: Problem, fences: Fence[], before: SolverTask | undefined) {
    this.problem = problem;
    this.fences = fences;
    before?.stop();
    this.ended = this.#runAfter(before?.ended);
  }

  get isRunning(): boolean {
    return this.phase !== 'ended';
  }

  /** It ends with what it has found so far. */
  stop(): void {
    if (this.phase !== 'running') return;
    this.phase = 'stopping';
    if (this.#isSent) this.#askToStop();
  }

  protected abstract run(): Promise<void>;

  /** The arguments that every task has. From now on, a stop is passed on to the solver. */
  protected send(): Pick<this, 'problem' | 'options' | 'fences'> & { searchId: string } {
    this.#isSent = true;
    const { problem, options, fences } = this;
    return { searchId: this.#id, problem, options, fences };
  }

  /** Whether a report of the solver's is about this task. */
  protected hears(searchId: string): boolean {
    if (searchId !== this.#id) return false;
    // A stop that overtook its task found nothing to stop.
    if (this.phase === 'stopping') this.#askToStop();
    return true;
  }

  #askToStop(): void {
    this.wasCutShort = true;
    void call('plan.stop', { searchId: this.#id });
  }

  async #runAfter(turn: Promise<void> | undefined): Promise<void> {
    await turn;
    await this.run();
    this.phase = 'ended';
  }
}
