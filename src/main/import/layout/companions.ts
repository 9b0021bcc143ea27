import type { Field } from '../../../domain/import/fields.ts';
import { isPrice, isVolume } from './quantities.ts';
import { type Column, columnOf } from './table.ts';

/** The column of `field` on one side of another. */
function beside(
  columns: readonly Column[],
  { index }: Column,
  field: Field,
  sides: readonly number[],
): Column | undefined {
  return columns.find((other) => other.role === field && sides.includes(other.index - index));
}

/** Links each column of numbers to the columns that give its unit and its sign, row by row. */
export function withCompanions(columns: readonly Column[]): Column[] {
  const firstSign = columnOf({ columns }, 'qualifier');
  const firstLevel = columns.find(({ analyte }) => analyte);
  const signSide = firstSign && firstLevel && firstSign.index < firstLevel.index ? -1 : 1;
  const ownUnit = (column: Column): Column | undefined => beside(columns, column, 'unit', [1]);
  const takenByOthers = columns
    .filter(({ role, analyte }) => analyte !== undefined || isPrice(role))
    .map(ownUnit);
  const ofVolumes = columns.find((each) => each.role === 'unit' && !takenByOthers.includes(each));

  return columns.map((column) => {
    if (isVolume(column.role)) return { ...column, unitFrom: ownUnit(column) ?? ofVolumes };
    if (isPrice(column.role)) return { ...column, unitFrom: ownUnit(column) };
    if (!column.analyte) return column;
    const signFrom = beside(columns, column, 'qualifier', [signSide]);
    const unitFrom = beside(columns, column, 'unit', signFrom && signSide > 0 ? [1, 2] : [1]);
    return { ...column, unitFrom, signFrom };
  });
}
