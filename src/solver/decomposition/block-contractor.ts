import { exactly, intervalSum } from '../arithmetic/interval.ts';
import { down, sumError, up } from '../arithmetic/rounding.ts';
import type { Computation } from '../computation.ts';
import type { Box } from '../program/program.ts';
import type { Contractor } from '../search/evaluation.ts';
import type { Region } from '../search/node.ts';
import type { SearchRunner } from '../search/runner.ts';
import type { Blocks } from './blocks.ts';
import type { Pricing } from './pricing.ts';

const NODES_FOR_A_BLOCK = 4000;

/** Proved: wherever the whole costs under the cutoff, this block lies in one of its regions. */
interface BlockLeaves {
  readonly variables: readonly number[];
  /** In the block's own variables, cheapest first, and bounded at the prices of the ties. */
  readonly regions: readonly Region[];
}

/**
 * Lists every way of making each block that may be part of a point under the cutoff. What the
 * Lagrangian bound leaves under the cutoff is all that one block may cost above its own bound, so
 * the leaves of a small subtree for each block (Sans and others) are few.
 */
export function* blockContractor(
  { blocks }: Blocks,
  { bounds, programs, rest }: Pricing,
  cutoff: number,
  runner: SearchRunner,
): Computation<Contractor> {
  const leaves: BlockLeaves[] = [];
  for (const [index, { variables }] of blocks.entries()) {
    const others = intervalSum([rest, ...bounds.toSpliced(index, 1)]);
    const incumbent = { cutoff: exactly(cutoff).minus(others).high, offer: (): void => undefined };
    const search = runner.prepare(programs[index], incumbent, { budget: NODES_FOR_A_BLOCK });
    yield* search.run();
    const regions = search
      .leaves()
      .map(({ box, bound }) => ({ box, bound: Math.max(bound, bounds[index]) }));
    leaves.push({ variables, regions: regions.sort((a, b) => a.bound - b.bound) });
  }
  return { contract: (box, under) => contract(leaves, rest, box, under) };
}

/** A box costs at least the cheapest region that it leaves to each block: more than its LP can tell. */
function contract(leaves: readonly BlockLeaves[], rest: number, box: Box, cutoff: number): number {
  const cheapest: number[] = [];
  let total = rest;
  let magnitude = Math.abs(total);
  for (const { variables, regions } of leaves) {
    const first = regions.findIndex((region) => overlaps(region.box, variables, box));
    if (first < 0) return Infinity;
    cheapest.push(first);
    total += regions[first].bound;
    magnitude += Math.abs(regions[first].bound);
  }
  const bound = down(total - sumError(cheapest.length + 1, magnitude));
  if (bound >= cutoff) return bound;
  const room = up(cutoff - bound);
  leaves.forEach((block, index) => keepToHull(box, block, cheapest[index], room));
  return bound;
}

function overlaps(part: Box, variables: readonly number[], whole: Box): boolean {
  for (let place = 0; place < variables.length; place++) {
    if (part.lower[place] > whole.upper[variables[place]]) return false;
    if (part.upper[place] < whole.lower[variables[place]]) return false;
  }
  return true;
}

/** Narrows a block to the regions that cost no more than `room` above its cheapest. */
function keepToHull(box: Box, block: BlockLeaves, first: number, room: number): void {
  const { variables, regions } = block;
  const dearest = up(regions[first].bound + room);
  const lower = variables.map(() => Infinity);
  const upper = variables.map(() => -Infinity);
  for (let index = first; index < regions.length && regions[index].bound <= dearest; index++) {
    const part = regions[index].box;
    if (!overlaps(part, variables, box)) continue;
    for (let place = 0; place < variables.length; place++) {
      if (part.lower[place] < lower[place]) lower[place] = part.lower[place];
      if (part.upper[place] > upper[place]) upper[place] = part.upper[place];
    }
  }
  variables.forEach((variable, place) => {
    box.lower[variable] = Math.max(box.lower[variable], lower[place]);
    box.upper[variable] = Math.min(box.upper[variable], upper[place]);
  });
}
