import { differingParts, matchingParts, type Part } from '../../domain/composition.ts';
import type { Base, Receiver } from '../../domain/problem/schema.ts';
import { levelIn } from '../../domain/problem/sources.ts';
import { exactly, intervalSum, type Interval } from '../arithmetic/interval.ts';
import type { ProgramBuilder, Term } from '../program/builder.ts';
import { lowered, raised } from './widening.ts';

/**
 * A limit on the make-up of a blend, as what one litre of each source adds to an excess that must
 * not be positive. In that form it is linear in the transfers, and a blend of volume 0 meets it.
 */
export type BlendLimit = readonly Interval[];

/** A base's wine on its way into a blend, `from` that base itself or from a pre-blend. */
export interface Inflow {
  readonly base: Base;
  readonly from: string;
}

/** The variable for the litres of one inflow. */
export interface Stream {
  readonly base: Base;
  readonly litres: number;
}

type Property = (source: Inflow) => Interval | number;

/** The problem's reader has made sure that the value is there. */
export function knownLevel(base: Base, analyte: string): number {
  const level = levelIn(base, analyte);
  if (level === undefined) throw new Error(`${base.id} has no value of ${analyte}`);
  return level;
}

/** The limits of a blend that some mix of its sources could break. */
export function blendLimitsOf(receiver: Receiver, sources: readonly Inflow[]): BlendLimit[] {
  const limits: BlendLimit[] = [];
  const excessOver = (limit: number, amount: Property, per: Property = () => 1): BlendLimit =>
    sources.map((source) => exactly(amount(source)).minus(exactly(limit).times(per(source))));
  const atMost = (
    max: number | undefined,
    amount: Property,
    per?: Property,
    scale?: number,
  ): void => {
    if (max !== undefined) limits.push(excessOver(raised(max, scale), amount, per));
  };
  const atLeast = (
    min: number | undefined,
    amount: Property,
    per?: Property,
    scale?: number,
  ): void => {
    if (min === undefined) return;
    limits.push(excessOver(lowered(min, scale), amount, per).map((excess) => excess.negated()));
  };
  const level =
    (analyte: string): Property =>
    ({ base }) =>
      knownLevel(base, analyte);
  const total = (parts: Part[]): Interval => intervalSum(parts.map((part) => part.share));

  for (const [analyte, { min, max }] of Object.entries(receiver.specs)) {
    atLeast(min, level(analyte));
    atMost(max, level(analyte));
  }
  for (const { numerator, denominator, min, max } of receiver.ratios) {
    atLeast(min, level(numerator), level(denominator));
    atMost(max, level(numerator), level(denominator));
  }
  for (const rule of receiver.shares) {
    const surely: Property = ({ base }) => total(matchingParts(base.composition, rule));
    const possibly: Property = ({ base }) =>
      exactly(1).minus(total(differingParts(base.composition, rule)));
    atLeast(rule.min, surely, undefined, 1);
    atMost(rule.max, possibly, undefined, 1);
  }
  for (const [id, rule] of Object.entries(receiver.sources ?? {})) {
    const isOwn: Property = ({ from }) => (from === id ? 1 : 0);
    atLeast(rule.minShare, isOwn, undefined, 1);
    atMost(rule.maxShare, isOwn, undefined, 1);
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
    builder.atMost(
      limit.map((excess, index): Term => [excess, amounts[index]]),
      0,
    );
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
