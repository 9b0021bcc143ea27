import { isSame } from '../../../domain/collections.ts';
import type { Failure } from '../../../domain/failures/failure.ts';
import { assess, type Assessment } from '../../../domain/plan/assess.ts';
import type { Fence } from '../../../domain/plan/limits/fence.ts';
import { isFound, type Plan, type SolveOptions, type Transfer } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { call, on } from '../../client/index.ts';
import { searchOptions } from './options.svelte.ts';

/** What is known of one problem. `assessment` is set only for a plan that the checker accepts. */
export interface PlanOutcome {
  readonly problem: Problem;
  readonly plan: Plan | undefined;
  readonly assessment: Assessment | undefined;
}

/** The solver runs one search at a time, and calls sent together may reach it in any order. */
let latest: PlanSearch | undefined;

/** One search for a plan. It stops the one before, and starts as soon as that has ended. */
export class PlanSearch implements PlanOutcome {
  readonly problem: Problem;
  readonly fences: Fence[];
  readonly options: SolveOptions = { ...searchOptions };
  readonly startedAt = performance.now();
  readonly ended: Promise<void>;
  phase = $state<'running' | 'stopping' | 'ended'>('running');
  /** The last answer. It outlives a failure, so that a crash loses no plan. */
  plan = $state.raw<Plan>();
  assessment = $state.raw<Assessment>();
  failure = $state.raw<Failure>();
  readonly #id = crypto.randomUUID();
  #isAbandoned = false;
  #isSent = false;
  #wasCutShort = false;

  /** `lastPlan` need not be valid any more, and may be empty. */
  static start(problem: Problem, lastPlan: Transfer[], fences: Fence[] = []): PlanSearch {
    latest?.stop();
    latest = new PlanSearch(
      problem,
      fences,
      lastPlan.length > 0 ? lastPlan : undefined,
      latest?.ended,
    );
    return latest;
  }

  private constructor(
    problem: Problem,
    fences: Fence[],
    start: Transfer[] | undefined,
    turn: Promise<void> | undefined,
  ) {
    this.problem = problem;
    this.fences = fences;
    this.ended = this.#run(start, turn);
  }

  /** It ends with its best plan so far. */
  stop(): void {
    if (this.phase !== 'running') return;
    this.phase = 'stopping';
    if (this.#isSent) this.#askToStop();
  }

  /** Stops it, and drops whatever it may still answer. */
  abandon(): void {
    if (this.phase === 'ended') return;
    this.#isAbandoned = true;
    this.stop();
  }

  /** Whether it ran to its end and proved its answer, so that another would add nothing. */
  get isConclusive(): boolean {
    const isProved = this.plan?.status === 'optimal' || this.plan?.status === 'infeasible';
    return isProved && !this.#wasCutShort && this.phase === 'ended' && !this.failure;
  }

  #askToStop(): void {
    this.#wasCutShort = true;
    void call('plan.stop', { searchId: this.#id });
  }

  async #run(start: Transfer[] | undefined, turn: Promise<void> | undefined): Promise<void> {
    await turn;
    if (!this.#isAbandoned) await this.#solve(start);
    this.phase = 'ended';
  }

  async #solve(start: Transfer[] | undefined): Promise<void> {
    const stopListening = on('plan.progress', ({ searchId, plan }) => {
      if (searchId !== this.#id) return;
      // A stop that overtook its search found nothing to stop.
      if (this.phase === 'stopping') this.#askToStop();
      this.#receive(plan);
    });
    const { problem, options, fences } = this;
    this.#isSent = true;
    const result = await call('plan.solve', {
      searchId: this.#id,
      problem,
      options,
      start,
      fences,
    });
    stopListening();
    if (result.ok) this.#receive(result.value);
    else if (!this.#isAbandoned) this.failure = result.failure;
  }

  #receive(plan: Plan): void {
    if (this.#isAbandoned) return;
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
  return isSame(plan.transfers, other?.transfers);
}
