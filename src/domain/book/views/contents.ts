import { sumOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';
import type { Cellar } from '../cellar.ts';

/** How much a book holds of each kind of record that a file can bring. */
export interface BookContents {
  readonly vessels: number;
  readonly volume: Millilitres;
  readonly results: number;
  readonly lastAnalysedOn: string | null;
  readonly orders: number;
  readonly openOrders: number;
}

export function contentsOf({ holdings, results, orders }: Cellar): BookContents {
  return {
    vessels: holdings.filter(({ vessel }) => !vessel.retired).length,
    volume: sumOf(holdings, ({ volume }) => volume),
    results: results.length,
    lastAnalysedOn: results.reduce((last, { date }) => (date > last ? date : last), '') || null,
    orders: orders.length,
    openOrders: orders.filter(({ status }) => status === 'open').length,
  };
}
