import type { Computation } from '../computation.ts';

/**
 * Drops every item that a set can do without and still hold, the earliest first. Runs of items go
 * together, so that a few are picked out of many in few tests.
 */
export function* shrink<Item>(
  items: readonly Item[],
  holds: (kept: readonly Item[]) => Computation<boolean>,
): Computation<readonly Item[]> {
  let kept = items;
  function* drop(run: readonly Item[], isKnownToFail: boolean): Computation<boolean> {
    const dropped = new Set(run);
    const rest = kept.filter((item) => !dropped.has(item));
    if (!isKnownToFail && (yield* holds(rest))) {
      kept = rest;
      return true;
    }
    if (run.length === 1) return false;
    const half = Math.ceil(run.length / 2);
    yield* drop(run.slice(half), yield* drop(run.slice(0, half), false));
    return false;
  }
  if (items.length > 0) yield* drop(items, false);
  return kept;
}
