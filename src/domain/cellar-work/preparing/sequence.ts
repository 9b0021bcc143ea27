/** The filling of one vessel. */
export interface Filling {
  /** The base whose vessel it fills, if that vessel holds one. */
  readonly over: string | undefined;
  /** The bases and pre-blends that are pumped into it. */
  readonly sources: readonly string[];
  /** The wine or pre-blend that it makes. */
  readonly blend: string;
}

export interface Turn<Job extends Filling> {
  readonly filling: Job;
  /** The fillings that still need the wine in its vessel, which must be set aside for them. */
  readonly displaces: readonly Job[];
}

/**
 * Puts fillings in their own order, except that each waits for its pre-blends and for those that
 * draw from its vessel. Where they wait for each other, one displaces the wine in its vessel: the
 * one of the ring with the least `effort`.
 */
export function sequence<Job extends Filling>(
  fillings: readonly Job[],
  effort: (turn: Turn<Job>) => number,
): Turn<Job>[] {
  const pending = new Set(fillings);
  const makers = Map.groupBy(fillings, ({ blend }) => blend);
  const links = fillings.map((filling) => {
    const { over, sources } = filling;
    const makersOfSources = sources.flatMap((source) => makers.get(source) ?? []);
    const drawers = over === undefined ? [] : fillings.filter((job) => job.sources.includes(over));
    return [filling, { makersOfSources, drawers }] as const;
  });
  const linksOf = new Map(links);
  const awaited = (filling: Job, link: 'makersOfSources' | 'drawers'): Job[] =>
    linksOf.get(filling)?.[link].filter((other) => pending.has(other)) ?? [];
  const firstAwaited = (filling: Job): Job | undefined =>
    awaited(filling, 'makersOfSources')[0] ?? awaited(filling, 'drawers')[0];
  const turnOf = (filling: Job): Turn<Job> => ({ filling, displaces: awaited(filling, 'drawers') });

  const breakRing = (start: Job): Turn<Job> => {
    const path: Job[] = [];
    let filling = start;
    for (; !path.includes(filling); filling = firstAwaited(filling) ?? start) path.push(filling);
    // Pre-blends draw on no pre-blend, so some filling of the ring waits for its vessel alone.
    return path
      .slice(path.indexOf(filling))
      .filter((member) => awaited(member, 'makersOfSources').length === 0)
      .map(turnOf)
      .reduce((best, turn) => (effort(turn) < effort(best) ? turn : best));
  };

  const turns: Turn<Job>[] = [];
  for (let [first] = pending; first; [first] = pending) {
    const ready = pending.values().find((filling) => !firstAwaited(filling));
    const turn = ready ? turnOf(ready) : breakRing(first);
    turns.push(turn);
    pending.delete(turn.filling);
  }
  return turns;
}
