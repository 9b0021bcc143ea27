/** What one solver made of one problem. */
export interface Result {
  /** Whether it closed the gap, or showed that there is no plan, within the time limit. */
  readonly isProved: boolean;
  /** `Infinity` without a plan. */
  readonly objective: number;
  /** `-Infinity` without a bound, and `Infinity` if there can be no plan. */
  readonly bound: number;
  readonly seconds: number;
}

export interface OwnResult extends Result {
  readonly status: string;
  readonly secondsToFirstPlan?: number;
  readonly nodes: number;
  /** The peak of the whole process, Node included. */
  readonly megabytes: number;
}

/** Relative for values above 1. */
const AGREEMENT = 1e-6;

/** Whether one solver's plan is better than the other's bound allows. */
function beats(plan: Result, { bound }: Result): boolean {
  return bound - plan.objective > AGREEMENT * Math.max(1, Math.abs(plan.objective));
}

export function disagreementsOf(own: Result, peer: Result): string[] {
  return [
    beats(peer, own) && `our bound ${own.bound} is above its plan ${peer.objective}`,
    beats(own, peer) && `our plan ${own.objective} is under its bound ${peer.bound}`,
  ].filter((sentence) => sentence !== false);
}

/** Our results beside one peer's, on the problems that it was given. */
export function summaryOf(pairs: { own: Result; peer: Result }[]) {
  const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
  const ratios = pairs.map(({ own, peer }) => peer.seconds / own.seconds);
  return {
    meanRatio: Math.exp(total(ratios.map(Math.log)) / ratios.length),
    leastRatio: Math.min(...ratios),
    ownSeconds: total(pairs.map(({ own }) => own.seconds)),
    peerSeconds: total(pairs.map(({ peer }) => peer.seconds)),
    ownStopped: pairs.filter(({ own }) => !own.isProved).length,
    peerStopped: pairs.filter(({ peer }) => !peer.isProved).length,
  };
}
