import { lookUp, sumOf } from '../../domain/collections.ts';
import {
  analyteGap,
  errorOf,
  meanOf,
  toleranceOf,
  type WineOutcome,
} from '../../domain/plan/blend.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { exactly, intervalSum } from '../arithmetic/interval.ts';
import type { LinearTerm, ProgramBuilder } from '../program/builder.ts';
import { knownLevel } from './blend-limits.ts';
import type { WineModel } from './wine.ts';

export interface ErrorModel {
  /** At least the wine's error. */
  readonly error: number;
  /** At least the part of the error, before importance, that comes from the analytes. */
  readonly profileGap: number;
  /** The value of `profileGap` for a wine as it was made. */
  readonly profileGapIn: (wine: WineOutcome) => number;
  /** The wine's true error, from the transfers of a point. */
  readonly errorAt: (point: Float64Array) => number;
  /** All that it added to the program. */
  readonly variables: readonly number[];
}

/** A variable that is at least some quantity, and need never pass `largest`. */
interface Ceiling {
  readonly variable: number;
  readonly largest: number;
}

/**
 * A gap times the volume is linear in the transfers, so one product serves the whole wine:
 * the weighted sum of those "gap-litres" is at most the profile gap times the volume.
 */
export function addWineError(
  builder: ProgramBuilder,
  problem: Problem,
  wine: WineModel,
): ErrorModel {
  const { target } = wine;
  const first = builder.variableCount;
  const desires = Object.entries(target.specs).flatMap(([analyte, { desired, weight }]) =>
    desired === undefined || weight === 0 ? [] : [{ analyte, desired, weight }],
  );
  const volumeWeight = target.volume.desired === undefined ? 0 : target.volume.weight;
  const totalWeight = intervalSum([volumeWeight, ...desires.map(({ weight }) => weight)]);

  const gaps = desires.map(({ analyte, desired, weight }) => ({
    share: exactly(weight).over(totalWeight),
    ...addGapLitres(builder, wine, analyte, desired, toleranceOf(problem, analyte)),
  }));
  const largestGap = intervalSum(gaps.map(({ share, largest }) => share.times(largest))).high;
  const profileGap = builder.variable({ upper: largestGap });
  const gapLitres = gaps.map(({ share, variable }): LinearTerm => [share, variable]);
  if (target.volume.min === target.volume.max) {
    builder.atMost([...gapLitres, [-wine.largestVolume, profileGap]], 0);
  } else if (gaps.length > 0) {
    const product = builder.variable({ upper: exactly(largestGap).times(wine.largestVolume).high });
    builder.atMost([...gapLitres, [-1, product]], 0);
    builder.product({ product, left: profileGap, right: wine.volume, relation: 'atMost' });
  }

  const importance = exactly(target.importance);
  const terms: LinearTerm[] = [[importance, profileGap]];
  if (volumeWeight > 0) {
    const weight = importance.times(volumeWeight).over(totalWeight);
    terms.push([weight, addShortfall(builder, problem, wine)]);
  }
  const error = builder.variable({ upper: importance.times(exactly(largestGap).plus(1)).high });
  builder.atMost([...terms, [-1, error]], 0);

  const profileGapIn = ({ analysis }: WineOutcome): number =>
    sumOf(desires, ({ analyte, desired, weight }) => {
      const level = lookUp(analysis, analyte) ?? desired;
      return (weight * analyteGap(level, desired, toleranceOf(problem, analyte))) / totalWeight.low;
    });
  const errorAt = (point: Float64Array): number => {
    const draws = wine.streams.flatMap(({ base, litres }) =>
      point[litres] > 0 ? [{ base, volume: point[litres] }] : [],
    );
    const levels = desires.map(
      ({ analyte }) => [analyte, meanOf(draws, (base) => knownLevel(base, analyte))] as const,
    );
    return errorOf(problem, target, point[wine.volume], Object.fromEntries(levels));
  };
  return { error, profileGap, profileGapIn, errorAt, variables: builder.variablesSince(first) };
}

/** The variable stands for an analyte's gap times the volume; `largest` is for the gap alone. */
function addGapLitres(
  builder: ProgramBuilder,
  wine: WineModel,
  analyte: string,
  desired: number,
  tolerance: number,
): Ceiling {
  const deviations = wine.streams.map(({ base }) =>
    exactly(knownLevel(base, analyte)).over(desired).minus(1),
  );
  const sides = [deviations, deviations.map((deviation) => deviation.negated())]
    .map((side) => side.map((deviation) => deviation.minus(tolerance)))
    .filter((side) => side.some((excess) => excess.low > 0));
  const largest = sides.flat().reduce((most, excess) => Math.max(most, excess.high), 0);
  const variable = builder.variable({ upper: exactly(largest).times(wine.largestVolume).high });
  for (const side of sides) {
    const terms = side.map((excess, index): LinearTerm => [excess, wine.streams[index].litres]);
    builder.atMost([...terms, [-1, variable]], 0);
  }
  return { variable, largest };
}

function addShortfall(builder: ProgramBuilder, problem: Problem, wine: WineModel): number {
  const shortfall = builder.variable({ upper: 1 });
  const perLitre = exactly(1).over(wine.target.volume.desired ?? 1);
  const made: LinearTerm = [perLitre, wine.volume];
  builder.atLeast([[1, shortfall], made], exactly(1).minus(problem.volumeTolerance).low);
  return shortfall;
}
