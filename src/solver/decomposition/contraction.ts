import { exactly, intervalSum } from '../arithmetic/interval.ts';
import { type Box, copyOf } from '../program/program.ts';
import type { Searches } from '../search/searches.ts';
import type { Work } from '../work.ts';
import type { Blocks } from './blocks.ts';
import type { Pricing } from './pricing.ts';

const NODES_FOR_A_HULL = 1200;

/**
 * A box that holds every point under the cutoff, or `undefined` if there is none. What the
 * Lagrangian bound leaves under the cutoff is all that one block may cost above its own bound, so
 * the hull of a small subtree for each block (Sans and others) closes most of its routes.
 */
export function* contracted(
  { program, blocks }: Blocks,
  { bounds, programs, rest }: Pricing,
  cutoff: number,
  searches: Searches,
): Work<Box | undefined> {
  const box = copyOf(program.box);
  for (const [index, { variables }] of blocks.entries()) {
    const others = intervalSum([rest, ...bounds.toSpliced(index, 1)]);
    const incumbent = { cutoff: exactly(cutoff).minus(others).high, offer: (): void => undefined };
    const search = searches.prepare(
      programs[index],
      incumbent,
      (nodes) => nodes >= NODES_FOR_A_HULL,
    );
    yield* searches.finish(search, () => []);
    const hull = search.hull();
    if (!hull) return undefined;
    variables.forEach((variable, place) => {
      box.lower[variable] = hull.lower[place];
      box.upper[variable] = hull.upper[place];
    });
  }
  return box;
}
