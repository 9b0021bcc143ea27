import { z } from 'zod';
import type { Problem, Side } from '../../problem/schema.ts';
import { withLimit } from '../../problem/with-limit.ts';
import { limitAt } from './limit.ts';

/**
 * How far the limit at a JSON Pointer can be eased before the law or a claim gives way. No offer
 * passes a firm fence, and one passes another only for want of anything better.
 */
export const fenceSchema = z.strictObject({
  path: z.string(),
  furthest: z.number(),
  isFirm: z.boolean(),
});
export type Fence = z.output<typeof fenceSchema>;

/** Whether `value` asks less than `than`. No limit asks least of all. */
export function isEasier(side: Side, value: number | undefined, than: number): boolean {
  return value === undefined || (side === 'min' ? value < than : value > than);
}

/** The problem with every limit that has passed its fence put back on it. */
export function fencedIn(problem: Problem, fences: readonly Fence[]): Problem {
  return fences.reduce((fenced, { path, furthest }) => {
    const limit = limitAt(fenced, path);
    const hasPassed = limit && isEasier(limit.side, limit.value, furthest);
    return hasPassed ? withLimit(fenced, path, furthest) : fenced;
  }, problem);
}

/** A value for a limit, or its fence if it has passed that. */
export function shortOf(
  fences: readonly Fence[],
  { path, side }: { readonly path: string; readonly side: Side },
  value: number,
): number {
  return fences
    .filter((fence) => fence.path === path)
    .reduce((held, { furthest }) => (isEasier(side, held, furthest) ? furthest : held), value);
}
