import type { Field } from '../../../domain/import/fields.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import { columnOf, type FileColumn } from './table.ts';

/** The column of `field` on one side of another. */
function beside(
  columns: readonly FileColumn[],
  { index }: FileColumn,
  field: Field,
  sides: readonly number[],
): FileColumn | undefined {
  return columns.find((other) => other.role === field && sides.includes(other.index - index));
}

/** Links each column of numbers to the columns that give its unit and its sign, row by row. */
export function withCompanions(columns: readonly FileColumn[]): FileColumn[] {
  const firstSign = columnOf({ columns }, 'qualifier');
  const firstLevel = columns.find(({ analyte }) => analyte);
  const signSide = firstSign && firstLevel && firstSign.index < firstLevel.index ? -1 : 1;
  const ownUnit = (column: FileColumn): FileColumn | undefined =>
    beside(columns, column, 'unit', [1]);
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
