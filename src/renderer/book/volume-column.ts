import { sumOf } from '../../domain/collections.ts';
import type { Millilitres } from '../../domain/units.ts';
import type { Column } from '../components/table.ts';
import { units } from './units.ts';

/** Shown and exported in the user's unit. With `totalled`, it adds those rows up. */
export function volumeColumn<Row>(
  heading: string,
  millilitres: (row: Row) => Millilitres | undefined,
  totalled?: readonly Row[],
): Column<Row> {
  const scale = units.volumeScale;
  const shown = (row: Row): number | undefined => {
    const volume = millilitres(row);
    return volume === undefined ? undefined : scale.toShown(volume);
  };
  return {
    heading,
    value: millilitres,
    format: (volume: Millilitres) => units.volume(volume),
    exported: { unit: scale.unit, value: shown },
    total: totalled && units.volume(sumOf(totalled, (row) => millilitres(row) ?? 0)),
  };
}

/** A volume gained or lost. */
export function changeColumn<Row>(
  heading: string,
  millilitres: (row: Row) => Millilitres | undefined,
): Column<Row> {
  return {
    ...volumeColumn(heading, millilitres),
    format: (change: Millilitres) => units.change(change),
  };
}
