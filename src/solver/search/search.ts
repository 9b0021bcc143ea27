import type { Computation } from '../computation.ts';
import { copyOf, type Program } from '../program/program.ts';
import { run } from '../run.ts';
import { Brancher } from './branching.ts';
import { Diver } from './diving.ts';
import { Evaluator, type Evaluation, type EvaluatorSettings } from './evaluation.ts';
import type { Heuristic } from './heuristic.ts';
import type { Incumbent } from './incumbent.ts';
import type { Region, SearchNode } from './node.ts';
import { byEstimate, NodeQueue } from './queue.ts';
import { safeLowerBound } from './safe-bound.ts';

/** The search goes on down while it is within this part of the gap from the best node. */
const PLUNGE = 0.05;

/** Diving belongs to the search, whose LP it shares; the caller may use it or not. */
export type ChooseHeuristics = (diver: Heuristic) => readonly Heuristic[];

export interface SearchSettings extends EvaluatorSettings {
  /** For plans rather than a proof: it goes depth first, and takes the first split that it tries. */
  readonly isHasty?: boolean;
}

/** Branch and bound. It ends when nothing can be under the incumbent's cutoff, or on request. */
export class Search {
  private readonly program: Program;
  private readonly incumbent: Incumbent;
  private readonly shouldStop: () => boolean;
  private readonly evaluator: Evaluator;
  private readonly brancher: Brancher;
  private readonly queue = new NodeQueue();
  private readonly isHasty: boolean;
  private readonly floor: number;
  /** The bound of what is neither closed nor in the queue. */
  private boundInHand: number;

  constructor(program: Program, incumbent: Incumbent, settings: SearchSettings) {
    const { shouldStop, isHasty = false } = settings;
    this.isHasty = isHasty;
    this.program = program;
    this.incumbent = incumbent;
    this.shouldStop = shouldStop;
    this.evaluator = new Evaluator(program, incumbent, settings);
    this.brancher = new Brancher(program, this.evaluator, isHasty);
    this.floor = safeLowerBound(program.cost, [], program.box, new Float64Array()).bound;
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

  *run(choose: ChooseHeuristics = (diver) => [diver]): Computation<void> {
    const heuristics = choose(new Diver(this.program, this.evaluator));
    try {
      const root = { box: copyOf(this.program.box), bound: this.floor };
      let node = this.next([yield* this.evaluator.evaluate(root)]);
      while (node && !this.shouldStop()) node = this.next(yield* this.expand(node, heuristics));
      if (node) this.queue.abandon(node);
    } finally {
      this.evaluator.dispose();
      for (const heuristic of heuristics) heuristic.dispose?.();
    }
  }

  /** What takes the node's place. */
  private *expand(node: SearchNode, heuristics: readonly Heuristic[]): Computation<Evaluation[]> {
    const { incumbent } = this;
    for (const heuristic of heuristics) {
      while (node.bound < incumbent.cutoff && !this.shouldStop() && heuristic.isDue(this.nodes)) {
        yield* heuristic.tryFrom(node);
      }
    }
    if (node.bound >= incumbent.cutoff) return [];
    // A better plan tightens the envelopes, so the node is worth bounding again.
    if (incumbent.cutoff < node.cutoff) return [yield* this.evaluator.evaluate(node)];
    return (
      (yield* this.brancher.branch(node)) ?? [
        { kind: 'abandoned', box: node.box, bound: node.bound },
      ]
    );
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

  /** Going on down from such a node reaches plans sooner, and costs the bound little. */
  private isNearlyBest({ estimate }: SearchNode): boolean {
    if (this.isHasty) return true;
    const best = this.queue.peek()?.estimate ?? estimate;
    return estimate <= best || estimate - best <= PLUNGE * (this.incumbent.cutoff - best);
  }
}
