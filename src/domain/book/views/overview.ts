import { sumOf } from '../../collections.ts';
import { sharesBy, type Trait, type TraitShare } from '../../composition.ts';
import type { Millilitres } from '../../units.ts';
import type { Cellar, HeldLot, Holding } from '../cellar.ts';
import type { Lot } from '../ledger/lot.ts';
import type { Settings } from '../settings.ts';

interface LotSummary extends Omit<Lot, 'composition'> {
  /** The largest few of each. */
  readonly varieties: readonly TraitShare[];
  readonly vintages: readonly TraitShare[];
  readonly origins: readonly TraitShare[];
  /** The day of its latest result, if it has any. */
  readonly analysedOn: string | null;
}

export interface Overview {
  readonly settings: Settings;
  readonly vessels: readonly (Omit<Holding, 'lot'> & { readonly lot: LotSummary | null })[];
  /** Of the vessels that are in use. */
  readonly totals: { readonly volume: Millilitres; readonly capacity: Millilitres };
  readonly openOrders: number;
}

const SHARES_SHOWN = 4;

export function overviewOf({ settings, holdings, orders, lineage }: Cellar): Overview {
  const traits = lineage.separateTraits(holdings.flatMap(({ lot }) => lot?.descent ?? []));
  const largest = ({ descent }: HeldLot, trait: Trait): TraitShare[] =>
    sharesBy(traits.get(descent) ?? [], trait).slice(0, SHARES_SHOWN);
  const inUse = holdings.filter(({ vessel }) => !vessel.retired);
  return {
    settings,
    vessels: holdings.map(({ vessel, volume, lot }) => ({
      vessel,
      volume,
      lot: lot && {
        name: lot.name,
        colour: lot.colour,
        price: lot.price,
        varieties: largest(lot, 'variety'),
        vintages: largest(lot, 'vintage'),
        origins: largest(lot, 'origin'),
        analysedOn:
          [...lot.readings.values()]
            .map((reading) => reading.measuredOn)
            .sort()
            .at(-1) ?? null,
      },
    })),
    totals: {
      volume: sumOf(inUse, ({ volume }) => volume),
      capacity: sumOf(inUse, ({ vessel }) => vessel.capacity),
    },
    openOrders: orders.filter(({ status }) => status === 'open').length,
  };
}
