import { isDeepStrictEqual } from 'node:util';
import { orderSchema, type OrderDraft } from '../../../../domain/book/orders/order.ts';
import type { Effect } from '../../../../domain/import/consequences.ts';
import { saveOrder } from '../../../store/records/orders.ts';
import { isVolume } from '../../recognition/volume-units.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { askForColumn } from '../../tables/find-tables.ts';
import type { FileTable } from '../../tables/table.ts';
import { analyteWrites, NO_WRITE, type BookWrite } from '../book-write.ts';
import { originWrites } from './claimed-origins.ts';
import { differencesBetween } from './order-differences.ts';
import { orderLines, type OrderLine } from './order-lines.ts';
import { isClosed, takenOf } from './order-under-way.ts';
import { readStatus } from './order-words.ts';
import { orderAfter } from './read-order.ts';

function requireVolume(reader: RowReader, { volume }: OrderDraft): void {
  if (!reader.clear || (volume.min ?? volume.desired ?? volume.max) !== null) return;
  if (reader.table.columns.some(({ role }) => isVolume(role))) reader.missing('volume', 'volume');
  else askForColumn(reader.table, 'volume', reader.context);
}

/** Further rows for the same wine must say the same as the first. */
function orderOf({ readers: [first, ...others], reference, former, head }: OrderLine): OrderDraft {
  const kept = { ...(former ?? orderSchema.parse({ reference: '-', volume: {} })), reference };
  if (head && first.cell('customer').text === '') {
    kept.customer = head.text('customer') ?? kept.customer;
    kept.dueDate = head.day('due-date') ?? kept.dueDate;
    kept.status = head.word('status', 'status', readStatus) ?? kept.status;
  }
  const read = (reader: RowReader): OrderDraft => {
    const order = orderAfter(reader, kept);
    requireVolume(reader, order);
    reader.require(orderSchema, order);
    return order;
  };
  const order = read(first);
  const { line } = first.row;
  for (const reader of others) {
    if (isDeepStrictEqual(read(reader), order)) reader.skip({ code: 'repeated', params: { line } });
    else reader.fault({ code: 'conflict', params: { name: reference, line } });
  }
  return former ? takenOf(first, former, order) : order;
}

export function orderWrites(tables: readonly FileTable[], context: RowContext): BookWrite[] {
  const read = orderLines(tables, context).map((line) => ({
    reader: line.readers[0],
    former: line.former,
    order: orderOf(line),
  }));
  const writes = read.map(({ order, former }): BookWrite => {
    if (former && isDeepStrictEqual({ ...order, id: former.id }, former)) return NO_WRITE;
    const effect: Effect = former
      ? {
          code: 'orderChanged',
          params: { differences: differencesBetween(former, order, context) },
        }
      : { code: 'orderAdded' };
    return {
      changes: [{ subject: former?.reference ?? order.reference, effect }],
      apply: (db) => saveOrder(db, order, former?.id),
    };
  });
  const specs = read.flatMap(({ order }) => order.profile.specs);
  const analytes = specs.flatMap(({ analyteId }) => context.analytes.get(analyteId) ?? []);
  return [
    ...analyteWrites(analytes, context),
    ...originWrites(
      read.filter(({ former }) => !former || !isClosed(former)),
      context,
    ),
    ...writes,
  ];
}
