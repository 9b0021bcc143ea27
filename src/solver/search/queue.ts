import TinyQueue from 'tinyqueue';
import { type Box, hullOf } from '../program/program.ts';
import type { Region, SearchNode } from './node.ts';

const MOST_BYTES = 300e6;
const BYTES_FOR_A_NODE = 1000;

/** The open nodes, most promising first, and the least bound of those that were given up. */
export class NodeQueue {
  private heap = newHeap();
  private abandonedBound = Infinity;
  private abandonedHull: Box | undefined;

  push(node: SearchNode): void {
    this.heap.push(node);
    const bytes = BYTES_FOR_A_NODE + 3 * node.box.lower.byteLength + (node.basis?.byteLength ?? 0);
    if (this.heap.length * bytes > MOST_BYTES) this.abandonWorseHalf();
  }

  pop(): SearchNode | undefined {
    return this.heap.pop();
  }

  peek(): SearchNode | undefined {
    return this.heap.peek();
  }

  /** A node that will not be searched still limits what the search can claim. */
  abandon({ bound, box }: Region): void {
    this.abandonedBound = Math.min(this.abandonedBound, bound);
    this.abandonedHull = hullOf(box, this.abandonedHull);
  }

  /** The least box around the open and abandoned nodes, if there are any. */
  hull(): Box | undefined {
    return this.heap.data.reduce(
      (hull: Box | undefined, { box }) => hullOf(box, hull),
      this.abandonedHull,
    );
  }

  /** The least bound of the open and abandoned nodes. */
  leastBound(): number {
    return this.heap.data.reduce((least, node) => Math.min(least, node.bound), this.abandonedBound);
  }

  private abandonWorseHalf(): void {
    const nodes = this.heap.data.toSorted(byEstimate);
    for (const node of nodes.splice(Math.ceil(nodes.length / 2))) this.abandon(node);
    this.heap = newHeap(nodes);
  }
}

export const byEstimate = (a: SearchNode, b: SearchNode): number => a.estimate - b.estimate;
const newHeap = (nodes: SearchNode[] = []): TinyQueue<SearchNode> =>
  new TinyQueue(nodes, byEstimate);
