import type { Base, Receiver } from '../../domain/problem/schema.ts';
import { levelIn } from '../../domain/problem/sources.ts';
import { exactly, type Interval } from '../arithmetic/interval.ts';
import type { LinearTerm, ProgramBuilder } from '../program/builder.ts';
import type { Inflow, ModelContext } from './context.ts';
import { lowered, raised } from './widening.ts';

/**
 * A limit on the make-up of a blend, as what one litre of each source adds to an excess that must
 * not be positive. In that form it is linear in the transfers, and a blend of volume 0 meets it.
 */
export type BlendLimit = readonly Interval[];

/** The variable for the litres of one inflow. */
export interface Stream {
  readonly base: Base;
  readonly litres: number;
}

/** The problem's reader has made sure that the value is there. */
export function knownLevel(base: Base, analyte: string): number {
  const level = levelIn(base, analyte);
  if (level === undefined) throw new Error(`${base.id} has no value of ${analyte}`);
  return level;
}

/** The limits of a blend that some mix of its sources could break. */
export function blendLimitsOf(
  { rules }: ModelContext,
  receiver: Receiver,
  inflows: readonly Inflow[],
): BlendLimit[] {
  const ranges = rules.flatMap((rule) => rule.rangesOf?.(receiver) ?? []);
  const limits: BlendLimit[] = [];
  for (const { min, max, amount, per, scale } of ranges) {
    const over = (bound: number): BlendLimit =>
      inflows.map((one) => exactly(amount(one)).minus(exactly(bound).times(per?.(one) ?? 1)));
    if (min !== undefined) limits.push(over(lowered(min, scale)).map((excess) => excess.negated()));
    if (max !== undefined) limits.push(over(raised(max, scale)));
  }
  return limits.filter((limit) => limit.some((excess) => excess.low > 0));
}

/** `amounts` are the variables for the sources, in litres or as shares. */
export function addLimits(
  builder: ProgramBuilder,
  limits: readonly BlendLimit[],
  amounts: readonly number[],
): void {
  for (const limit of limits) {
    const terms = limit.map((excess, index): LinearTerm => [excess, amounts[index]]);
    builder.atMost(terms, 0);
  }
}

/** For each source, the most of the blend that it can be, even beside its best counterweight. */
export function largestShares(limits: readonly BlendLimit[], count: number): number[] {
  const shares = new Array<number>(count).fill(1);
  for (const limit of limits) {
    const relief = limit.reduce((most, excess) => Math.max(most, -excess.low), 0);
    limit.forEach(({ low: excess }, source) => {
      if (excess <= 0) return;
      const share = exactly(relief).over(exactly(relief).plus(excess)).high;
      if (share < shares[source]) shares[source] = share;
    });
  }
  return shares;
}
