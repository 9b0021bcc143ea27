import type { Cellar, HeldLot } from '../../book/cellar.ts';
import { meaningOf } from '../../book/ledger/operation-kinds.ts';
import type { Order } from '../../book/orders/order.ts';
import {
  isRackedOff,
  vesselMoves,
  whereaboutsOf,
  type Load,
  type Whereabouts,
} from '../../book/orders/whereabouts.ts';
import { filledFor } from '../../book/promised.ts';
import { cached } from '../../collections.ts';
import type { Requirement } from '../../requirements/requirement.ts';
import { requirementsOf } from '../../requirements/requirements.ts';
import { fromMillilitres, minus, type Millilitres } from '../../units.ts';
import { departuresOf, worstFirst, type Departure, type Unchecked } from '../../verdict/judge.ts';
import { heldWine, type JudgedWine } from '../../verdict/judged-wine.ts';
import { departedLot } from './departed-lot.ts';
import { volumeOf } from './steps.ts';

/** The part of a wine that a finding is about. All is `null` for the wine as a whole. */
export interface WinePart {
  readonly vesselId: number | null;
  readonly vessel: string | null;
  /** Set for a load, which is judged as it was when it left. */
  readonly leftOn: string | null;
}

/** An order's wine against the order and the law as the book has them now. Worst news first. */
export interface OrderVerdict {
  /** In its vessels, still to be pumped and gone. Once dispatched, its loads alone. */
  readonly volume: Millilitres;
  readonly departures: readonly (Departure & WinePart)[];
  readonly unchecked: readonly (Unchecked & WinePart)[];
}

/** Some wine, with no volume of its own to be judged. */
export interface Parcel {
  readonly volume: Millilitres;
  readonly wine: JudgedWine;
}

export interface PlacedParcel extends Parcel {
  readonly vesselId: number;
  readonly leftOn?: string;
}

const WHOLE: WinePart = { vesselId: null, vessel: null, leftOn: null };

export const leastOf = ({ volume }: Order): Millilitres =>
  volume.min ?? volume.desired ?? volume.max ?? 0;

export function wineOfOrder(cellar: Cellar, { id, status }: Order): Whereabouts {
  const wine = whereaboutsOf(cellar, id, filledFor(cellar.reservations, id));
  // What a closed order has left in its vessels is stock again.
  return status === 'dispatched' || status === 'cancelled' ? { ...wine, held: [] } : wine;
}

/** What a sheet knows of an order's wine, beyond its loads and its finished vessels. */
interface FromSheet {
  /** Wine that is still to come, or whose leaving no load records. */
  readonly unlisted: readonly PlacedParcel[];
  /** What the wine to come will take from a vessel. */
  readonly drawnFrom?: (vesselId: number) => Millilitres;
  readonly sources: number | undefined;
}

export function verdictOnOrder(
  cellar: Cellar,
  order: Order,
  { unlisted, drawnFrom = () => 0, sources }: FromSheet,
): OrderVerdict {
  const { held, loads, heels } = wineOfOrder(cellar, order);
  const inVessels = held.flatMap(({ vessel, volume: level }) => {
    const vesselId = vessel.id;
    const { lot } = cellar.holdings.find((holding) => holding.vessel.id === vesselId) ?? {};
    const volume = minus(level, drawnFrom(vesselId));
    const isCounted = unlisted.some((parcel) => parcel.vesselId === vesselId);
    const isMovedOn = isRackedOff(vessel, level, volume);
    return lot && !isCounted && !isMovedOn ? { vesselId, volume, wine: heldWine(cellar, lot) } : [];
  });
  const parcels = [...inVessels, ...unlisted, ...loads.flatMap((load) => parcelOf(cellar, load))];
  const volume = volumeOf(parcels);
  // A wine is made with its heel, which no load can take.
  const least = leastOf(order);
  const counted = volume < least && volume + heels >= least ? least : volume;
  return {
    volume,
    ...judge(cellar, order, parcels, { volume: fromMillilitres(counted), sources }),
  };
}

/** Wine that is about to leave, or whose leaving is being entered late or corrected. */
export interface Leaving {
  readonly date: string;
  readonly draws: readonly { readonly vesselId: number; readonly volume: Millilitres }[];
  /** The load that is being corrected. */
  readonly operationId?: number;
}

/** What stands against a load: its own wine on its day, and what `made` says of the whole wine. */
export function verdictOnLoad(
  cellar: Cellar,
  order: Order,
  { date, draws, operationId }: Leaving,
  made: OrderVerdict | null,
): OrderVerdict {
  const parcels = draws.flatMap(({ vesselId, volume }) => {
    const next = vesselMoves(cellar.entries, vesselId).find(
      ({ entry: { operation } }) =>
        meaningOf(operation).wine !== 'foundThere' &&
        (operation.date > date || (operation.id === operationId && operation.date === date)),
    );
    const lot = departedLot(cellar, vesselId, date, next?.entry);
    return lot ? { vesselId, volume, wine: heldWine(cellar, lot) } : [];
  });
  const others = wineOfOrder(cellar, order).loads.filter(
    ({ entry }) => entry.operation.id !== operationId,
  );
  const volume = volumeOf([...others, ...draws]);
  const own = judge(cellar, order, parcels, { volume: fromMillilitres(volume) });
  const ofWhole = made?.departures.filter(({ vesselId }) => vesselId === null) ?? [];
  // More loads may follow, so this one can only make the order too large.
  const isTold = ofWhole.some(({ kind }) => kind === 'volume');
  const departures = own.departures.filter(
    (departure) => departure.kind !== 'volume' || (departure.side === 'max' && !isTold),
  );
  return {
    volume,
    departures: [...departures, ...ofWhole].sort(worstFirst),
    unchecked: own.unchecked,
  };
}

/** A claim that cannot be checked needs one too, since the label may not make it. */
export const needsYes = (found: Departure | Unchecked): boolean =>
  !('lacks' in found) || found.source === 'label';

export function needsYesToLeave({ departures, unchecked }: OrderVerdict): boolean {
  return [...departures, ...unchecked].some(needsYes);
}

function judge(
  cellar: Cellar,
  order: Order,
  parcels: readonly PlacedParcel[],
  whole: Pick<JudgedWine, 'volume' | 'sources'>,
): Omit<OrderVerdict, 'volume'> {
  const requirements = requirementsOf(cellar, order);
  const isOfWhole = ({ kind }: Requirement): boolean => kind === 'volume' || kind === 'sources';
  const anyWine = { composition: [], levels: {}, price: null, colours: [], fromRedAndWhite: false };
  const judgements = [
    { part: WHOLE, ...departuresOf(requirements.filter(isOfWhole), { ...anyWine, ...whole }) },
    ...parcels
      .filter(({ volume }) => volume > 0)
      .map(({ vesselId, leftOn = null, wine }) => {
        const vessel = cellar.vessels.find(({ id }) => id === vesselId)?.code ?? null;
        return { part: { vesselId, vessel, leftOn }, ...departuresOf(requirements, wine) };
      }),
  ];
  return {
    departures: judgements
      .flatMap(({ part, departures }) => departures.map((found) => ({ ...found, ...part })))
      .sort(worstFirst),
    unchecked: judgements
      .flatMap(({ part, unchecked }) => unchecked.map((found) => ({ ...found, ...part })))
      .sort(worstFirst),
  };
}

const loadCompositions = new WeakMap<object, (lot: HeldLot) => HeldLot['composition']>();

function parcelOf(cellar: Cellar, { entry, volume }: Load): PlacedParcel[] {
  const { vesselId, date: leftOn } = entry.operation;
  const lot = departedLot(cellar, vesselId, leftOn, entry);
  if (!lot) return [];
  const compositionOf = cached(loadCompositions, cellar.lineage, () => compositionsOfLoads(cellar));
  const { name, colour, price, descent, fromRedAndWhite, readings } = lot;
  const gone = { name, colour, price, descent, fromRedAndWhite, readings };
  const wine = heldWine(cellar, { ...gone, composition: compositionOf(lot) });
  return [{ vesselId, volume, leftOn, wine }];
}

/** A list judges every load of the book, and their wines share most of their past. */
function compositionsOfLoads(cellar: Cellar): (lot: HeldLot) => HeldLot['composition'] {
  const descents = cellar.orders
    .flatMap(({ id }) => whereaboutsOf(cellar, id, []).loads)
    .flatMap(
      ({ entry }) => cellar.lotsAround(entry, entry.operation.vesselId).before?.descent ?? [],
    );
  const compositionOf = cellar.lineage.abridgedCompositions(descents);
  return ({ descent }) => compositionOf(descent);
}
