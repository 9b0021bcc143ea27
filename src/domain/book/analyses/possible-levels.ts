import { unitsLike } from '../../units.ts';
import { BOOK_LIMITS } from '../fields.ts';
import type { BookAnalyte } from './analyte.ts';

const isBetween = (low: number, high: number) => (value: number) => value >= low && value <= high;
export const isGramsPerMillilitre = isBetween(0.7, 1.6);

const POSSIBLE = new Map<string, (value: number) => boolean>([
  ['alcohol', isBetween(-1, 100)],
  ['ph', isBetween(0, 14)],
  ['density', (value) => isGramsPerMillilitre(value) || isGramsPerMillilitre(value / 1000)],
]);

export const cannotBeNegative = ({ builtIn, unit }: BookAnalyte): boolean =>
  builtIn || unitsLike(unit).includes('g/L');

/** Instruments read slightly below zero where there is nothing; -999 is no reading at all. */
function lowestReading(analyte: BookAnalyte): number {
  if (!cannotBeNegative(analyte)) return -BOOK_LIMITS.magnitude;
  return /^[mµn]g/.test(analyte.unit) ? -20 : -2;
}

/** What no wine can be outside of, whatever the unit. It catches a lost decimal mark. */
export function possibleLevels(analyte: BookAnalyte): (value: number) => boolean {
  return POSSIBLE.get(analyte.id) ?? isBetween(lowestReading(analyte), BOOK_LIMITS.magnitude);
}
