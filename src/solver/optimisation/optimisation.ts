import type { Transfer } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { BestPlan, type CheckedPlan } from '../blending/best-plan.ts';
import { bestAt, type Goal } from '../blending/goal.ts';
import { type BlendModel, modelOf } from '../blending/model.ts';
import type { SearchRunner } from '../search/runner.ts';
import { leastCostInBox } from '../search/safe-bound.ts';

export interface OptimisationSettings {
  /** By default, the problem's own objective. */
  readonly goal?: Goal;
  /** A plan to start from. It need not be valid. */
  readonly start?: readonly Transfer[];
  readonly mostNodes?: number;
  readonly onBetter?: () => void;
}

/** A method whose bound holds at any moment, for every plan of the problem. */
interface Prover {
  bound(): number;
}

/** What the methods of the strategy share for one problem. It can be read at any moment. */
export class Optimisation {
  /** The plan of `best`, or what polishing has made of it. */
  plan: CheckedPlan | undefined;
  readonly runner: SearchRunner;
  readonly settings: OptimisationSettings;
  readonly model: BlendModel;
  readonly best: BestPlan;
  private readonly floor: number;
  private readonly provers: Prover[] = [];

  constructor(problem: Problem, runner: SearchRunner, settings: OptimisationSettings = {}) {
    const goal = settings.goal ?? bestAt(problem.objective);
    this.runner = runner;
    this.settings = settings;
    this.model = modelOf(problem, goal);
    this.best = new BestPlan(this.model, goal, (plan) => this.keep(plan));
    this.floor = leastCostInBox(this.model.program);
  }

  /** Proved: no plan scores less. `Infinity` if there is no plan at all. */
  bound(): number {
    return Math.max(this.floor, ...this.provers.map((prover) => prover.bound()));
  }

  /** Proved: no plan is worth searching for, beyond the one in hand if there is one. */
  isSettled(): boolean {
    return this.bound() >= this.best.cutoff;
  }

  /** Its bound counts from now on. Never for a search that leaves out any plan. */
  proveWith<Method extends Prover>(method: Method): Method {
    this.provers.push(method);
    return method;
  }

  keep(plan: CheckedPlan): void {
    this.plan = plan;
    this.settings.onBetter?.();
  }
}
