import { lookUp } from '../../../domain/collections.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import { PRICE, type Problem, type Target } from '../../../domain/problem/schema.ts';
import { levelIn, sourcesOf } from '../../../domain/problem/sources.ts';
import { scaleFor, type Wish } from './scale.ts';

/** Positions on an analyte's axis; see `Scale`. */
export interface Axis {
  readonly obtained: number;
  readonly min?: number;
  readonly max?: number;
  readonly desired?: number;
  readonly band?: readonly [low: number, high: number];
}

/** One analyte of a wine, beside what was asked of it. */
export interface Reading extends Wish {
  readonly analyte: string;
  readonly unit?: string;
  readonly obtained: number;
  /** Absent when nothing was asked. */
  readonly axis?: Axis;
}

export type AxisReading = Reading & { readonly axis: Axis };

/** Every known level of the wine, in the problem's order, and its price if that is limited. */
export function readingsOf(problem: Problem, target: Target, wine: WineOutcome): Reading[] {
  const sources = sourcesOf(problem, target);
  const price = lookUp(target.specs, PRICE) ? [{ id: PRICE, tolerance: 0, unit: undefined }] : [];
  return [...problem.analytes, ...price].flatMap(({ id, unit, tolerance }) => {
    const obtained = lookUp(wine.analysis, id);
    if (obtained === undefined) return [];
    const { min, max, desired } = lookUp(target.specs, id) ?? {};
    const wish = { min, max, desired, tolerance };
    const tankLevels = sources.flatMap(({ base }) => levelIn(base, id) ?? []);
    return { ...wish, analyte: id, unit, obtained, axis: axisOf(wish, obtained, tankLevels) };
  });
}

function axisOf(wish: Wish, obtained: number, tankLevels: readonly number[]): Axis | undefined {
  const { min, max, desired, tolerance } = wish;
  if ((min ?? max ?? desired) === undefined) return undefined;
  const scale = scaleFor(wish, tankLevels);
  const place = (level?: number): number | undefined =>
    level === undefined ? undefined : scale(level);
  return {
    obtained: scale(obtained),
    min: place(min),
    max: place(max),
    desired: place(desired),
    band:
      desired === undefined
        ? undefined
        : [scale(desired * (1 - tolerance)), scale(desired * (1 + tolerance))],
  };
}

const FEWEST_AXES = 3;
const MOST_AXES = 40;

/** The axes of the radar, or none where too few make no shape and too many cannot be read. */
export function radarAxes(readings: readonly Reading[]): AxisReading[] {
  const axes = readings.filter(
    (reading): reading is AxisReading => reading.axis !== undefined && reading.analyte !== PRICE,
  );
  return axes.length >= FEWEST_AXES && axes.length <= MOST_AXES ? axes : [];
}
