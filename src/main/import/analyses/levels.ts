import type { BookAnalyte } from '../../../domain/book/analyte.ts';
import {
  cannotBeNegative,
  isGramsPerMillilitre,
  possibleLevels,
} from '../../../domain/book/possible-levels.ts';
import { convertUnit } from '../../../domain/book/units.ts';
import type { Column } from '../layout/table.ts';
import type { RowReader } from '../rows/row-reader.ts';

/** A number of an analyte's column, in the file's own unit. */
export interface Level {
  readonly value: number;
  readonly qualifier?: '<' | '>';
  /** The units that it may be in. */
  readonly units: readonly string[];
}

export function levelIn(
  reader: RowReader,
  column: Column,
  analyte: BookAnalyte,
  text?: string,
): Level | undefined {
  const isPossible = possibleLevels(analyte);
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
