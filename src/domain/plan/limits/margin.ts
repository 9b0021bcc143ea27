import type { Path } from '../../problem/pointer.ts';
import type { Problem, Receiver, Side } from '../../problem/schema.ts';
import { levelIn, receiversOf } from '../../problem/sources.ts';
import { tidy } from '../../units.ts';
import { toleranceOf } from '../blend.ts';
import { limitAt } from './limit.ts';

/** A margin is the part of each analyte's tolerance that it covers. */
export const MARGINS = { min: 0.01, max: 3, usual: 1 } as const;

type Range = Readonly<Partial<Record<Side, number>>>;

/** One analyte, or the two of a ratio. */
export type Terms = readonly [analyte: string] | readonly [analyte: string, over: string];

/** The true value is the predicted one times `shrink` to `grow`, give or take `slack`. */
interface Doubt {
  readonly shrink: number;
  readonly grow: number;
  readonly slack: number;
}

/** The limits of one blend on one analyte or ratio, without the margin and with it. */
export interface Guard {
  readonly blend: string;
  readonly terms: Terms;
  readonly path: Path;
  readonly stated: Range;
  readonly guarded: Range;
  /** If not, no value is sure to stay within the limits. */
  readonly hasRoom: boolean;
}

function doubtOn(problem: Problem, [analyte, over]: Terms, margin: number): Doubt {
  const levelsOf = (id: string): number[] =>
    problem.bases.flatMap((base) => levelIn(base, id) ?? []);
  const error = margin * toleranceOf(problem, analyte);
  // Levels of opposite signs cancel in a blend, and their errors need not.
  const levels = levelsOf(analyte);
  const [above, below] = [Math.max(0, ...levels), -Math.min(0, ...levels)];
  const slack = below > 0 ? (2 * error * above * below) / (above + below) : 0;
  if (over === undefined) return { shrink: 1 - error, grow: 1 + error, slack };

  const errorBelow = margin * toleranceOf(problem, over);
  const leastBelow = (1 - errorBelow) * Math.min(...levelsOf(over).filter((level) => level > 0));
  return {
    shrink: (1 - error) / (1 + errorBelow),
    grow: (1 + error) / (1 - errorBelow),
    slack: slack && slack / leastBelow,
  };
}

/** An error of 100% or more leaves nothing known of the value. */
const isBounded = ({ shrink, grow }: Doubt): boolean => shrink > 0 && grow > 0 && grow < Infinity;
const isNil = ({ shrink, grow }: Doubt): boolean => shrink === 1 && grow === 1;

const outward = (side: Side): number => (side === 'max' ? 1 : -1);

function factorAt(value: number, side: Side, { shrink, grow }: Doubt): number {
  return outward(side) * value > 0 ? grow : shrink;
}

/** Coarser than `tidy`, so that a limit that went through `worstCase` comes back as it was. */
const GUARDED_DIGITS = 10;

/** The predicted value whose worst case is the limit. */
function guard(limit: number, side: Side, doubt: Doubt): number {
  const inner = limit - outward(side) * doubt.slack;
  return Number((inner / factorAt(inner, side, doubt)).toPrecision(GUARDED_DIGITS));
}

function worstCase(value: number, side: Side, doubt: Doubt): number {
  return tidy(value * factorAt(value, side, doubt) + outward(side) * doubt.slack);
}

function guardedRange({ min, max }: Range, doubt: Doubt): Range {
  if (isNil(doubt) || !isBounded(doubt)) return {};
  return {
    ...(min !== undefined && { min: guard(min, 'min', doubt) }),
    ...(max !== undefined && { max: guard(max, 'max', doubt) }),
  };
}

/** Every limit that a margin moves. Prices, volumes and shares do not come from analyses. */
export function guardsOf(problem: Problem, margin: number): Guard[] {
  return receiversOf(problem).flatMap(({ receiver, path }) => {
    const guardOf = (keys: Path, terms: Terms, { min, max }: Range): Guard[] => {
      if (min === undefined && max === undefined) return [];
      const doubt = doubtOn(problem, terms, margin);
      if (isNil(doubt)) return [];
      const stated = { min, max };
      const guarded = guardedRange(stated, doubt);
      const hasRoom = isBounded(doubt) && (guarded.min ?? -Infinity) <= (guarded.max ?? Infinity);
      return [{ blend: receiver.id, terms, path: [...path, ...keys], stated, guarded, hasRoom }];
    };
    return [
      ...Object.entries(receiver.specs).flatMap(([id, spec]) => guardOf(['specs', id], [id], spec)),
      ...receiver.ratios.flatMap((ratio, index) =>
        guardOf(['ratios', index], [ratio.numerator, ratio.denominator], ratio),
      ),
    ];
  });
}

/**
 * The problem whose plans still meet the limits of `problem` when every analysis is off by the
 * margin, in any direction. It is valid only if every guard has room.
 */
export function withMargin(problem: Problem, margin: number): Problem {
  const tighten = <Limits extends Range>(limits: Limits, terms: Terms): Limits => ({
    ...limits,
    ...guardedRange(limits, doubtOn(problem, terms, margin)),
  });
  const guardBlend = <Blend extends Receiver>(blend: Blend): Blend => ({
    ...blend,
    specs: Object.fromEntries(
      Object.entries(blend.specs).map(([id, spec]) => [id, tighten(spec, [id])]),
    ),
    ratios: blend.ratios.map((ratio) => tighten(ratio, [ratio.numerator, ratio.denominator])),
  });
  const { preblends, targets } = problem;
  return { ...problem, preblends: preblends.map(guardBlend), targets: targets.map(guardBlend) };
}

/** Moves a value of the limit at a pointer by the margin, if the margin concerns that limit. */
const byMargin =
  (move: (value: number, side: Side, doubt: Doubt) => number) =>
  (problem: Problem, margin: number, path: string, value: number): number => {
    const limit = margin > 0 ? limitAt(problem, path) : undefined;
    if (limit?.kind !== 'spec' && limit?.kind !== 'ratio') return value;
    const terms: Terms =
      limit.kind === 'spec' ? [limit.analyte] : [limit.ratio.numerator, limit.ratio.denominator];
    const doubt = doubtOn(problem, terms, margin);
    return isNil(doubt) || !isBounded(doubt) ? value : move(value, limit.side, doubt);
  };

/** The limit to state so that, once the margin is taken off, it stands at the value. */
export const limitBehind = byMargin(worstCase);

/** Where a limit that is stated at the value stands, once the margin is taken off. */
export const limitLeftBy = byMargin(guard);

/** The widest margin, in whole percent and at most `margin`, that leaves room between all limits. */
export function widestMargin(problem: Problem, margin: number): number | undefined {
  let [fits, fails] = [0, Math.floor(tidy(100 * margin)) + 1];
  while (fails - fits > 1) {
    const middle = Math.floor((fits + fails) / 2);
    if (guardsOf(problem, middle / 100).every(({ hasRoom }) => hasRoom)) fits = middle;
    else fails = middle;
  }
  return fits > 0 ? fits / 100 : undefined;
}
