import type { Wording } from '../../domain/plan/wording.ts';
import { exactMillilitres, fromMillilitres, type Litres } from '../../domain/units.ts';
import type { Column } from '../components/table.ts';

/** Shown and exported in the user's unit. */
export function volumeFigures<Row>(
  { volume, volumeUnit: unit }: Wording,
  litresIn: (row: Row) => Litres | undefined,
): Pick<Column<Row>, 'value' | 'format' | 'exported'> {
  const inUnit = (row: Row): number | undefined => {
    const litres = litresIn(row);
    return litres && fromMillilitres(exactMillilitres(litres), unit);
  };
  return { value: litresIn, format: volume, exported: { unit, value: inUnit } };
}
