import type { Cellar, HeldLot } from '../book/cellar.ts';
import { meaningOf, type KindWhere, type OperationKind } from '../book/ledger/operation-kinds.ts';
import { fills, type Operation } from '../book/ledger/operation.ts';
import { cached } from '../collections.ts';
import { minus, plus, type Millilitres } from '../units.ts';

/** `inVessel` is wine that stayed where it was, and became part of what was pumped on top of it. */
export type FlowKind = Exclude<OperationKind, KindWhere<{ wine: 'redescribed' }>> | 'inVessel';

/** Wine that enters the cellar, leaves it, or passes from one lot to another. */
export interface Flow {
  readonly kind: FlowKind;
  readonly operation: Operation;
  readonly from: TracedLot | null;
  readonly to: TracedLot | null;
  /** What the wine of `from` was at the time, whatever it has been called since. */
  readonly moved: HeldLot | null;
  /** What arrives. None for a loss or a gauge reading. */
  readonly volume: Millilitres;
  /** What `from` gives besides. It is negative where a gauge found more wine. */
  readonly loss: Millilitres;
}

/**
 * The wine in one vessel from one filling to the next, or until it is gone. It is filled wholly
 * before any of it leaves, so every litre of it has the same make-up.
 */
export interface TracedLot {
  /** That of the operation that began it. */
  readonly id: number;
  readonly vesselId: number;
  readonly since: string;
  /** `null` while the vessel still holds it. */
  until: string | null;
  /** As its last filling left it. */
  made: HeldLot;
  /** As it was last described, with all its results. */
  wine: HeldLot;
  readonly names: Set<string>;
  filled: Millilitres;
  left: Millilitres;
  readonly inflows: Flow[];
  readonly outflows: Flow[];
}

export interface Genealogy {
  /** Each comes after all those that it was made from. */
  readonly lots: readonly TracedLot[];
  /** In the order of the ledger. */
  readonly flows: readonly Flow[];
  /** By the id of any operation that filled it. */
  readonly lotFilledBy: ReadonlyMap<number, TracedLot>;
}

const known = new WeakMap<Cellar, Genealogy>();

/** Every lot that a cellar has held. It is worked out when first asked for, once for each replay. */
export function genealogyOf(cellar: Cellar): Genealogy {
  return cached(known, cellar, () => followLots(cellar));
}

function followLots(cellar: Cellar): Genealogy {
  const replay = new LotReplay(cellar);
  const { flows, lotFilledBy } = replay;
  // A lot's place is that of its last filling, by which time all its ingredients were complete.
  const lots = [...new Set([...lotFilledBy.values()].reverse())].reverse();
  return { lots, flows, lotFilledBy };
}

class LotReplay {
  readonly flows: Flow[] = [];
  readonly lotFilledBy = new Map<number, TracedLot>();
  /** By vessel id. */
  readonly #held = new Map<number, TracedLot>();

  constructor({ entries, holdings, lotsAround }: Cellar) {
    for (const entry of entries) {
      let made = null;
      for (const { vesselId } of entry.movements) {
        const { before, after } = lotsAround(entry, vesselId);
        describe(this.#held.get(vesselId), before);
        made = after;
      }
      this.#apply(entry.operation, made);
    }
    for (const { vessel, lot } of holdings) describe(this.#held.get(vessel.id), lot);
  }

  #apply(operation: Operation, wine: HeldLot | null): void {
    const held = this.#held.get(operation.vesselId) ?? null;
    const to =
      wine && fills(operation, operation.vesselId) ? this.#fill(operation, held, wine) : null;
    if (!operation.draws && operation.volume === undefined) return;

    const { kind, draws = [], volume = 0 } = operation;
    for (const draw of draws) {
      const from = this.#held.get(draw.vesselId) ?? null;
      this.#add({ kind, operation, from, to, volume: draw.volume, loss: draw.loss });
    }
    const counted = meaningOf(operation).volume;
    if (counted === null) return;

    const own = to ?? held;
    const passages: Record<typeof counted, Omit<Flow, 'kind' | 'operation' | 'moved'>> = {
      received: { from: null, to, volume, loss: 0 },
      shipped: { from: own, to: null, volume, loss: 0 },
      lost: { from: own, to: null, volume: 0, loss: volume },
      measured: { from: own, to: null, volume: 0, loss: minus(own?.left ?? 0, volume) },
    };
    const passage = passages[counted];
    if (passage.volume !== 0 || passage.loss !== 0) this.#add({ kind, operation, ...passage });
  }

  #fill(operation: Operation, held: TracedLot | null, wine: HeldLot): TracedLot {
    const lot = held && continues(held, operation) ? held : this.#begin(operation, held, wine);
    lot.made = wine;
    this.lotFilledBy.set(operation.id, lot);
    return lot;
  }

  #begin(operation: Operation, held: TracedLot | null, wine: HeldLot): TracedLot {
    const { id, vesselId, date: since } = operation;
    const empty = {
      until: null,
      names: new Set<string>(),
      filled: 0,
      left: 0,
      made: wine,
    } as const;
    const to: TracedLot = { id, vesselId, since, wine, ...empty, inflows: [], outflows: [] };
    if (held)
      this.#add({ kind: 'inVessel', operation, from: held, to, volume: held.left, loss: 0 });
    this.#held.set(vesselId, to);
    return to;
  }

  #add(passage: Omit<Flow, 'moved'>): void {
    const flow = { ...passage, moved: passage.from?.wine ?? null };
    const { from, to, volume, loss, operation } = flow;
    this.flows.push(flow);
    if (to) {
      to.inflows.push(flow);
      to.filled = plus(to.filled, volume);
      to.left = plus(to.left, volume);
    }
    if (!from) return;
    from.outflows.push(flow);
    from.left = minus(from.left, volume, loss);
    if (from.left > 0) return;
    from.until = operation.date;
    this.#held.delete(from.vesselId);
  }
}

function describe(lot: TracedLot | undefined, wine: HeldLot | null): void {
  if (!lot || !wine) return;
  lot.wine = wine;
  if (wine.name !== null) lot.names.add(wine.name);
}

/** The pumpings of one blend make one lot: those in a row on one day, for one order or one name. */
function continues(lot: TracedLot, next: Operation): boolean {
  const last = lot.inflows.at(-1)?.operation;
  if (lot.outflows.length > 0 || !last?.draws || !next.draws) return false;
  const isShared = (field: 'orderId' | 'lotName'): boolean =>
    Boolean(next[field]) && next[field] === last[field];
  return last.date === next.date || isShared('orderId') || isShared('lotName');
}
