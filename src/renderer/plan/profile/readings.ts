import { lookUp } from '../../../domain/collections.ts';
import { typeset } from '../../../domain/language/formats.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import { pointerTo } from '../../../domain/problem/pointer.ts';
import { PRICE, type Problem } from '../../../domain/problem/schema.ts';
import { basesReaching, levelIn } from '../../../domain/problem/sources.ts';
import { scaleFor, type AskedLevels, type AxisScale } from './scale.ts';

export const MARKS = ['min', 'desired', 'max'] as const;
export type AxisMark = (typeof MARKS)[number];

/** One analyte of a wine, beside what is asked of it. */
export interface ProfileLine extends AskedLevels {
  readonly analyte: string;
  readonly unit?: string;
  /** The JSON Pointer of its spec, which the problem need not have. */
  readonly path: string;
  readonly weight: number;
  readonly obtained?: number;
  /** In the plan before the last change. */
  readonly former?: number;
  /** Absent when nothing is asked, and nothing was. */
  readonly scale?: AxisScale;
}

export type AxisReading = ProfileLine & { readonly scale: AxisScale };

/** The same wines, at three stages of adjustment. */
interface Stages {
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
): ProfileLine[] {
  const ordered = original.targets[index];
  if (!ordered) return [];
  const tanks = basesReaching(original, ordered);
  const analytes = [...original.analytes, { id: PRICE, tolerance: 0, unit: undefined }];
  const isOrdered = ({ id }: { id: string }): number => Number(Object.hasOwn(ordered.specs, id));

  return analytes
    .sort((a, b) => isOrdered(b) - isOrdered(a))
    .flatMap(({ id, unit, tolerance }) => {
      const askedIn = (problem: Problem): AskedLevels & { weight: number } => ({
        tolerance,
        weight: 1,
        ...lookUp(problem.targets[index]?.specs, id),
      });
      const [first, asked] = [askedIn(original), askedIn(current)];
      const tankLevels = tanks.flatMap((base) => levelIn(base, id) ?? []);
      const isAsked = marksOf(first).length + marksOf(asked).length > 0;
      if (!isAsked && tankLevels.length === 0) return [];
      const known = tankLevels.length > 0 ? tankLevels : marksOf(askedIn(steady));
      return {
        ...asked,
        analyte: id,
        unit: unit && typeset(unit),
        path: pointerTo(['targets', index, 'specs', id]),
        obtained: lookUp(wine?.analysis, id),
        former: lookUp(formerWine?.analysis, id),
        scale: isAsked ? scaleFor(first, known, marksOf(askedIn(steady))) : undefined,
      };
    });
}

const marksOf = (asked: AskedLevels): number[] => MARKS.flatMap((mark) => asked[mark] ?? []);

/** The positions between which a level counts as the desired one. */
export function bandOf({ desired, tolerance, scale }: AxisReading): [number, number] | undefined {
  if (desired === undefined) return undefined;
  return [scale.positionOf(desired * (1 - tolerance)), scale.positionOf(desired * (1 + tolerance))];
}

/** Where a mark that is dragged to a position lands: never past the other limit. */
export function draggedLevel(axis: AxisReading, mark: AxisMark, position: number): number {
  const level = axis.scale.levelAt(position);
  if (mark === 'min') return Math.min(level, axis.max ?? Infinity);
  return mark === 'max' ? Math.max(level, axis.min ?? -Infinity) : level;
}

/** A price is no part of a profile. */
export function axesOf(readings: readonly ProfileLine[]): AxisReading[] {
  return readings.filter(
    (reading): reading is AxisReading => reading.scale !== undefined && reading.analyte !== PRICE,
  );
}

/** Fewer axes make no shape, and more cannot be read: they are laid flat instead. */
export const makeRadar = (axes: readonly AxisReading[]): boolean =>
  axes.length >= 3 && axes.length <= 40;
