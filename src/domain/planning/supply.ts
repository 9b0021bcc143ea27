import { hueOf } from '../book/analyses/hue.ts';
import type { Cellar, HeldLot } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import { unpromised } from '../book/promised.ts';
import { sumOf, type Dictionary } from '../collections.ts';
import { isStocked } from '../requirements/demand.ts';
import { minus, type Millilitres, type StoredLevel } from '../units.ts';

/** No blend of some lots can lie outside their own values. */
export interface Span<Value extends number = number> {
  readonly min: Value;
  readonly max: Value;
  /** How many lots have a value. */
  readonly lots: number;
}

/** What some of the lots in stock can give a wine. */
export interface Supply {
  readonly lots: number;
  /** Above the heels. */
  readonly volume: Millilitres;
  /** By analyte id. */
  readonly levels: Dictionary<Span<StoredLevel> | undefined>;
  readonly price: Span | undefined;
  readonly hue: Span | undefined;
}

type ColourSupply = Supply & { readonly colour: Colour | null };

export function supplyByColour(cellar: Cellar): ColourSupply[] {
  return [...Map.groupBy(unpromised(cellar).filter(isStocked), ({ lot }) => lot.colour)].map(
    ([colour, stock]) => ({
      colour,
      ...together(
        stock.map(({ vessel, volume, lot }) => supplyOf(lot, minus(volume, vessel.heel))),
      ),
    }),
  );
}

/** A wine with no colour takes lots of any. */
export function supplyFor(
  supplies: readonly ColourSupply[],
  colour: Colour | null,
  otherColours: readonly Colour[] = [],
): Supply {
  const taken = [colour, ...otherColours];
  return together(supplies.filter((supply) => colour === null || taken.includes(supply.colour)));
}

function supplyOf({ readings, price }: HeldLot, aboveHeel: Millilitres): Supply {
  const only = <Value extends number>(value: Value | null): Span<Value> | undefined =>
    value !== null && Number.isFinite(value) ? { min: value, max: value, lots: 1 } : undefined;
  return {
    lots: 1,
    volume: Math.max(aboveHeel, 0),
    levels: Object.fromEntries([...readings].map(([id, { value }]) => [id, only(value)])),
    price: only(price),
    hue: only(hueOf(readings)),
  };
}

function together(supplies: readonly Supply[]): Supply {
  const levels = new Map<string, Span<StoredLevel> | undefined>();
  for (const supply of supplies) {
    for (const [id, span] of Object.entries(supply.levels)) {
      levels.set(id, widen(levels.get(id), span));
    }
  }
  return {
    lots: sumOf(supplies, ({ lots }) => lots),
    volume: sumOf(supplies, ({ volume }) => volume),
    levels: Object.fromEntries(levels),
    price: supplies.map(({ price }) => price).reduce(widen, undefined),
    hue: supplies.map(({ hue }) => hue).reduce(widen, undefined),
  };
}

function widen<Value extends number>(
  a: Span<Value> | undefined,
  b: Span<Value> | undefined,
): Span<Value> | undefined {
  if (!a || !b) return a ?? b;
  return {
    min: b.min < a.min ? b.min : a.min,
    max: b.max > a.max ? b.max : a.max,
    lots: a.lots + b.lots,
  };
}
