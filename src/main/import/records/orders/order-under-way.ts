import { isDeepStrictEqual } from 'node:util';
import type { Order, OrderDraft, OrderStatus } from '../../../../domain/book/orders/order.ts';
import { sheetMaking } from '../../../../domain/book/promised.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import { differencesBetween } from './order-differences.ts';

/** A file may move an order on, but only the user takes one back. */
const NEXT_STATUSES: Record<OrderStatus, readonly OrderStatus[]> = {
  open: ['blended', 'dispatched', 'cancelled'],
  blended: ['dispatched', 'cancelled'],
  dispatched: [],
  cancelled: [],
};

/** No file changes it. */
export const isClosed = ({ status }: Order): boolean => NEXT_STATUSES[status].length === 0;

/** What an order of the book may take of a row, given how far the cellar has gone with it. */
export function takenOf(reader: RowReader, former: Order, read: OrderDraft): OrderDraft {
  const { id, ...kept } = former;
  const { cellar } = reader.context;
  const next = NEXT_STATUSES[former.status];
  const params = { order: former.reference, status: former.status };
  const status = next.includes(read.status) ? read.status : former.status;
  if (status !== read.status) reader.note({ code: 'statusKept', params }, 'status');

  // An export names the label rules of the settings, which the order still follows.
  const { preset } = read.claims;
  const followsBook = former.claims.preset === null && preset === cellar.settings.labelPreset;
  const order = {
    ...read,
    status,
    claims: { ...read.claims, preset: followsBook ? null : preset },
  };
  if (isDeepStrictEqual(order, kept)) return order;

  if (isClosed(former)) {
    const differences = differencesBetween(former, order, reader.context);
    if (differences.length > 0)
      reader.skip({ code: 'closedOrder', params: { ...params, differences } });
    return kept;
  }
  const sheet = sheetMaking(cellar, id);
  if (sheet !== undefined)
    reader.note({ code: 'orderOnSheet', params: { order: former.reference, sheet } });
  else if (status === 'blended' && former.status === 'blended') {
    reader.note({ code: 'orderBlended', params: { order: former.reference } });
  }
  return order;
}
