import { hueOf } from '../book/analyses/hue.ts';
import type { Cellar, HeldLot } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import { unpromised } from '../book/promised.ts';
import { sumOf, type Dictionary } from '../collections.ts';
import { isStocked } from '../requirements/demand.ts';

/** No blend of some lots can lie outside their own values. */
export interface Span {
  readonly min: number;
  readonly max: number;
  /** How many lots have a value. */
  readonly lots: number;
}

/** What some of the lots in stock can give a wine. */
export interface Offer {
  readonly lots: number;
  /** Millilitres above the heels. */
  readonly volume: number;
  /** Canonical, by analyte id. */
  readonly levels: Dictionary<Span | undefined>;
  readonly price: Span | undefined;
  readonly hue: Span | undefined;
}

export type ColourOffer = Offer & { readonly colour: Colour | null };

export function offersByColour(cellar: Cellar): ColourOffer[] {
  return [...Map.groupBy(unpromised(cellar).filter(isStocked), ({ lot }) => lot.colour)].map(
    ([colour, stock]) => ({
      colour,
      ...together(stock.map(({ vessel, volume, lot }) => offerOf(lot, volume - vessel.heel))),
    }),
  );
}

/** A wine with no colour takes lots of any. */
export function offerFor(
  offers: readonly ColourOffer[],
  colour: Colour | null,
  otherColours: readonly Colour[] = [],
): Offer {
  const taken = [colour, ...otherColours];
  return together(offers.filter((offer) => colour === null || taken.includes(offer.colour)));
}

function offerOf({ readings, price }: HeldLot, aboveHeel: number): Offer {
  const only = (value: number | null): Span | undefined =>
    value !== null && Number.isFinite(value) ? { min: value, max: value, lots: 1 } : undefined;
  return {
    lots: 1,
    volume: Math.max(aboveHeel, 0),
    levels: Object.fromEntries([...readings].map(([id, { value }]) => [id, only(value)])),
    price: only(price),
    hue: only(hueOf(readings)),
  };
}

function together(offers: readonly Offer[]): Offer {
  const levels = new Map<string, Span | undefined>();
  for (const offer of offers) {
    for (const [id, span] of Object.entries(offer.levels)) {
      levels.set(id, widen(levels.get(id), span));
    }
  }
  return {
    lots: sumOf(offers, ({ lots }) => lots),
    volume: sumOf(offers, ({ volume }) => volume),
    levels: Object.fromEntries(levels),
    price: offers.map(({ price }) => price).reduce(widen, undefined),
    hue: offers.map(({ hue }) => hue).reduce(widen, undefined),
  };
}

function widen(a: Span | undefined, b: Span | undefined): Span | undefined {
  if (!a || !b) return a ?? b;
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), lots: a.lots + b.lots };
}
