/** Keeps the best point so far. It alone decides whether a point is a solution. */
export interface Incumbent {
  /** Only points that cost less are still of interest. It never rises. */
  readonly cutoff: number;
  offer(point: Float64Array): void;
}

interface View {
  /** Points that cost more are of no interest to this search, whatever the cutoff. */
  readonly target?: number;
  /** From a point of the search's program to one of the incumbent's. */
  readonly expand?: (point: Float64Array) => Float64Array;
}

/** An incumbent as a narrower search sees it. */
export function viewOf(incumbent: Incumbent, { target = Infinity, expand }: View): Incumbent {
  return {
    get cutoff(): number {
      return Math.min(target, incumbent.cutoff);
    },
    offer(point): void {
      incumbent.offer(expand?.(point) ?? point);
    },
  };
}
