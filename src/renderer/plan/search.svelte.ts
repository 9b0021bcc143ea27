import type { Failure } from '../../domain/failures/failure.ts';
import { assess, type Assessment } from '../../domain/plan/assess.ts';
import { isFound, type Plan, type SolveOptions } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { call, on } from '../client/index.ts';

/**
 * One search for a plan, started when it is made. A new search is a new object, so the late answers
 * of an old one can reach nothing that is shown.
 */
export class Search {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly startedAt = performance.now();
  phase = $state<'running' | 'stopping' | 'ended'>('running');
  /** The last answer. It outlives a failure, so that a crash loses no plan. */
  plan = $state.raw<Plan>();
  /** What `plan` yields. It is set only for a plan that the checker accepts. */
  assessment = $state.raw<Assessment>();
  failure = $state.raw<Failure>();
  readonly #id = crypto.randomUUID();

  constructor(problem: Problem, options: SolveOptions) {
    this.problem = problem;
    this.options = options;
    void this.#run();
  }

  stop(): void {
    if (this.phase !== 'running') return;
    this.phase = 'stopping';
    void call('plan.stop', { searchId: this.#id });
  }

  async #run(): Promise<void> {
    const stopListening = on('plan.progress', ({ searchId, plan }) => {
      if (searchId === this.#id) this.#receive(plan);
    });
    const { problem, options } = this;
    const result = await call('plan.solve', { searchId: this.#id, problem, options });
    stopListening();
    if (result.ok) this.#receive(result.value);
    else this.failure = result.failure;
    this.phase = 'ended';
  }

  #receive(plan: Plan): void {
    if (!isFound(plan)) {
      this.assessment = undefined;
    } else if (!this.assessment || !haveSameTransfers(plan, this.plan)) {
      const assessment = assess(this.problem, plan.transfers);
      if (!assessment.accepted) {
        this.failure = { code: 'solver.wrongPlan' };
        return;
      }
      this.assessment = assessment;
    }
    this.plan = plan;
  }
}

/** Most reports only move the bound, and need nothing drawn again. */
function haveSameTransfers(plan: Plan, other: Plan | undefined): boolean {
  return JSON.stringify(plan.transfers) === JSON.stringify(other?.transfers);
}
