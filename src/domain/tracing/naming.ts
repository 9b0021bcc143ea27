import type { Cellar, HeldLot } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import type { Operation } from '../book/ledger/operation.ts';
import type { TracedLot } from './genealogy.ts';

export interface LotName {
  readonly id: number;
  readonly name: string | null;
  /** Its code. */
  readonly vessel: string;
  readonly colour: Colour | null;
}

/** Puts the user's words in place of the book's numbers. */
export interface Naming {
  /** By default, under the name that it has now or had last. */
  lot(lot: TracedLot, then?: HeldLot | null): LotName;
  /** Wine as it entered the cellar: under its own name, if it went on top of other wine. */
  received(operation: Operation, into: TracedLot): LotName;
  /** The reference of the order that an operation serves. */
  order(operation: Operation): string | null;
}

export function namingIn({ vessels, orders }: Cellar): Naming {
  const codes = new Map(vessels.map(({ id, code }) => [id, code]));
  const references = new Map(orders.map(({ id, reference }) => [id, reference]));
  const lot: Naming['lot'] = ({ id, vesselId, wine }, then) => {
    const { name, colour } = then ?? wine;
    return { id, name, vessel: codes.get(vesselId) ?? '', colour };
  };
  return {
    lot,
    received: (operation, into) => {
      const own = operation.lot && into.inflows.length > 1 ? operation.lot : into.made;
      return { ...lot(into), name: own.name, colour: own.colour };
    },
    order: ({ orderId }) => references.get(orderId ?? 0) ?? null,
  };
}

/** Such as `T1 · Merlot hill`. */
export function writeLot({ vessel, name }: LotName): string {
  return name === null ? vessel : `${vessel} · ${name}`;
}
