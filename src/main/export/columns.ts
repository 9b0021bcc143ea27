import {
  fromShownUnit,
  toShownUnit,
  type BookAnalyte,
} from '../../domain/book/analyses/analyte.ts';
import type { ExportCell, ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor } from '../../domain/language/texts.ts';
import {
  fromMillilitres,
  fromPricePerLitre,
  toMillilitres,
  toPricePerLitre,
  type Millilitres,
  type PlainNumber,
  type StoredLevel,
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

const MOST_DIGITS = 15;

/** The shortest rounding that a book would read as the same, so that 2000 gal is not 2000.0001. */
function shortest(value: number, readsBack: (rounded: number) => boolean): number {
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (readsBack(rounded)) return rounded;
  }
  return value;
}

export function levelCell(analyte: BookAnalyte, level: StoredLevel): number {
  return shortest(toShownUnit(analyte, level), (shown) => fromShownUnit(analyte, shown) === level);
}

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
      shortest(fromMillilitres(volume, unit), (shown) => toMillilitres(shown, unit) === volume),
    ),
    price: converted(priceUnit(unit), (price) =>
      shortest(fromPricePerLitre(price, unit), (shown) => toPricePerLitre(shown, unit) === price),
    ),
  };
}
