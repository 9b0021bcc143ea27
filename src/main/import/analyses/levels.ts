import type { BookAnalyte } from '../../../domain/book/analyte.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { convertUnit, unitsLike } from '../../../domain/book/units.ts';
import type { Column } from '../layout/table.ts';
import type { RowReader } from '../rows/row-reader.ts';

/** A number of an analyte's column, in the file's own unit. */
export interface Level {
  readonly value: number;
  readonly qualifier?: '<' | '>';
  /** The units that it may be in. */
  readonly units: readonly string[];
}

const isBetween = (low: number, high: number) => (value: number) => value >= low && value <= high;
const isGramsPerMillilitre = isBetween(0.7, 1.6);

/** What no wine can be outside of, whatever the unit. It catches a lost decimal mark. */
const POSSIBLE = new Map<string, (value: number) => boolean>([
  ['alcohol', isBetween(-1, 100)],
  ['ph', isBetween(0, 14)],
  ['density', (value) => isGramsPerMillilitre(value) || isGramsPerMillilitre(value / 1000)],
]);

const cannotBeNegative = ({ builtIn, unit }: BookAnalyte): boolean =>
  builtIn || unitsLike(unit).includes('g/L');

/** Instruments read slightly below zero where there is nothing; -999 is no reading at all. */
function lowestReading(analyte: BookAnalyte): number {
  if (!cannotBeNegative(analyte)) return -BOOK_LIMITS.magnitude;
  return /^[mµn]g/.test(analyte.unit) ? -20 : -2;
}

export function levelIn(
  reader: RowReader,
  column: Column,
  analyte: BookAnalyte,
  text?: string,
): Level | undefined {
  const isPossible =
    POSSIBLE.get(analyte.id) ?? isBetween(lowestReading(analyte), BOOK_LIMITS.magnitude);
  const quantity = reader.quantity(column, { text, isPossible, mayBeCensored: true });
  if (!quantity) return undefined;
  const { value, qualifier } = quantity;
  if (analyte.id === 'density' && column.unitAssumed && !quantity.unit) {
    return { value, qualifier, units: [isGramsPerMillilitre(value) ? 'g/mL' : 'kg/m³'] };
  }
  const units = reader.unitsOf(column, quantity);
  if (units.length === 0) return undefined;
  return value < 0 && cannotBeNegative(analyte)
    ? { value: 0, qualifier: '<', units }
    : { value, qualifier, units };
}

/** In the unit in which the book keeps the analyte. */
export function inBookUnit(
  reader: RowReader,
  column: Column,
  analyte: BookAnalyte,
  level: Level,
): number | undefined {
  const unit = reader.settle(column, level.units);
  return unit === undefined ? undefined : convertUnit(level.value, unit, analyte.unit);
}
