import type { Computation } from '../computation.ts';
import { copyOf, isExact, type Program } from '../program/program.ts';
import type { Evaluator } from './evaluation.ts';
import type { Heuristic } from './heuristic.ts';
import { halfOf, type Region, type SearchNode } from './node.ts';
import { holeSplits, mostSettled, productSplits, stepSplits, type Split } from './violations.ts';

/** The part of all nodes that may go to diving. */
const DIVING_SHARE = 0.2;
const MOST_DEAD_ENDS = 4;
/** Products that are nearer than this count as met, for the purpose of a dive. */
const NEAR_ENOUGH = 1e-4;
/** The part of its range that a factor keeps on each side of the relaxed point. */
const REACH = 0.25;
const STEPS_AROUND = 2;

/** Looks for a point under a node, depth first, by settling holes, products and steps. */
export function diving(program: Program, evaluator: Evaluator): Heuristic {
  let spent = 0;
  let endedAt = -1;
  return {
    // A second dive from the same node would go the same way.
    isDue: (nodes) => nodes > endedAt && spent <= DIVING_SHARE * nodes,
    *tryFrom(node) {
      const before = evaluator.count;
      yield* dive(program, evaluator, node);
      endedAt = evaluator.count;
      spent += endedAt - before;
    },
  };
}

function* dive(program: Program, evaluator: Evaluator, start: SearchNode): Computation<void> {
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
  const holes = holeSplits(program, box, point);
  const indicators = holes.filter(({ kind }) => kind === 'indicator');
  if (indicators.length > 0) {
    // All that are in use are likely to be on. Where too many are, the largest flows come first:
    // shutting the smallest would only make the LP call on another.
    const flowOf = ({ variable }: Split): number => point[program.switched[variable]];
    const largest = indicators.reduce((most, split) =>
      flowOf(split) > flowOf(most) ? split : most,
    );
    const halves = [halfOf(node, largest, 'upper'), halfOf(node, largest, 'lower')];
    return [allRaised(node, indicators), ...halves];
  }
  if (holes.length > 1) return [halfRounded(node, holes), ...nearerHalfFirst(node, holes)];
  if (holes.length > 0) return nearerHalfFirst(node, holes);
  const products = productSplits(program, box, point, NEAR_ENOUGH);
  const steps = stepSplits(program, point);
  // An exact product needs its left factor free until its right one is on the step.
  const stepsFirst = steps.length > 0 && program.products.some(isExact);
  if (products.length > 0 && !stepsFirst) return [narrowedAround(node, products)];
  if (steps.length === 0) return [];
  return [...fewStepsAround(program, node), ...nearerHalfFirst(node, steps)];
}

/** Left free, the LP answers each rounding by moving far or opening another hole, on and on. */
function fewStepsAround({ step }: Program, { box, bound, basis, point }: SearchNode): Region[] {
  const { lower, upper } = copyOf(box);
  let isWide = false;
  for (const [variable, size] of step.entries()) {
    if (size === 0) continue;
    const reach = point[variable] < size / 2 && lower[variable] === 0 ? 0 : STEPS_AROUND * size;
    const nearest = Math.round(point[variable] / size) * size;
    isWide ||= upper[variable] - lower[variable] > (2 * STEPS_AROUND + 0.5) * size;
    lower[variable] = Math.max(lower[variable], nearest - reach);
    upper[variable] = Math.min(upper[variable], nearest + reach);
  }
  return isWide ? [{ box: { lower, upper }, bound, basis }] : [];
}

function halfRounded({ box, bound, basis }: SearchNode, splits: readonly Split[]): Region {
  const { lower, upper } = copyOf(box);
  for (const { variable, at, toLower, toUpper } of mostSettled(splits)) {
    (toLower < toUpper ? upper : lower)[variable] = at;
  }
  return { box: { lower, upper }, bound, basis };
}

function nearerHalfFirst(node: SearchNode, splits: readonly Split[]): Region[] {
  const [split] = mostSettled(splits);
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
