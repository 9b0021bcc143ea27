import type { Computation } from '../computation.ts';
import { copyOf, type Program } from '../program/program.ts';
import { type Branch, reliabilityBranching } from './branching.ts';
import { diving } from './diving.ts';
import { Evaluator, type Evaluation, type EvaluatorSettings } from './evaluation.ts';
import type { ChooseHeuristics, Heuristic } from './heuristic.ts';
import type { Incumbent } from './incumbent.ts';
import type { Region, SearchNode } from './node.ts';
import { byEstimate, NodeQueue } from './queue.ts';
import { leastCostInBox } from './safe-bound.ts';

/** The search goes on down while it is within this part of the gap from the best node. */
const PLUNGE = 0.05;

export interface SearchSettings extends EvaluatorSettings {
  /** For points rather than a proof: it goes depth first, and takes the first split that it tries. */
  readonly isHasty?: boolean;
}

/** Branch and bound. It ends when nothing can be under the incumbent's cutoff, or on request. */
export class Search {
  private readonly program: Program;
  private readonly incumbent: Incumbent;
  private readonly settings: SearchSettings;
  private readonly evaluator: Evaluator;
  private readonly branch: Branch;
  private readonly queue = new NodeQueue();
  private readonly floor: number;
  /** The bound of what is neither closed nor in the queue. */
  private boundInHand: number;

  constructor(program: Program, incumbent: Incumbent, settings: SearchSettings) {
    this.program = program;
    this.incumbent = incumbent;
    this.settings = settings;
    this.evaluator = new Evaluator(program, incumbent, settings);
    this.branch = reliabilityBranching(program, this.evaluator, settings.isHasty);
    this.floor = leastCostInBox(program);
    this.boundInHand = this.floor;
  }

  get nodes(): number {
    return this.evaluator.count;
  }

  /** Proved at any moment: no point of the program costs less. `Infinity` if it has no point. */
  bound(): number {
    const least = Math.min(this.boundInHand, this.queue.leastBound(), this.incumbent.cutoff);
    return Math.max(this.floor, least);
  }

  /** Once it has run: regions that together hold every point under the cutoff. */
  leaves(): Region[] {
    return this.queue.leaves();
  }

  /** It gives the nodes that it took. */
  *run(choose: ChooseHeuristics = () => []): Computation<number> {
    const { shouldStop } = this.settings;
    const heuristics = choose(diving(this.program, this.evaluator));
    try {
      const root = { box: copyOf(this.program.box), bound: this.floor };
      let node = this.next([yield* this.evaluator.evaluate(root)]);
      while (node && !shouldStop()) node = this.next(yield* this.expand(node, heuristics));
      if (node) this.queue.abandon(node);
      return this.nodes;
    } finally {
      this.evaluator.dispose();
      for (const heuristic of heuristics) heuristic.dispose?.();
    }
  }

  /** What takes the node's place. */
  private *expand(node: SearchNode, heuristics: readonly Heuristic[]): Computation<Evaluation[]> {
    const { incumbent } = this;
    const { shouldStop } = this.settings;
    for (const heuristic of heuristics) {
      while (node.bound < incumbent.cutoff && !shouldStop() && heuristic.isDue(this.nodes)) {
        yield* heuristic.tryFrom(node);
      }
    }
    if (node.bound >= incumbent.cutoff) return [];
    // A lower cutoff tightens the envelopes, so the node is worth bounding again.
    if (incumbent.cutoff < node.cutoff) return [yield* this.evaluator.evaluate(node)];
    const halves = yield* this.branch(node);
    return halves ?? [{ kind: 'abandoned', box: node.box, bound: node.bound }];
  }

  /** Files new evaluations and takes the node to expand next. */
  private next(evaluations: readonly Evaluation[]): SearchNode | undefined {
    for (const evaluation of evaluations) {
      if (evaluation.kind === 'abandoned') this.queue.abandon(evaluation);
    }
    const open = evaluations.filter((evaluation) => evaluation.kind === 'open').sort(byEstimate);
    const plunge = open.length > 0 && this.isNearlyBest(open[0]) ? open.shift() : undefined;
    for (const node of open) this.queue.push(node);
    const node = plunge ?? this.queue.pop();
    this.boundInHand = node?.bound ?? Infinity;
    return node;
  }

  /** Going on down from such a node reaches good points sooner, and costs the bound little. */
  private isNearlyBest({ estimate }: SearchNode): boolean {
    if (this.settings.isHasty) return true;
    const best = this.queue.peek()?.estimate ?? estimate;
    return estimate <= best || estimate - best <= PLUNGE * (this.incumbent.cutoff - best);
  }
}
