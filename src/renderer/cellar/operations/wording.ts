import type { Lot } from '../../../domain/book/ledger/lot.ts';
import type { Operation } from '../../../domain/book/ledger/operation.ts';
import type { Directory } from '../../../domain/book/views/directory.ts';
import { sumOf } from '../../../domain/collections.ts';
import { units } from '../../book/units.ts';
import { locale } from '../../locale.svelte.ts';

/** Operations in the user's language and units. */
export class OperationWording {
  readonly #codes: Map<number, string>;
  readonly #orders: Map<number | null, string>;

  constructor({ vessels, orders }: Directory) {
    this.#codes = new Map(vessels.map(({ id, code }) => [id, code]));
    this.#orders = new Map(orders.map(({ id, reference }) => [id, reference]));
  }

  code(vesselId: number): string {
    return this.#codes.get(vesselId) ?? '';
  }

  kind(operation: Operation): string {
    const text = locale.texts.operations;
    if (operation.kind !== 'transfer') return text.kinds[operation.kind];
    return operation.draws.length > 1 ? text.blend : text.transfer;
  }

  moment({ date, time }: Operation): string {
    return time ? `${units.date(date)}, ${time}` : units.date(date);
  }

  /** Such as `T1 + T2 → T3`. */
  vessels(operation: Operation): string {
    const own = this.code(operation.vesselId);
    if (operation.kind !== 'transfer') return own;
    return `${operation.draws.map(({ vesselId }) => this.code(vesselId)).join(' + ')} → ${own}`;
  }

  /** Enough to tell it from the others of its day. */
  brief(operation: Operation): string {
    const volume = volumeOf(operation);
    const figure = volume !== undefined && units.volume(volume);
    return joined([operation.time, this.kind(operation), this.vessels(operation), figure]);
  }

  /** The lot, the order and the note. */
  details(operation: Operation): string {
    const lot =
      'lot' in operation ? operation.lot.name : 'lotName' in operation && operation.lotName;
    const order = 'orderId' in operation && this.#orders.get(operation.orderId);
    return joined([lot, order !== lot && order, operation.note]);
  }

  /** All that a version says, so that two versions can be compared. */
  inFull(operation: Operation): string[] {
    return [
      joined([this.kind(operation), this.moment(operation), this.#movement(operation)]),
      this.details(operation),
      'lot' in operation ? describeLot(operation.lot) : '',
      'cleared' in operation && operation.cleared.length > 0
        ? locale.texts.operations.cleared(operation.cleared)
        : '',
      'colour' in operation && operation.colour
        ? locale.texts.cellar.contents[operation.colour]
        : '',
    ].filter(Boolean);
  }

  #movement(operation: Operation): string {
    const own = this.code(operation.vesselId);
    if (operation.kind === 'relabel') return own;
    if (operation.kind !== 'transfer') return joined([own, units.volume(operation.volume)]);
    const text = locale.texts.operations;
    const sources = operation.draws.map(({ vesselId, volume, loss }) => {
      const lost = loss > 0 ? `, ${text.lost(units.volume(loss))}` : '';
      return `${this.code(vesselId)} (${units.volume(volume)}${lost})`;
    });
    return `${sources.join(' + ')} → ${own}`;
  }
}

/** Millilitres; for a transfer, what arrives. */
export function volumeOf(operation: Operation): number | undefined {
  if (operation.kind === 'relabel') return undefined;
  return operation.kind === 'transfer'
    ? sumOf(operation.draws, ({ volume }) => volume)
    : operation.volume;
}

function describeLot({ colour, price, composition }: Lot): string {
  const parts = composition.map(({ share, variety, vintage, origin }) =>
    [locale.format.percent(share), variety, vintage, origin].filter(Boolean).join(' '),
  );
  return joined([
    colour && locale.texts.cellar.contents[colour],
    price !== null && units.price(price),
    parts.join(', '),
  ]);
}

function joined(pieces: readonly (string | false | null | undefined)[]): string {
  return pieces.filter(Boolean).join(' · ');
}
