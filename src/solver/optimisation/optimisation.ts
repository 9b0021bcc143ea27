import type { Transfer } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { BestPlan, type CheckedPlan } from '../blending/best-plan.ts';
import { bestAt, type Goal } from '../blending/goal.ts';
import { modelOf, type BlendModel } from '../blending/model.ts';
import type { Computation } from '../computation.ts';
import { Decomposition } from '../decomposition/decomposition.ts';
import { Reblender } from '../heuristics/reblending.ts';
import { RecipeSearch } from '../heuristics/recipe-search.ts';
import { indicatorCount, withoutIndicators } from '../program/loosening.ts';
import { copyOf, isExact } from '../program/program.ts';
import type { Heuristic } from '../search/heuristic.ts';
import type { SearchRunner } from '../search/runner.ts';
import type { ChooseHeuristics, Search } from '../search/search.ts';
import { improveEachWine } from './polishing.ts';

export interface OptimisationSettings {
  /** By default, the problem's own objective. */
  readonly goal?: Goal;
  /** A plan to start from. It need not be valid. */
  readonly start?: readonly Transfer[];
  readonly mostNodes?: number;
  readonly onBetter?: () => void;
}

const NODES_FOR_THE_SAME_TANKS = 20;
const MANY_INDICATORS = 500;
const NODES_FOR_A_SKETCH = 30;
/** A large cellar gets fewer nodes, as each is dearer. */
const WITHOUT_PREBLENDS = { nodes: 500, nodesTimesRoutes: 200_000 };
const NODES_BEFORE_DECOMPOSING = 20;

/** The search for the best plan of one problem. Its plan and bound can be read at any moment. */
export class Optimisation {
  plan: CheckedPlan | undefined;
  private readonly runner: SearchRunner;
  private readonly settings: OptimisationSettings;
  private readonly model: BlendModel;
  private readonly best: BestPlan;
  private readonly search: Search;
  private readonly decomposition: Decomposition;
  private sketch: Search | undefined;
  /** It serves every search of the first step, which a diver cannot. */
  private heuristic: Heuristic | undefined;

  constructor(problem: Problem, runner: SearchRunner, settings: OptimisationSettings = {}) {
    const goal = settings.goal ?? bestAt(problem.objective);
    this.runner = runner;
    this.settings = settings;
    this.model = modelOf(problem, goal);
    this.best = new BestPlan(this.model, goal, (plan) => this.keep(plan));
    this.decomposition = new Decomposition(this.best, runner);
    this.search = runner.prepare(this.model.program, this.best, {
      isEnough: (nodes) =>
        nodes >= (settings.mostNodes ?? Infinity) || this.isBetterDecomposed(nodes),
    });
  }

  /** Proved: no plan scores less. `Infinity` if there is no plan at all. */
  bound(): number {
    return Math.max(
      this.sketch?.bound() ?? -Infinity,
      this.search.bound(),
      this.decomposition.bound(),
    );
  }

  /** Proved: no plan is worth searching for, beyond the one in hand if there is one. */
  isSettled(): boolean {
    return this.bound() >= this.best.cutoff;
  }

  *firstStep(): Computation<void> {
    const { start } = this.settings;
    if (start && !this.best.consider([...start])) yield* this.searchTheTanksOf(start);
    if (this.isWorthTryingDirectly()) yield* this.searchWithoutPreblends();
    if (this.isDivisible() && indicatorCount(this.model.program) >= MANY_INDICATORS) {
      yield* this.searchASketch();
    }
    const heuristics: ChooseHeuristics = (diver) => this.heuristicsWith(diver);
    yield* this.runner.finish(this.search, heuristics);
    if (!this.isSettled() && this.isBetterDecomposed(this.search.nodes)) {
      const wines = this.model.wines.map(({ variables }) => variables);
      yield* this.decomposition.run(this.model.program, wines, this.bound(), heuristics);
    }
  }

  *secondStep(): Computation<void> {
    if (!this.plan || this.model.problem.objective !== 'profile') return;
    yield* improveEachWine(this.model, this.plan, this.runner, (plan) => this.keep(plan));
  }

  /** Costs add up over the wines, where errors do not. An easy problem is closed before this. */
  private isBetterDecomposed(nodes: number): boolean {
    const { goal, errors, problem } = this.model;
    const addsUp =
      goal.minimise === 'cost' && errors.length === 0 && problem.preblends.length === 0;
    const canPay =
      problem.targets.length > 1 && this.runner.engine.certifies && !this.settings.mostNodes;
    return addsUp && canPay && nodes >= NODES_BEFORE_DECOMPOSING && this.plan !== undefined;
  }

  /** Whether blending a few wines at a time is a good way to better plans. */
  private isDivisible(): boolean {
    const { goal, wines, problem } = this.model;
    const wantsTheBest = Number.isFinite(goal.margin(0));
    return wantsTheBest && wines.length > 2 && problem.preblends.length === 0;
  }

  /** The search for recipes needs no help unless holes or indicators stand in its way. */
  private isWorthTryingDirectly(): boolean {
    const { problem, program } = this.model;
    const isDiscrete = program.hole.some(Boolean) || indicatorCount(program) > 0;
    return isDiscrete && problem.preblends.length > 0 && !this.isSettled();
  }

  private heuristicsWith(diver: Heuristic): Heuristic[] {
    const { model, runner, best } = this;
    if (model.program.products.some(isExact)) {
      this.heuristic ??= new RecipeSearch(model.program, runner, best);
      // A descent settles indicators with no way back, which a cap on sources seldom forgives.
      return indicatorCount(model.program) > 0 ? [this.heuristic, diver] : [this.heuristic];
    }
    if (!this.isDivisible()) return [diver];
    return [(this.heuristic ??= new Reblender(model, runner, best, diver))];
  }

  /**
   * With many indicators the first LP takes seconds, unless a good plan narrows it.
   * A short search without them gives that plan, and a true bound.
   */
  private *searchASketch(): Computation<void> {
    const { model, runner, best } = this;
    this.sketch = runner.prepare(withoutIndicators(model.program), best, {
      isEnough: (nodes) => nodes >= NODES_FOR_A_SKETCH,
    });
    yield* runner.finish(this.sketch, (diver) => [new Reblender(model, runner, best, diver)]);
  }

  /** Such plans are far easier to find, and an offered pre-blend should never make a plan worse. */
  private *searchWithoutPreblends(): Computation<void> {
    const { problem, goal, arcs } = this.model;
    const { nodes, nodesTimesRoutes } = WITHOUT_PREBLENDS;
    const direct: Optimisation = new Optimisation({ ...problem, preblends: [] }, this.runner, {
      goal,
      mostNodes: Math.min(
        nodes,
        nodesTimesRoutes / arcs.length,
        this.settings.mostNodes ?? Infinity,
      ),
      onBetter: () => direct.plan && this.best.consider(direct.plan.transfers),
    });
    yield* direct.firstStep();
  }

  /** A plan that a change has made invalid can often be mended without calling on other tanks. */
  private *searchTheTanksOf(start: readonly Transfer[]): Computation<void> {
    const { program, arcs } = this.model;
    const sourcesOf = Map.groupBy(start, (transfer) => transfer.to);
    const box = copyOf(program.box);
    for (const { from: source, receiver, transfer } of arcs) {
      const isUnused = sourcesOf.get(receiver.id)?.every(({ from }) => from !== source);
      if (isUnused) box.upper[transfer] = 0;
    }
    yield* this.runner.run({ ...program, box }, this.best, NODES_FOR_THE_SAME_TANKS);
  }

  private keep(plan: CheckedPlan): void {
    this.plan = plan;
    this.settings.onBetter?.();
  }
}
