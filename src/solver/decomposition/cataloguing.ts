import { exactly, intervalSum } from '../arithmetic/interval.ts';
import type { Computation } from '../computation.ts';
import type { SearchRunner } from '../search/runner.ts';
import { Catalogue, type Chapter } from './block-contractor.ts';
import type { Blocks } from './blocks.ts';
import type { Pricing } from './pricing.ts';

const NODES_FOR_A_CHAPTER = 4000;

/**
 * What the Lagrangian bound leaves under the cutoff is all that one block may cost above its own
 * bound, so the leaves of a small subtree for each block (Sans and others) are few.
 */
export function* catalogued(
  { blocks }: Blocks,
  { bounds, programs, rest }: Pricing,
  cutoff: number,
  runner: SearchRunner,
): Computation<Catalogue> {
  const chapters: Chapter[] = [];
  for (const [index, { variables }] of blocks.entries()) {
    const others = intervalSum([rest, ...bounds.toSpliced(index, 1)]);
    const incumbent = { cutoff: exactly(cutoff).minus(others).high, offer: (): void => undefined };
    const search = runner.prepare(programs[index], incumbent, {
      isEnough: (nodes) => nodes >= NODES_FOR_A_CHAPTER,
    });
    yield* runner.finish(search, () => []);
    const regions = search
      .leaves()
      .map(({ box, bound }) => ({ box, bound: Math.max(bound, bounds[index]) }));
    chapters.push({ variables, regions: regions.sort((a, b) => a.bound - b.bound) });
  }
  return new Catalogue(chapters, rest);
}
