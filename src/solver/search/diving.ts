import { copyOf, type Program } from '../program/program.ts';
import type { Work } from '../work.ts';
import type { Evaluator } from './evaluation.ts';
import type { Heuristic } from './heuristic.ts';
import { halfOf, type Region, type SearchNode } from './node.ts';
import { holeSplits, productSplits, type Split, stepSplits } from './violations.ts';

/** The part of all nodes that may go to diving. */
const DIVING_SHARE = 0.2;
const MOST_DEAD_ENDS = 4;
/** Products that are nearer than this count as met, for the purpose of a dive. */
const NEAR_ENOUGH = 1e-4;
/** The part of its range that a factor keeps on each side of the relaxed point. */
const REACH = 0.25;

/** Looks for a plan under a node, depth first, by settling holes, products and steps. */
export class Diver implements Heuristic {
  private readonly program: Program;
  private readonly evaluator: Evaluator;
  private spent = 0;
  private endedAt = -1;

  constructor(program: Program, evaluator: Evaluator) {
    this.program = program;
    this.evaluator = evaluator;
  }

  isDue(nodes: number): boolean {
    // A second dive from the same node would go the same way.
    return nodes > this.endedAt && this.spent <= DIVING_SHARE * nodes;
  }

  *tryFrom(node: SearchNode): Work<void> {
    const before = this.evaluator.count;
    yield* dive(this.program, this.evaluator, node);
    this.endedAt = this.evaluator.count;
    this.spent += this.endedAt - before;
  }
}

function* dive(program: Program, evaluator: Evaluator, start: SearchNode): Work<void> {
  const stack = regionsToTry(program, start).reverse();
  let deadEnds = 0;
  for (let region = stack.pop(); region && deadEnds <= MOST_DEAD_ENDS; region = stack.pop()) {
    const { lpCount } = evaluator;
    const evaluation = yield* evaluator.evaluate(region);
    if (evaluation.kind !== 'open') {
      // What propagation rules out costs next to nothing.
      if (evaluator.lpCount > lpCount) deadEnds++;
      continue;
    }
    const regions = regionsToTry(program, evaluation);
    if (regions.length === 0) return;
    stack.push(...regions.reverse());
  }
}

/** The likeliest first. */
function regionsToTry(program: Program, node: SearchNode): Region[] {
  const { box, point } = node;
  const splits = holeSplits(program, box, point);
  const holes = splits.filter(({ kind }) => kind === 'hole');
  if (holes.length > 1)
    return [halfRounded(node, holes), ...nearerHalfFirst(node, mostSettled(holes))];
  if (holes.length > 0) return nearerHalfFirst(node, mostSettled(holes));
  if (splits.length > 0) {
    // An indicator is fractional because what it switches is in use, so all are likely to be on.
    const weakest = splits.reduce((least, split) => (split.at < least.at ? split : least));
    return [
      allRaised(node, splits),
      halfOf(node, weakest, 'lower'),
      halfOf(node, weakest, 'upper'),
    ];
  }
  const products = productSplits(program, box, point, NEAR_ENOUGH);
  const steps = stepSplits(program, point);
  // A pre-blend's recipe must stay free until its volumes are on the step.
  const stepsFirst =
    steps.length > 0 && program.products.some(({ relation }) => relation === 'equal');
  if (products.length > 0 && !stepsFirst) return [narrowedAround(node, products)];
  return steps.length > 0 ? nearerHalfFirst(node, mostSettled(steps)) : [];
}

const distanceOf = (split: Split): number => Math.min(split.toLower, split.toUpper);

function mostSettled(splits: readonly Split[]): Split {
  return splits.reduce((nearest, split) =>
    distanceOf(split) < distanceOf(nearest) ? split : nearest,
  );
}

/** Settling the nearest half at once makes a dive short, however many splits there are. */
function halfRounded({ box, bound, basis }: SearchNode, splits: readonly Split[]): Region {
  const { lower, upper } = copyOf(box);
  const nearest = splits.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  for (const { variable, at, toLower, toUpper } of nearest.slice(0, Math.ceil(splits.length / 2))) {
    (toLower < toUpper ? upper : lower)[variable] = at;
  }
  return { box: { lower, upper }, bound, basis };
}

function nearerHalfFirst(node: SearchNode, split: Split): Region[] {
  const halves = [halfOf(node, split, 'lower'), halfOf(node, split, 'upper')];
  return split.toLower < split.toUpper ? halves : halves.reverse();
}

function allRaised({ box, bound, basis }: SearchNode, splits: readonly Split[]): Region {
  const raised = copyOf(box);
  for (const { variable, at } of splits) raised.lower[variable] = at;
  return { box: raised, bound, basis };
}

/** Closes in on the relaxed point, where the envelopes then become nearly exact. */
function narrowedAround(
  { box, bound, basis, point }: SearchNode,
  splits: readonly Split[],
): Region {
  const { lower, upper } = copyOf(box);
  for (const { variable } of splits) {
    const reach = REACH * (box.upper[variable] - box.lower[variable]);
    lower[variable] = Math.max(lower[variable], point[variable] - reach);
    upper[variable] = Math.min(upper[variable], point[variable] + reach);
  }
  return { box: { lower, upper }, bound, basis };
}
