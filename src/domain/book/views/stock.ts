import { fromMillilitres } from '../../units.ts';
import type { Cellar } from '../cellar.ts';

/** A line of the `stock` command: litres, and a price per litre. */
export interface StockLine {
  readonly vessel: string;
  readonly lot: string | null;
  readonly volume: number;
  readonly price: number | null;
}

export function stockOf({ holdings }: Cellar): StockLine[] {
  return holdings.flatMap(({ vessel, volume, lot }) =>
    lot
      ? [{ vessel: vessel.code, lot: lot.name, volume: fromMillilitres(volume), price: lot.price }]
      : [],
  );
}
