import { typeset } from '../../../domain/language/formats.ts';
import { lookUp } from '../../../domain/collections.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import { pointerTo } from '../../../domain/problem/pointer.ts';
import { PRICE, type Problem } from '../../../domain/problem/schema.ts';
import { basesReaching, levelIn } from '../../../domain/problem/sources.ts';
import { type Scale, scaleFor, type Wish } from './scale.ts';

export const MARKS = ['min', 'desired', 'max'] as const;
export type Mark = (typeof MARKS)[number];

/** One analyte of a wine, beside what is asked of it. */
export interface Reading extends Wish {
  readonly analyte: string;
  readonly unit?: string;
  /** The JSON Pointer of its spec, which the problem need not have. */
  readonly path: string;
  readonly weight: number;
  readonly obtained?: number;
  /** In the plan before the last change. */
  readonly former?: number;
  /** Absent when nothing is asked, and nothing was. */
  readonly scale?: Scale;
}

export type AxisReading = Reading & { readonly scale: Scale };

/** The same wines, at three stages of adjustment. */
export interface Stages {
  readonly original: Problem;
  /** Before the drag that is under way, if one is. */
  readonly steady: Problem;
  readonly current: Problem;
}

/**
 * Every analyte that a wine's tanks have, and its price. Those that were asked for come first, in
 * an order that no adjustment changes.
 */
export function readingsOf(
  { original, steady, current }: Stages,
  index: number,
  wine?: WineOutcome,
  formerWine?: WineOutcome,
): Reading[] {
  const ordered = original.targets[index];
  if (!ordered) return [];
  const tanks = basesReaching(original, ordered);
  const analytes = [...original.analytes, { id: PRICE, tolerance: 0, unit: undefined }];
  const isOrdered = ({ id }: { id: string }): number => Number(Object.hasOwn(ordered.specs, id));

  return analytes
    .sort((a, b) => isOrdered(b) - isOrdered(a))
    .flatMap(({ id, unit, tolerance }) => {
      const wishIn = (problem: Problem): Wish & { weight: number } => ({
        tolerance,
        weight: 1,
        ...lookUp(problem.targets[index]?.specs, id),
      });
      const [first, wish] = [wishIn(original), wishIn(current)];
      const tankLevels = tanks.flatMap((base) => levelIn(base, id) ?? []);
      const isAsked = marksOf(first).length + marksOf(wish).length > 0;
      if (!isAsked && tankLevels.length === 0) return [];
      const known = tankLevels.length > 0 ? tankLevels : marksOf(wishIn(steady));
      return {
        ...wish,
        analyte: id,
        unit: unit && typeset(unit),
        path: pointerTo(['targets', index, 'specs', id]),
        obtained: lookUp(wine?.analysis, id),
        former: lookUp(formerWine?.analysis, id),
        scale: isAsked ? scaleFor(first, known, marksOf(wishIn(steady))) : undefined,
      };
    });
}

const marksOf = (wish: Wish): number[] => MARKS.flatMap((mark) => wish[mark] ?? []);

/** The positions between which a level counts as the desired one. */
export function bandOf({ desired, tolerance, scale }: AxisReading): [number, number] | undefined {
  if (desired === undefined) return undefined;
  return [scale.positionOf(desired * (1 - tolerance)), scale.positionOf(desired * (1 + tolerance))];
}

/** Where a mark that is dragged to a position lands: never past the other limit. */
export function draggedLevel(axis: AxisReading, mark: Mark, position: number): number {
  const level = axis.scale.levelAt(position);
  if (mark === 'min') return Math.min(level, axis.max ?? Infinity);
  return mark === 'max' ? Math.max(level, axis.min ?? -Infinity) : level;
}

/** A price is no part of a profile. */
export function axesOf(readings: readonly Reading[]): AxisReading[] {
  return readings.filter(
    (reading): reading is AxisReading => reading.scale !== undefined && reading.analyte !== PRICE,
  );
}

/** Fewer axes make no shape, and more cannot be read: they are laid flat instead. */
export const makeRadar = (axes: readonly AxisReading[]): boolean =>
  axes.length >= 3 && axes.length <= 40;
