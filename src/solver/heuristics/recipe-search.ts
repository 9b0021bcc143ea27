import { sumOf } from '../../domain/collections.ts';
import { repeatableRandom } from '../arithmetic/random.ts';
import type { Computation } from '../computation.ts';
import { costAt, isExact, type Product, type Program } from '../program/program.ts';
import type { Heuristic } from '../search/heuristic.ts';
import type { Incumbent } from '../search/incumbent.ts';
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
export function recipeSearch(
  program: Program,
  runner: SearchRunner,
  incumbent: Incumbent,
): Heuristic {
  const paths = program.products.filter(isExact);
  const random = repeatableRandom();
  const budget = new HeuristicBudget(3, 0.2);
  let successiveLp: SuccessiveLp | undefined;
  let best: { point: Float64Array; cost: number } | undefined;
  let rounds = 0;

  const alternate = (side: FactorSide, point: Float64Array, nodes: number): Computation<number> =>
    runner.searchHastily({ ...program, box: holding(side, program, point) }, incumbent, nodes);

  /** Alternate takes a point that is not quite a plan the rest of the way, and onto the steps. */
  function* finish(point: Float64Array): Computation<void> {
    const cost = costAt(program, point);
    if (cost < (best?.cost ?? Infinity)) best = { point, cost };
    incumbent.offer(point);
    const nodes = program.step.some(Boolean) ? NODES_FOR_HARD_CHOICES : NODES_FOR_A_TURN;
    for (const side of ['right', 'left'] as const) {
      if (cost < incumbent.cutoff) yield* alternate(side, point, nodes);
    }
  }

  return {
    isDue: (nodes) => budget.isLeft(nodes),
    *tryFrom({ point: relaxed }) {
      successiveLp ??= new SuccessiveLp(program, runner);
      const [cutoff, spent] = [incumbent.cutoff, successiveLp.count + runner.nodes];
      const isFresh = rounds++ % 3 === 0;
      const start = isFresh ? mixed(relaxed, paths) : shaken(best?.point ?? relaxed, paths, random);
      const point = yield* successiveLp.from(start, cutoff);
      yield* point ? finish(point) : alternate('left', start, NODES_FOR_HARD_CHOICES);
      budget.spend(1 + successiveLp.count + runner.nodes - spent);
      budget.endTry(incumbent.cutoff < cutoff, paths.length * 0.1);
    },
    dispose: () => successiveLp?.dispose(),
  };
}

/** The point with each pre-blend as it would be if its draws were really mixed. */
function mixed(point: Float64Array, paths: readonly Product[]): Float64Array {
  const start = point.slice();
  for (const [share, ofShare] of Map.groupBy(paths, ({ left }) => left)) {
    const drawn = sumOf(ofShare, ({ right }) => point[right]);
    if (drawn > 0) start[share] = sumOf(ofShare, ({ product }) => point[product]) / drawn;
  }
  return start;
}

/** The point with a random recipe for one to three pre-blends. */
function shaken(
  point: Float64Array,
  paths: readonly Product[],
  random: () => number,
): Float64Array {
  const start = point.slice();
  const draws = [...Map.groupBy(paths, ({ right }) => right).values()];
  for (let count = 1 + Math.floor(3 * random()); count > 0; count--) {
    const shares = draws[Math.floor(random() * draws.length)].map(({ left }) => left);
    const weights = shares.map(() => random() ** SPARSENESS);
    const total = sumOf(weights, (weight) => weight);
    shares.forEach((share, index) => (start[share] = weights[index] / total));
  }
  return start;
}
