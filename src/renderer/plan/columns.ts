import type { Wording } from '../../domain/plan/wording.ts';
import { exactMillilitres, fromMillilitres } from '../../domain/units.ts';
import type { Column } from '../components/table.ts';

/** A column of litres, shown and exported in the user's unit. */
export function volumeFigures<Row>(
  { volume, volumeUnit: unit }: Wording,
  litresIn: (row: Row) => number | undefined,
): Pick<Column<Row>, 'value' | 'format' | 'exported'> {
  const inUnit = (row: Row): number | undefined => {
    const litres = litresIn(row);
    return litres && fromMillilitres(exactMillilitres(litres), unit);
  };
  return { value: litresIn, format: volume, exported: { unit, value: inUnit } };
}
