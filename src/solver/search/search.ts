import type { LpEngine } from '../lp/engine.ts';
import { copyOf, type Program } from '../program/program.ts';
import type { Work } from '../work.ts';
import { splitForBound } from './branching.ts';
import { dive } from './diving.ts';
import { type Evaluation, Evaluator, type Incumbent } from './evaluation.ts';
import { halvesOf, type SearchNode } from './node.ts';
import { Pseudocosts } from './pseudocosts.ts';
import { NodeQueue } from './queue.ts';
import { safeLowerBound } from './safe-bound.ts';

const T = (n: string, d: number): number => Number(process.env[n] ?? d);
/** The part of all nodes that may go to diving for plans. */
const DIVING_SHARE = T('DS', 0.2);
const BACKTRACKS = T('BT', 4);
const PLUNGE = T('PL', 0.5);

/** Branch and bound. It ends when nothing can be under the incumbent's cutoff, or on request. */
export class Search {
  private readonly program: Program;
  private readonly incumbent: Incumbent;
  private readonly engine: LpEngine;
  private readonly shouldStop: () => boolean;
  private readonly evaluator: Evaluator;
  private readonly queue = new NodeQueue();
  private readonly pseudocosts = new Pseudocosts();
  private readonly floor: number;
  private current: SearchNode | undefined;
  private nodesDived = 0;

  constructor(program: Program, incumbent: Incumbent, engine: LpEngine, shouldStop: () => boolean) {
    this.program = program;
    this.incumbent = incumbent;
    this.engine = engine;
    this.shouldStop = shouldStop;
    this.evaluator = new Evaluator(program, incumbent, engine, shouldStop);
    this.floor = safeLowerBound(program.cost, [], program.box, new Float64Array()).bound;
    this.current = { box: copyOf(program.box), bound: this.floor, estimate: this.floor };
  }

  get nodes(): number {
    return this.evaluator.count;
  }

  /** Proved at any moment: no point of the program costs less. `Infinity` if it has no point. */
  bound(): number {
    const open = Math.min(this.current?.bound ?? Infinity, this.queue.leastBound());
    return Math.max(this.floor, Math.min(open, this.incumbent.cutoff));
  }

  *run(): Work<void> {
    try {
      while (this.current && !this.shouldStop()) {
        this.current = (yield* this.explore(this.current)) ?? this.queue.pop();
        yield;
      }
    } finally {
      this.evaluator.dispose();
    }
  }

  /** Returns the node to go on with, if that is not the best of the queue. */
  private *explore(start: SearchNode): Work<SearchNode | undefined> {
    const cutoff = this.incumbent.cutoff;
    if (start.bound >= cutoff) return undefined;
    const evaluation = yield* this.evaluator.evaluate(start);
    this.learn(start, evaluation);
    if (evaluation.kind === 'closed') return undefined;
    const { node } = evaluation;
    if (evaluation.kind === 'unsolved' || (!this.engine.certifies && node.estimate >= cutoff)) {
      this.queue.abandon(node);
      return undefined;
    }

    this.current = node;
    const { relaxed } = evaluation;
    if (this.nodesDived <= DIVING_SHARE * this.nodes) {
      const before = this.nodes;
      yield* dive(
        this.program,
        this.evaluator,
        { node, point: relaxed.point },
        BACKTRACKS,
        this.shouldStop,
      );
      this.nodesDived += this.nodes - before;
    }
    // A better plan tightens the envelopes, so the node is worth bounding again.
    if (this.incumbent.cutoff < cutoff) return node;

    const split = splitForBound(this.program, node.box, relaxed, this.pseudocosts);
    if (!split) {
      this.queue.abandon(node);
      return undefined;
    }
    const [near, far] = halvesOf(node, split);
    this.queue.push(far);
    const least = this.queue.peek()?.estimate ?? node.estimate;
    if (node.estimate <= least + PLUNGE * (cutoff - least)) return near;
    this.queue.push(near);
    return undefined;
  }

  private learn({ origin, estimate }: SearchNode, evaluation: Evaluation): void {
    if (!origin || evaluation.kind === 'unsolved') return;
    const value =
      evaluation.kind === 'open'
        ? evaluation.node.estimate
        : (evaluation.value ?? this.incumbent.cutoff);
    this.pseudocosts.record(origin.split, origin.half, value - estimate);
  }
}
