import { type Addition, volumeOf } from '../sheet/steps.ts';
import type { SheetHolding } from '../sheet/vessel-states.ts';

/** What goes into one vessel. */
export interface Filling {
  /** The wine or pre-blend that it makes. */
  readonly blend: string;
  readonly into: SheetHolding;
  /** The base that the vessel holds, if it holds one. */
  readonly over: string | undefined;
  /** What is left of that base is part of the blend. Otherwise it is drained. */
  readonly isInPlace: boolean;
  readonly pumped: readonly Addition[];
}

export interface Turn {
  readonly filling: Filling;
  /** What is still to be drawn from its vessel, and must be set aside first. */
  readonly displaced: readonly Addition[];
}

/** The order of pumping into a vessel: the larger volumes mix the smaller as they arrive. */
export const smallestFirst = (additions: readonly Addition[]): Addition[] =>
  additions.toSorted((a, b) => a.volume - b.volume);

/**
 * Puts fillings in their own order, except that each waits for its pre-blends and for those that
 * draw from its vessel. Where they wait for each other, one displaces the wine in its vessel: the
 * one of the ring that displaces the least.
 */
export function sequence(fillings: readonly Filling[]): Turn[] {
  const pending = new Set(fillings);
  const byBlend = Map.groupBy(fillings, ({ blend }) => blend);
  const drawsOn = ({ over }: Filling, { pumped }: Filling): Addition[] =>
    pumped.filter(({ ingredient }) => ingredient === over);
  const links = new Map(
    fillings.map((filling) => {
      const preblends = filling.pumped.flatMap(({ ingredient }) => byBlend.get(ingredient) ?? []);
      const drawers = fillings.filter((other) => drawsOn(filling, other).length > 0);
      return [filling, { preblends, drawers }];
    }),
  );
  const awaited = (filling: Filling, link: 'preblends' | 'drawers'): Filling[] =>
    links.get(filling)?.[link].filter((other) => pending.has(other)) ?? [];
  const firstAwaited = (filling: Filling): Filling | undefined =>
    awaited(filling, 'preblends')[0] ?? awaited(filling, 'drawers')[0];
  const turnOf = (filling: Filling): Turn => ({
    filling,
    displaced: awaited(filling, 'drawers').flatMap((drawer) => drawsOn(filling, drawer)),
  });

  const breakRing = (start: Filling): Turn => {
    const path: Filling[] = [];
    let filling = start;
    for (; !path.includes(filling); filling = firstAwaited(filling) ?? start) path.push(filling);
    // Pre-blends draw on no pre-blend, so some filling of the ring waits for its vessel alone.
    return path
      .slice(path.indexOf(filling))
      .filter((member) => awaited(member, 'preblends').length === 0)
      .map(turnOf)
      .reduce((best, turn) => (volumeOf(turn.displaced) < volumeOf(best.displaced) ? turn : best));
  };

  const turns: Turn[] = [];
  for (let [first] = pending; first; [first] = pending) {
    const ready = pending.values().find((filling) => !firstAwaited(filling));
    const turn = ready ? turnOf(ready) : breakRing(first);
    turns.push(turn);
    pending.delete(turn.filling);
  }
  return turns;
}
