import type { Lot } from '../../../domain/book/ledger/lot.ts';
import {
  lotNameOf,
  volumeStated,
  type Operation,
  type OperationDraw,
} from '../../../domain/book/ledger/operation.ts';
import type { Directory } from '../../../domain/book/views/directory.ts';
import { units } from '../../book/units.ts';
import { locale } from '../../locale.svelte.ts';

/** Operations in the user's language and units. */
export class OperationWording {
  readonly #codes: Map<number, string>;
  readonly #orders: Map<number, string>;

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
  vessels(
    { draws, vesselId }: Operation,
    source = (draw: OperationDraw): string => this.code(draw.vesselId),
  ): string {
    const own = this.code(vesselId);
    return draws ? `${draws.map(source).join(' + ')} → ${own}` : own;
  }

  /** Enough to tell it from the others of its day. */
  brief(operation: Operation): string {
    const volume = volumeStated(operation);
    const figure = volume !== undefined && units.volume(volume);
    return joined([operation.time, this.kind(operation), this.vessels(operation), figure]);
  }

  /** The lot, the order and the note. */
  details(operation: Operation): string {
    const lot = lotNameOf(operation);
    const order = this.#orders.get(operation.orderId ?? 0);
    return joined([lot, order !== lot && order, operation.note]);
  }

  /** All that a version says, so that two versions can be compared. */
  inFull(operation: Operation): string[] {
    const text = locale.texts.operations;
    const { volume, lot, cleared = [], colour } = operation;
    const vessels = this.vessels(operation, (draw) => {
      const lost = draw.loss > 0 ? `, ${text.lost(units.volume(draw.loss))}` : '';
      return `${this.code(draw.vesselId)} (${units.volume(draw.volume)}${lost})`;
    });
    const figure = volume !== undefined && units.volume(volume);
    return [
      joined([this.kind(operation), this.moment(operation), vessels, figure]),
      this.details(operation),
      lot ? describeLot(lot) : '',
      cleared.length > 0 ? text.cleared(cleared) : '',
      colour ? locale.texts.cellar.contents[colour] : '',
    ].filter(Boolean);
  }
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
