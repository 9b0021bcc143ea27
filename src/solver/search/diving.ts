import type { Program } from '../program/program.ts';
import type { Work } from '../work.ts';
import { splitForPlan } from './branching.ts';
import type { Evaluator } from './evaluation.ts';
import { halvesOf, type SearchNode } from './node.ts';

/**
 * Looks for a plan under a node, depth first, by settling holes and then steps. It works on copies
 * and proves nothing: the search still has to cover the node.
 */
export function* dive(
  program: Program,
  evaluator: Evaluator,
  start: { node: SearchNode; point: Float64Array },
  backtracks: number,
  shouldStop: () => boolean,
): Work<void> {
  const stack: SearchNode[] = [];
  const descend = (node: SearchNode, point: Float64Array): boolean => {
    const split = splitForPlan(program, node.box, point);
    if (split) stack.push(...halvesOf(node, split).reverse());
    return split !== undefined;
  };

  descend(start.node, start.point);
  let deadEnds = 0;
  for (let node = stack.pop(); node && deadEnds <= backtracks; node = stack.pop()) {
    if (shouldStop()) return;
    const evaluation = yield* evaluator.evaluate(node);
    if (evaluation.kind !== 'open') deadEnds++;
    else if (!descend(evaluation.node, evaluation.relaxed.point)) return;
    yield;
  }
}
