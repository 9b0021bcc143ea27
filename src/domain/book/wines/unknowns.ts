import { sumOf } from '../../collections.ts';
import { totalShare } from '../../composition.ts';
import type { Millilitres } from '../../units.ts';
import { type Colour, SHARE_ROUNDING } from '../fields.ts';
import type { Lot } from '../ledger/lot.ts';

export interface KnownLot extends Lot {
  /** Those that it has a level of. */
  readonly analyteIds: readonly string[];
}

export interface KnownPortion {
  readonly lot: KnownLot;
  readonly volume: Millilitres;
}

/** What is known of a wine, and will not be of a blend that it goes into. */
export interface Unknowns {
  readonly colour: boolean;
  readonly price: boolean;
  /** The share of the blend whose grapes are unknown, if that is more than the wine's own. */
  readonly share: number | null;
  readonly analyteIds: readonly string[];
}

/** `portions` are the whole blend, `wine` included. `null` if nothing is lost. */
export function unknownsOf(
  wine: KnownLot,
  portions: readonly KnownPortion[],
  statedColour: Colour | null,
): Unknowns | null {
  const lots = portions.map(({ lot }) => lot);
  const unknownIn = ({ composition }: Lot): number =>
    1 - totalShare(composition.filter((part) => part.variety ?? part.vintage ?? part.origin));
  const share =
    sumOf(portions, ({ lot, volume }) => volume * unknownIn(lot)) /
    sumOf(portions, ({ volume }) => volume);
  const unknowns = {
    colour:
      wine.colour !== null && !statedColour && lots.some(({ colour }) => colour !== wine.colour),
    price: wine.price !== null && lots.some(({ price }) => price === null),
    share: share > unknownIn(wine) + SHARE_ROUNDING ? share : null,
    analyteIds: wine.analyteIds.filter((id) => lots.some((lot) => !lot.analyteIds.includes(id))),
  };
  const { colour, price, analyteIds } = unknowns;
  return colour || price || unknowns.share !== null || analyteIds.length > 0 ? unknowns : null;
}
