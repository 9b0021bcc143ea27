import { cached, sumOf } from '../../collections.ts';
import { minus, type Millilitres } from '../../units.ts';
import type { LedgerEntry, Movement } from '../ledger/ledger.ts';
import { isLoad, type Operation } from '../ledger/operation.ts';
import { comparePositions, type Position, type Positions } from '../ledger/position.ts';
import type { Vessel } from '../ledger/vessel.ts';
import type { FilledVessel } from './reservation.ts';

/** A dispatch or a bottling that names an order. */
export interface Load {
  readonly entry: LedgerEntry;
  readonly volume: Millilitres;
}

/** Where an order's finished wine is now. */
export interface Whereabouts {
  /** The vessels that still hold it, with all that they hold. */
  readonly held: readonly { readonly vessel: Vessel; readonly volume: Millilitres }[];
  /** In the ledger's order. */
  readonly loads: readonly Load[];
  readonly sent: Millilitres;
  /** What its loads had to leave at the bottom of the vessels that they emptied. */
  readonly heels: Millilitres;
}

/** Of a wine: so little of it above a heel is not worth another pumping or load. */
export const NEGLIGIBLE_REST = 0.01;

export function isRackedOff({ heel }: Vessel, before: Millilitres, after: Millilitres): boolean {
  return after < before && after - heel <= NEGLIGIBLE_REST * before;
}

interface ReplayedLedger {
  readonly entries: readonly LedgerEntry[];
  readonly vessels: readonly Vessel[];
  readonly positions: Positions;
}

/**
 * Follows an order's wine from the vessels that were filled with it. It stays in a vessel until
 * that is drawn down to its heel, and goes with a transfer that names the order or only racks it.
 */
export function whereaboutsOf(
  { entries, vessels, positions }: ReplayedLedger,
  orderId: number,
  filled: readonly FilledVessel[],
): Whereabouts {
  const { byVessel, loadsByOrder } = cached(indexes, entries, () => indexOf(entries));
  const vesselOf = (id: number): Vessel | undefined => vessels.find((vessel) => vessel.id === id);
  const homes = new Set(filled.map(({ vesselId }) => vesselId));
  const isMoved = ({ operation, movements }: LedgerEntry): boolean => {
    if (!operation.draws) return false;
    if (operation.orderId) return operation.orderId === orderId;
    const wasEmpty = (movements.at(-1)?.before ?? 0) <= (vesselOf(operation.vesselId)?.heel ?? 0);
    return wasEmpty && operation.draws.every(({ vesselId }) => homes.has(vesselId));
  };

  const held = new Map<Vessel, Millilitres>();
  const heels = new Map<LedgerEntry, Millilitres>();
  const followed = new Set<LedgerEntry>();
  // Each stay is a vessel, and the position after which the wine is in it.
  const stays = filled.map(({ vesselId, filledBy, filledOn }): [number, Position] => [
    vesselId,
    positions.get(filledBy ?? 0) ?? { day: filledOn ?? '', rank: filledBy ?? 0 },
  ]);
  for (const [vesselId, start] of stays) {
    const vessel = vesselOf(vesselId);
    if (!vessel) continue;
    let volume: Millilitres = 0;
    for (const { entry, before, after } of byVessel.get(vesselId) ?? []) {
      volume = after;
      if (after >= before || comparePositions(entry.position, start) <= 0) continue;
      if (isMoved(entry) && !followed.has(entry)) {
        followed.add(entry);
        homes.add(entry.operation.vesselId);
        stays.push([entry.operation.vesselId, entry.position]);
      }
      const isRacked = entry.operation.draws && isRackedOff(vessel, before, after);
      if (after > vessel.heel && !isRacked) continue;
      if (orderLoaded(entry.operation) === orderId) heels.set(entry, after);
      volume = 0;
      break;
    }
    if (volume > 0) held.set(vessel, volume);
  }
  const loads = loadsByOrder.get(orderId) ?? [];
  return {
    held: [...held].map(([vessel, volume]) => ({ vessel, volume })),
    loads,
    sent: sumOf(loads, ({ volume }) => volume),
    heels: sumOf(heels.values(), (heel) => heel),
  };
}

function orderLoaded(operation: Operation): number | null {
  return isLoad(operation) ? (operation.orderId ?? null) : null;
}

/** One vessel's part in an entry. */
export interface VesselMove extends Omit<Movement, 'vesselId'> {
  readonly entry: LedgerEntry;
}

export function vesselMoves(
  entries: readonly LedgerEntry[],
  vesselId: number,
): readonly VesselMove[] {
  return cached(indexes, entries, () => indexOf(entries)).byVessel.get(vesselId) ?? [];
}

interface LedgerIndex {
  readonly byVessel: Map<number, VesselMove[]>;
  readonly loadsByOrder: Map<number, Load[]>;
}

/** Every order of the book is followed through the same ledger. */
const indexes = new WeakMap<readonly LedgerEntry[], LedgerIndex>();

function indexOf(entries: readonly LedgerEntry[]): LedgerIndex {
  const index: LedgerIndex = { byVessel: new Map(), loadsByOrder: new Map() };
  for (const entry of entries) {
    const orderId = orderLoaded(entry.operation);
    for (const { vesselId, before, after } of entry.movements) {
      cached(index.byVessel, vesselId, () => []).push({ entry, before, after });
      if (orderId === null) continue;
      cached(index.loadsByOrder, orderId, () => []).push({ entry, volume: minus(before, after) });
    }
  }
  return index;
}
