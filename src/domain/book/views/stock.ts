import { fromMillilitres, type Litres } from '../../units.ts';
import type { Cellar } from '../cellar.ts';

/** A line of the `stock` command. The price is per litre. */
export interface StockLine {
  readonly vessel: string;
  readonly lot: string | null;
  readonly volume: Litres;
  readonly price: number | null;
}

export function stockOf({ holdings }: Cellar): StockLine[] {
  return holdings.flatMap(({ vessel, volume, lot }) =>
    lot
      ? [{ vessel: vessel.code, lot: lot.name, volume: fromMillilitres(volume), price: lot.price }]
      : [],
  );
}
