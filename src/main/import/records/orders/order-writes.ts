import { isDeepStrictEqual } from 'node:util';
import { codeKey } from '../../../../domain/book/names.ts';
import { orderSchema, type OrderDraft } from '../../../../domain/book/orders/order.ts';
import { saveOrder } from '../../../store/records/orders.ts';
import { isVolume } from '../../recognition/volume-units.ts';
import { asideReason, readersOf } from '../../rows/data-rows.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { askForColumn } from '../../tables/find-tables.ts';
import { columnOf, type FileTable } from '../../tables/table.ts';
import { filledCells } from '../../worksheets/worksheet.ts';
import { analyteWrites, NO_WRITE, type BookWrite } from '../book-write.ts';
import { originWrites } from './claimed-origins.ts';
import { orderAfter } from './read-order.ts';

function requireVolume(reader: RowReader, { volume }: OrderDraft): void {
  if (!reader.clear || (volume.min ?? volume.desired ?? volume.max) !== null) return;
  if (reader.table.columns.some(({ role }) => isVolume(role))) reader.missing('volume', 'volume');
  else askForColumn(reader.table, 'volume', reader.context);
}

export function orderWrites(tables: readonly FileTable[], context: RowContext): BookWrite[] {
  const kept = new Map(context.cellar.orders.map((order) => [codeKey(order.reference), order]));
  const read = new Map<string, { line: number; order: OrderDraft; reader: RowReader }>();
  const readers = tables
    .filter((table) => columnOf(table, 'reference'))
    .flatMap((table) => [...readersOf(table, context)]);

  for (const reader of readers) {
    const reference = reader.text('reference');
    const key = codeKey(reference ?? '');
    const aside = kept.has(key) ? undefined : asideReason(reader, 'reference');
    if (aside || reference === undefined || filledCells(reader.row).length === 1) {
      reader.skip(aside ?? { code: reference === undefined ? 'noName' : 'noValues' });
      continue;
    }
    const order = orderAfter(reader, kept.get(key) ?? orderSchema.parse({ reference, volume: {} }));
    requireVolume(reader, order);
    reader.require(orderSchema, order);
    const earlier = read.get(key);
    if (!earlier) read.set(key, { line: reader.row.line, order, reader });
    else if (isDeepStrictEqual(earlier.order, order))
      reader.skip({ code: 'repeated', params: { line: earlier.line } });
    else reader.fault({ code: 'conflict', params: { name: reference, line: earlier.line } });
  }

  const writes = [...read].map(([key, { order }]): BookWrite => {
    const former = kept.get(key);
    if (former && isDeepStrictEqual({ ...order, id: former.id }, former)) return NO_WRITE;
    const code = former ? 'orderChanged' : 'orderAdded';
    return {
      changes: [{ subject: order.reference, effect: { code } }],
      apply: (db) => saveOrder(db, order, former?.id),
    };
  });
  const specs = [...read.values()].flatMap(({ order }) => order.profile.specs);
  const analytes = specs.flatMap(({ analyteId }) => context.analytes.get(analyteId) ?? []);
  return [
    ...analyteWrites(analytes, context),
    ...originWrites([...read.values()], context),
    ...writes,
  ];
}
