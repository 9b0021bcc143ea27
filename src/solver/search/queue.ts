import TinyQueue from 'tinyqueue';
import { type Box, hullOf } from '../program/program.ts';
import type { Region, SearchNode } from './node.ts';

const MOST_BYTES = 300e6;
/** A node has two bounds, a point and a basis for each variable. */
const bytesOf = ({ lower }: Box): number => 1000 + 5 * lower.byteLength;

/** The open nodes, most promising first, and those that were given up. */
export class NodeQueue {
  private heap = newHeap();
  private abandoned: Region[] = [];

  push(node: SearchNode): void {
    this.heap.push(node);
    if (this.heap.length * bytesOf(node.box) > MOST_BYTES) this.abandonWorseHalf();
  }

  pop(): SearchNode | undefined {
    return this.heap.pop();
  }

  peek(): SearchNode | undefined {
    return this.heap.peek();
  }

  /** A node that will not be searched still limits what the search can claim. */
  abandon({ bound, box }: Region): void {
    this.abandoned.push({ bound, box });
    if (this.abandoned.length * bytesOf(box) <= MOST_BYTES / 30) return;
    const merged = this.abandoned.reduce((all, region) => ({
      bound: Math.min(all.bound, region.bound),
      box: hullOf(all.box, region.box),
    }));
    this.abandoned = [merged];
  }

  /** The open and the abandoned regions. */
  leaves(): Region[] {
    return [...this.heap.data, ...this.abandoned];
  }

  leastBound(): number {
    return this.leaves().reduce((least, { bound }) => Math.min(least, bound), Infinity);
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
