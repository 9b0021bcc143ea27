import type { ExportCell, ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor } from '../../domain/language/texts.ts';
import {
  fromMillilitres,
  fromPricePerLitre,
  type Millilitres,
  type PlainNumber,
  type VolumeUnit,
} from '../../domain/units.ts';
import { priceUnit } from '../import/recognition/volume-units.ts';

export type ExportColumn<Item> = readonly [
  heading: string,
  cell: (item: Item) => ExportCell | undefined,
];

export function tableFrom<Item>(
  name: string,
  items: readonly Item[],
  columns: readonly ExportColumn<Item>[],
): ExportTable {
  return {
    name,
    headings: columns.map(([heading]) => heading),
    rows: items.map((item) => columns.map(([, cell]) => cell(item) ?? null)),
  };
}

export function withUnit(name: string, unit: string, language: Language): string {
  return unit === '' ? name : `${name} (${formatsFor(language).unit(unit)})`;
}

/** Enough to give the same millilitre back. */
const DECIMALS: Record<VolumeUnit, number> = { L: 3, hL: 5, gal: 4 };

type Measured<Amount> = <Item>(
  name: string,
  amount: (item: Item) => Amount | null | undefined,
) => ExportColumn<Item>;

/** Makers of columns in the user's unit. Prices come per litre. */
export function measuredIn(
  unit: VolumeUnit,
  language: Language,
): { volume: Measured<Millilitres>; price: Measured<PlainNumber> } {
  const converted =
    <Amount>(shown: string, convert: (amount: Amount) => number): Measured<Amount> =>
    (name, amount) => [
      withUnit(name, shown, language),
      (item) => {
        const value = amount(item) ?? null;
        return value === null ? null : convert(value);
      },
    ];
  return {
    volume: converted(unit, (volume) =>
      Number(fromMillilitres(volume, unit).toFixed(DECIMALS[unit])),
    ),
    price: converted(priceUnit(unit), (price) => fromPricePerLitre(price, unit)),
  };
}
