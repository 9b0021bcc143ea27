import { sumOf } from '../../domain/collections.ts';
import { repeatableRandom } from '../arithmetic/random.ts';
import type { BestPlan, CheckedPlan } from '../blending/best-plan.ts';
import type { Arc } from '../blending/context.ts';
import type { BlendModel } from '../blending/model.ts';
import { pointOf } from '../blending/read-back.ts';
import type { Computation } from '../computation.ts';
import type { Heuristic } from '../search/heuristic.ts';
import type { SearchNode } from '../search/node.ts';
import type { NodeBudget, SearchRunner } from '../search/runner.ts';
import { HeuristicBudget } from './budget.ts';
import { Neighbourhood, scoreOf } from './neighbourhood.ts';

const LARGEST_GROUP = 3;
const GROUP_SIZES = [1, 2, 2, 3, 3];
/** How many of its tanks a wine is offered, the likeliest first. A group shares the number. */
const TANKS_OFFERED = 36;
const NODES_FOR_A_MOVE = 50;
const NODES_TO_BETTER_A_FIRST_BLEND = 15;
const NODES_FOR_A_FIRST_BLEND = 200;
const MOST_ORDERS_TRIED = 3;
/** Every so many moves, all the wines move together, on the tanks that are in use. */
const WHOLE_MOVE_EVERY = 4;
/** What an arc's use in one relaxed point still counts for at the next. */
const MEMORY = 0.9;
/** The fixed cost of an LP, in variables. */
const OVERHEAD = 100;

/**
 * Finds plans by blending a few wines again while the others stay as they are. Only stock ties the
 * wines together, so these small searches are far quicker than one over them all.
 */
export class Reblender implements Heuristic {
  private readonly model: BlendModel;
  private readonly runner: SearchRunner;
  private readonly best: BestPlan;
  private readonly fallback: Heuristic;
  private readonly everyWine: number[];
  private readonly random = repeatableRandom();
  private readonly budget = new HeuristicBudget(1, 0.1);
  /** For each transfer, how much the relaxed points have used it of late. */
  private readonly promise: Float64Array;
  /** It may tie with the best plan, and be better in the other wines. */
  private point: Float64Array | undefined;
  private planSeen: CheckedPlan | undefined;
  private moves = 0;
  /** In which the wines are first blended. */
  private order: number[];

  /** The fallback is tried where no first plan can be built. */
  constructor(model: BlendModel, runner: SearchRunner, best: BestPlan, fallback: Heuristic) {
    this.model = model;
    this.runner = runner;
    this.best = best;
    this.fallback = fallback;
    this.everyWine = [...model.wines.keys()];
    this.order = this.everyWine;
    this.promise = new Float64Array(model.program.cost.length);
  }

  isDue(nodes: number): boolean {
    return this.budget.isLeft(nodes);
  }

  *tryFrom(node: SearchNode): Computation<void> {
    const { model, best, promise } = this;
    const { cutoff } = best;
    for (const { transfer } of model.arcs) {
      promise[transfer] = MEMORY * promise[transfer] + Math.sign(node.point[transfer]);
    }
    if (best.plan && best.plan !== this.planSeen) this.point = pointOf(model, best.plan.transfers);

    this.point = yield* this.point ? this.move(this.point, node.point) : this.build(node.point);
    if (this.point) best.offer(this.point);
    this.planSeen = best.plan;
    if (!best.plan) {
      this.point = undefined;
      yield* this.fallback.tryFrom(node);
    }
    // The search's own nodes are dear on a large problem, and would pay for few moves.
    this.budget.endTry(best.cutoff < cutoff, model.arcs.length * 0.1);
  }

  private *build(relaxed: Float64Array): Computation<Float64Array | undefined> {
    for (let tries = 0; tries < MOST_ORDERS_TRIED; tries++) {
      const [first] = this.order;
      const point = yield* this.blendInOrder(relaxed);
      if (point || this.order[0] === first) return point;
    }
    return undefined;
  }

  /**
   * Blends the wines one by one, leaving for the later ones what the relaxed point gave them.
   * A wine that cannot be made from what is left goes first next time.
   */
  private *blendInOrder(relaxed: Float64Array): Computation<Float64Array | undefined> {
    let point = relaxed;
    const settled = new Set<number>();
    for (const wine of this.order) {
      for (let size = 1; !settled.has(wine); size++) {
        if (size > LARGEST_GROUP) {
          this.order = [wine, ...this.order.filter((other) => other !== wine)];
          return undefined;
        }
        const group = this.groupAround(wine, point, size);
        const closed = size > 1 ? [] : this.unlikelyArcs(group, TANKS_OFFERED, [point]);
        const around = new Neighbourhood(this.model, group, closed, point);
        const isEnough = (nodes: number): boolean =>
          nodes >= (around.found ? NODES_TO_BETTER_A_FIRST_BLEND * size : NODES_FOR_A_FIRST_BLEND);
        yield* this.search(around, isEnough);
        if (around.found) for (const member of group) settled.add(member);
        point = around.found ?? point;
      }
    }
    return point;
  }

  private *move(point: Float64Array, relaxed: Float64Array): Computation<Float64Array> {
    const isWhole = this.moves++ % WHOLE_MOVE_EVERY === 0;
    const size = GROUP_SIZES[Math.floor(this.random() * GROUP_SIZES.length)];
    const group = isWhole ? this.everyWine : this.groupAround(this.leaderAt(point), point, size);
    const tanks = isWhole ? 0 : Math.ceil(TANKS_OFFERED / size);
    const closed = this.unlikelyArcs(group, tanks, [point, relaxed]);
    const around = new Neighbourhood(this.model, group, closed, point);
    around.mustBeat(point);
    yield* this.search(around, NODES_FOR_A_MOVE * Math.sqrt(1 + this.budget.failures));
    return around.found ?? point;
  }

  private *search(around: Neighbourhood, budget: NodeBudget): Computation<void> {
    const { program } = around.part;
    const nodes = yield* this.runner.searchHastily(program, around, budget);
    const size = (program.cost.length + OVERHEAD) / (this.promise.length + OVERHEAD);
    this.budget.spend((nodes + 5) * size);
  }

  /** The worst wine, or after failures one of the nearly worst; under cost, any wine. */
  private leaderAt(point: Float64Array): number {
    const isProfile = this.model.goal.minimise === 'profile';
    const claims = this.everyWine.map((wine) => {
      const doubt = 1 + 0.002 * this.budget.failures * this.random();
      return isProfile ? scoreOf(this.model, [wine], point) * doubt : this.random();
    });
    return claims.indexOf(Math.max(...claims));
  }

  /** A wine and others, drawn by how much they hold of the tanks that it uses or might. */
  private groupAround(leader: number, point: Float64Array, size: number): number[] {
    const { wines } = this.model;
    const inUse = ({ transfer }: Arc): number => Math.sign(point[transfer]);
    const wanted = new Map(
      wines[leader].arcs.map((arc) => [arc.from, this.promise[arc.transfer] + 3 * inUse(arc)]),
    );
    const competition = wines.map(({ arcs }) => {
      const held = sumOf(arcs, (arc) => inUse(arc) * (wanted.get(arc.from) ?? 0));
      return (1 + held) * this.random() ** 2;
    });
    const others = this.everyWine.filter((wine) => wine !== leader);
    return [leader, ...others.sort((a, b) => competition[b] - competition[a]).slice(0, size - 1)];
  }

  /** Each wine keeps the arcs that the points use, and other promising ones up to the count. */
  private unlikelyArcs(
    group: readonly number[],
    count: number,
    points: readonly Float64Array[],
  ): Arc[] {
    return group.flatMap((wine) => {
      const { arcs } = this.model.wines[wine];
      const unused = arcs
        .filter(({ transfer }) => points.every((point) => point[transfer] <= 0))
        .map((arc) => ({ arc, rank: this.promise[arc.transfer] + this.random() }))
        .sort((a, b) => a.rank - b.rank);
      return unused.slice(0, Math.max(0, arcs.length - count)).map(({ arc }) => arc);
    });
  }
}
