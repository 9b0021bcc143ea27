import { down, sumError, up } from '../arithmetic/rounding.ts';
import type { Box } from '../program/program.ts';
import type { Contractor } from '../search/evaluation.ts';
import type { Region } from '../search/node.ts';

/** Proved: wherever the whole costs under the cutoff, this block lies in one of its regions. */
export interface Chapter {
  readonly variables: readonly number[];
  /** In the block's own variables, cheapest first, and bounded at the prices of the ties. */
  readonly regions: readonly Region[];
}

/**
 * Every way of making each wine that may be part of a better plan. A box costs at least the
 * cheapest way that it leaves to each, which is far more than its LP can tell.
 */
export class Catalogue implements Contractor {
  private readonly chapters: readonly Chapter[];
  private readonly rest: number;

  /** `rest` is the prices' own term of the Lagrangian bound. */
  constructor(chapters: readonly Chapter[], rest: number) {
    this.chapters = chapters;
    this.rest = rest;
  }

  contract(box: Box, cutoff: number): number {
    const cheapest: number[] = [];
    let total = this.rest;
    let magnitude = Math.abs(total);
    for (const { variables, regions } of this.chapters) {
      const first = regions.findIndex((region) => overlaps(region.box, variables, box));
      if (first < 0) return Infinity;
      cheapest.push(first);
      total += regions[first].bound;
      magnitude += Math.abs(regions[first].bound);
    }
    const bound = down(total - sumError(cheapest.length + 1, magnitude));
    if (bound >= cutoff) return bound;
    const room = up(cutoff - bound);
    this.chapters.forEach((chapter, index) => keepToHull(box, chapter, cheapest[index], room));
    return bound;
  }
}

function overlaps(part: Box, variables: readonly number[], whole: Box): boolean {
  for (let place = 0; place < variables.length; place++) {
    if (part.lower[place] > whole.upper[variables[place]]) return false;
    if (part.upper[place] < whole.lower[variables[place]]) return false;
  }
  return true;
}

/** Narrows a block to the regions that cost no more than `room` above its cheapest. */
function keepToHull(box: Box, { variables, regions }: Chapter, first: number, room: number): void {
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
