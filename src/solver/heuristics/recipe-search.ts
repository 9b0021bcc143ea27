import { sumOf } from '../../domain/collections.ts';
import { repeatableRandom } from '../arithmetic/random.ts';
import type { Computation } from '../computation.ts';
import { costAt, isExact, type Product, type Program } from '../program/program.ts';
import type { Heuristic } from '../search/heuristic.ts';
import type { Incumbent } from '../search/incumbent.ts';
import type { SearchNode } from '../search/node.ts';
import type { SearchRunner } from '../search/runner.ts';
import { holding, type FactorSide } from './alternate.ts';
import { HeuristicBudget } from './budget.ts';
import { SuccessiveLp } from './successive-lp.ts';

const NODES_FOR_A_TURN = 15;
/** Steps, or the holes and indicators that successive LPs could not settle. */
const NODES_FOR_HARD_CHOICES = 150;
/** Raising random weights to this power leaves a few bases in a random recipe. */
const SPARSENESS = 4;

/** Looks for the make-up of the pre-blends by local search, from relaxed points and from good ones. */
export class RecipeSearch implements Heuristic {
  private readonly program: Program;
  private readonly runner: SearchRunner;
  private readonly incumbent: Incumbent;
  private readonly products: readonly Product[];
  private readonly random = repeatableRandom();
  private readonly budget = new HeuristicBudget(3, 0.2);
  private successiveLp: SuccessiveLp | undefined;
  private best: { point: Float64Array; cost: number } | undefined;
  private rounds = 0;

  constructor(program: Program, runner: SearchRunner, incumbent: Incumbent) {
    this.program = program;
    this.runner = runner;
    this.incumbent = incumbent;
    this.products = program.products.filter(isExact);
  }

  isDue(nodes: number): boolean {
    return this.budget.isLeft(nodes);
  }

  *tryFrom(node: SearchNode): Computation<void> {
    const { program, runner, incumbent } = this;
    const successiveLp = (this.successiveLp ??= new SuccessiveLp(
      program,
      runner.engine,
      runner.shouldStop,
    ));
    const [cutoff, spent] = [incumbent.cutoff, successiveLp.count + runner.nodes];
    const isFresh = this.rounds++ % 3 === 0;
    const start = isFresh ? this.mixed(node.point) : this.shaken(this.best?.point ?? node.point);
    const point = yield* successiveLp.from(start, cutoff);
    if (point) yield* this.finish(point);
    else yield* this.searchHolding('left', start, NODES_FOR_HARD_CHOICES);
    this.budget.spend(1 + successiveLp.count + runner.nodes - spent);
    if (incumbent.cutoff < cutoff) this.budget.succeed(this.products.length * 0.1);
    else this.budget.fail();
  }

  dispose(): void {
    this.successiveLp?.dispose();
  }

  /** Alternate takes a point that is not quite a plan the rest of the way, and onto the steps. */
  private *finish(point: Float64Array): Computation<void> {
    const { program, incumbent } = this;
    const cost = costAt(program, point);
    if (cost < (this.best?.cost ?? Infinity)) this.best = { point, cost };
    incumbent.offer(point);
    for (const side of ['right', 'left'] as const) {
      if (cost >= incumbent.cutoff) return;
      const nodes = program.step.some(Boolean) ? NODES_FOR_HARD_CHOICES : NODES_FOR_A_TURN;
      yield* this.searchHolding(side, point, nodes);
    }
  }

  private searchHolding(side: FactorSide, point: Float64Array, nodes: number): Computation<number> {
    const box = holding(side, this.program, point);
    return this.runner.searchHastily({ ...this.program, box }, this.incumbent, nodes);
  }

  /** The point with each pre-blend as it would be if its draws were really mixed. */
  private mixed(point: Float64Array): Float64Array {
    const start = point.slice();
    for (const [share, paths] of Map.groupBy(this.products, ({ left }) => left)) {
      const drawn = sumOf(paths, ({ right }) => point[right]);
      if (drawn > 0) start[share] = sumOf(paths, ({ product }) => point[product]) / drawn;
    }
    return start;
  }

  /** The point with a random recipe for one to three pre-blends. */
  private shaken(point: Float64Array): Float64Array {
    const start = point.slice();
    const draws = [...Map.groupBy(this.products, ({ right }) => right).values()];
    for (let count = 1 + Math.floor(3 * this.random()); count > 0; count--) {
      const shares = draws[Math.floor(this.random() * draws.length)].map(({ left }) => left);
      const weights = shares.map(() => this.random() ** SPARSENESS);
      const total = sumOf(weights, (weight) => weight);
      shares.forEach((share, index) => (start[share] = weights[index] / total));
    }
    return start;
  }
}
