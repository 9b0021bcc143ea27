import type { Millilitres } from '../../units.ts';
import type { BookAnalyte } from '../analyses/analyte.ts';
import type { Cellar } from '../cellar.ts';
import type { Vessel } from '../ledger/vessel.ts';
import type { Order } from '../orders/order.ts';
import type { Settings } from '../settings.ts';
import type { Origin, Variety } from '../wines/vocabulary.ts';

/** What a screen needs to name the records that operations refer to, and to offer them in a form. */
export interface Directory {
  readonly settings: Settings;
  readonly vessels: readonly (Vessel & {
    readonly volume: Millilitres;
    readonly lot: string | null;
  })[];
  readonly orders: readonly Pick<Order, 'id' | 'reference' | 'status'>[];
  readonly analytes: readonly BookAnalyte[];
  readonly varieties: readonly Variety[];
  readonly origins: readonly Origin[];
}

export function directoryOf(cellar: Cellar): Directory {
  const { settings, holdings, orders, analytes, varieties, origins } = cellar;
  return {
    settings,
    vessels: holdings.map(({ vessel, volume, lot }) => ({
      ...vessel,
      volume,
      lot: lot?.name ?? null,
    })),
    orders: orders.map(({ id, reference, status }) => ({ id, reference, status })),
    analytes,
    varieties,
    origins,
  };
}
