import { isDeepStrictEqual } from 'node:util';
import { BOOK_LIMITS } from '../../../../domain/book/fields.ts';
import {
  changeBetween,
  UNKNOWN_LOT,
  type ChangeOfDetails,
} from '../../../../domain/book/ledger/details.ts';
import type { Lot } from '../../../../domain/book/ledger/lot.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import type { Vocabulary } from '../../../../domain/book/wines/vocabulary.ts';
import { cached, onlyOf, sumOf } from '../../../../domain/collections.ts';
import { blendComposition } from '../../../../domain/composition.ts';
import {
  GREATEST_LEES,
  isUnlisted,
  type ComparedVessel,
  type StatedWine,
} from '../../../../domain/import/stock/compared.ts';
import type { Flows, Portions } from '../../../../domain/import/stock/flows.ts';
import { minus, plus, tidy, type Millilitres } from '../../../../domain/units.ts';
import { updated } from '../book-write.ts';
import { updatedComposition } from './joint-composition.ts';

/** A vessel of the cellar, or the number of a stand-in for the spare one that a swap needs. */
export type Stop = ComparedVessel | number;

interface StockDraw {
  readonly from: Stop;
  readonly volume: Millilitres;
  readonly loss: Millilitres;
}

export type StockOperation = { readonly into: Stop } & (
  | { readonly kind: 'opening' | 'receipt'; readonly volume: Millilitres; readonly lot: Lot }
  | { readonly kind: 'gauge'; readonly volume: Millilitres; readonly before: Millilitres }
  | ({ readonly kind: 'relabel' } & ChangeOfDetails)
  | {
      readonly kind: 'transfer';
      readonly draws: StockDraw[];
      readonly lotName: Lot['name'];
      readonly colour: Lot['colour'];
    }
);

function lotAfter(
  { name, colour, price, composition }: StatedWine,
  kept: Lot,
  vocabulary: Vocabulary,
): Lot {
  const isRenamed = name !== undefined && codeKey(name) !== codeKey(kept.name ?? '');
  return {
    name: isRenamed ? name : kept.name,
    colour: colour ?? kept.colour,
    price: updated(kept.price, price),
    composition: updatedComposition(kept.composition, composition, vocabulary),
  };
}

/** What the ledger will make of these portions. */
function lotOf(portions: Portions): Lot {
  const parts = [...portions]
    .map(([{ lot }, volume]) => ({ lot: lot ?? UNKNOWN_LOT, volume }))
    .sort((a, b) => b.volume - a.volume);
  const [largest] = parts;
  if (!largest) return UNKNOWN_LOT;
  const { name, colour, price, composition } = largest.lot;
  if (parts.length === 1) return { name, colour, price, composition };
  const cost = sumOf(parts, ({ lot, volume }) => volume * (lot.price ?? NaN));
  return {
    name,
    colour: onlyOf(new Set(parts.map(({ lot }) => lot.colour))) ?? null,
    price: Number.isNaN(cost) ? null : tidy(cost / sumOf(parts, ({ volume }) => volume)),
    composition: blendComposition(
      parts.map(({ lot, volume }) => ({ volume, composition: lot.composition })),
    ),
  };
}

/** Writes out flows as operations, filling each vessel only once its former wine has left. */
class Sequence {
  readonly operations: StockOperation[] = [];
  readonly #flows: Flows;
  readonly #vocabulary: Vocabulary;
  readonly #hasHistory: (vessel: ComparedVessel) => boolean;
  readonly #levels = new Map<Stop, Millilitres>();
  /** By giver, the vessels that are yet to draw on it. */
  readonly #takers = new Map<ComparedVessel, Set<ComparedVessel>>();
  /** By giver, the stand-in that holds what they are yet to draw. */
  readonly #setAside = new Map<ComparedVessel, number>();
  readonly #waiting: Set<ComparedVessel>;

  constructor(
    vessels: readonly ComparedVessel[],
    flows: Flows,
    vocabulary: Vocabulary,
    hasHistory: (vessel: ComparedVessel) => boolean,
  ) {
    this.#flows = flows;
    this.#vocabulary = vocabulary;
    this.#hasHistory = hasHistory;
    this.#waiting = new Set(vessels);
    for (const vessel of vessels) {
      this.#levels.set(vessel, vessel.was);
      for (const source of flows.sourcesOf(vessel))
        cached(this.#takers, source, () => new Set()).add(vessel);
    }
    this.#settleAll(vessels.filter((vessel) => !this.#takers.has(vessel)));
    for (const vessel of this.#waiting) {
      while (this.#waiting.has(vessel)) this.#settleAll([this.#breakCircle(vessel)]);
    }
  }

  #levelOf(stop: Stop): Millilitres {
    return this.#levels.get(stop) ?? 0;
  }

  #settleAll(ready: ComparedVessel[]): void {
    for (const vessel of ready) {
      if (!this.#waiting.delete(vessel)) continue;
      this.#settle(vessel);
      ready.push(
        ...this.#flows.sourcesOf(vessel).filter((source) => this.#takers.get(source)?.size === 0),
      );
    }
  }

  /** Sets aside the wine of one vessel among those that wait for each other, and gives that vessel. */
  #breakCircle(start: ComparedVessel): ComparedVessel {
    const met = new Set<ComparedVessel>();
    let giver = start;
    while (!met.has(giver)) {
      met.add(giver);
      [giver = giver] = this.#takers.get(giver) ?? [];
    }
    const volume = sumOf(
      this.#takers.get(giver) ?? [],
      (taker) => this.#flows.portionsOf(taker).get(giver) ?? 0,
    );
    let into = 0;
    while (this.#levelOf(into) > 0) into++;
    this.#takers.get(giver)?.clear();
    this.#transfer(into, [this.#draw(giver, volume)], UNKNOWN_LOT);
    this.#setAside.set(giver, into);
    return giver;
  }

  /** The last to draw on a vessel that is emptied bears its lees. */
  #draw(giver: ComparedVessel, volume: Millilitres): StockDraw {
    const from = this.#setAside.get(giver) ?? giver;
    const left = minus(this.#levelOf(from), volume);
    const isLast =
      from === giver && this.#takers.get(giver)?.size === 0 && !this.#flows.keepsWine(giver);
    const loss = isLast && left <= GREATEST_LEES * giver.was ? left : 0;
    this.#levels.set(from, minus(left, loss));
    return { from, volume, loss };
  }

  #transfer(into: Stop, draws: StockDraw[], { name, colour }: Lot): void {
    for (let start = 0; start < draws.length; start += BOOK_LIMITS.listLength) {
      const some = draws.slice(start, start + BOOK_LIMITS.listLength);
      this.operations.push({ kind: 'transfer', into, draws: some, lotName: name, colour });
    }
    this.#levels.set(
      into,
      plus(
        this.#levelOf(into),
        sumOf(draws, ({ volume }) => volume),
      ),
    );
  }

  #gauge(into: ComparedVessel, volume: Millilitres): void {
    const before = this.#levelOf(into);
    if (volume !== before) this.operations.push({ kind: 'gauge', into, volume, before });
    this.#levels.set(into, volume);
  }

  #settle(into: ComparedVessel): void {
    const flows = this.#flows;
    const [portions, sources] = [flows.portionsOf(into), flows.sourcesOf(into)];
    if (isUnlisted(into) || into.now === 0) {
      this.#gauge(into, flows.levelOf(into));
      return;
    }
    const expected = lotOf(portions);
    const lot = lotAfter(into.stated, expected, this.#vocabulary);
    if (portions.size === 0) {
      this.#gauge(into, 0);
      this.operations.push({
        kind: this.#hasHistory(into) ? 'receipt' : 'opening',
        into,
        volume: into.now,
        lot,
      });
      return;
    }
    let change = changeBetween(expected, lot);
    if (sources.length > 0) {
      this.#gauge(into, portions.get(into) ?? 0);
      for (const source of sources) this.#takers.get(source)?.delete(into);
      const draws = sources.map((source) => this.#draw(source, portions.get(source) ?? 0));
      // Of two ingredients of one size, the ledger might name the blend after the other.
      this.#transfer(into, draws, portions.size > 1 ? lot : change.lot);
      change = changeBetween({ ...expected, name: lot.name, colour: lot.colour }, lot);
    }
    const isToppedUp = flows.toppedUp.has(into);
    if (!isToppedUp) this.#gauge(into, into.now);
    if (!isDeepStrictEqual(change.lot, UNKNOWN_LOT))
      this.operations.push({ kind: 'relabel', into, ...change });
    if (isToppedUp)
      this.operations.push({
        kind: 'receipt',
        into,
        volume: minus(into.now, this.#levelOf(into)),
        lot,
      });
  }
}

/** The operations that take these vessels from what the book holds to what the file says. */
export function stockOperations(
  ...given: ConstructorParameters<typeof Sequence>
): StockOperation[] {
  return new Sequence(...given).operations;
}
