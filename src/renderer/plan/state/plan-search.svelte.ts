import { isSame } from '../../../domain/collections.ts';
import { assess, type Assessment } from '../../../domain/plan/assess.ts';
import type { Fence } from '../../../domain/plan/limits/fence.ts';
import type { PlanOutcome } from '../../../domain/plan/outcome.ts';
import { isFound, type Plan, type Transfer } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { call, on } from '../../client/index.ts';
import { SolverTask } from './solver-task.svelte.ts';

/** The solver runs one search at a time. */
let latest: PlanSearch | undefined;

export class PlanSearch extends SolverTask implements PlanOutcome {
  /** The last answer. It outlives a failure, so that a crash loses no plan. */
  plan = $state.raw<Plan>();
  assessment = $state.raw<Assessment>();

  readonly #start: Transfer[] | undefined;
  #isAbandoned = false;

  /** `lastPlan` need not be valid any more, and may be empty. */
  static start(problem: Problem, lastPlan: Transfer[], fences: Fence[] = []): PlanSearch {
    return (latest = new PlanSearch(problem, lastPlan, fences));
  }

  private constructor(problem: Problem, lastPlan: Transfer[], fences: Fence[]) {
    super(problem, fences, latest);
    this.#start = lastPlan.length > 0 ? lastPlan : undefined;
  }

  /** Stops it, and drops whatever it may still answer. */
  abandon(): void {
    if (!this.isRunning) return;
    this.#isAbandoned = true;
    this.stop();
  }

  /** Whether it ran to its end and proved its answer, so that another would add nothing. */
  get isConclusive(): boolean {
    const isProved = this.plan?.status === 'optimal' || this.plan?.status === 'infeasible';
    return isProved && !this.wasCutShort && !this.isRunning && !this.failure;
  }

  protected override async run(): Promise<void> {
    if (!this.#isAbandoned) await this.#solve();
  }

  async #solve(): Promise<void> {
    const stopListening = on('plan.progress', ({ searchId, plan }) => {
      if (this.hears(searchId)) this.#receive(plan);
    });
    const result = await call('plan.solve', { ...this.send(), start: this.#start });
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
