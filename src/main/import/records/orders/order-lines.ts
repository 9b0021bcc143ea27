import { BOOK_LIMITS } from '../../../../domain/book/fields.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import type { Order } from '../../../../domain/book/orders/order.ts';
import { cached } from '../../../../domain/collections.ts';
import { isVolume } from '../../recognition/volume-units.ts';
import { asideReason, readersOf } from '../../rows/data-rows.ts';
import type { RowReader, RowContext } from '../../rows/row-reader.ts';
import { columnOf, type FileTable } from '../../tables/table.ts';
import { filledCells } from '../../worksheets/worksheet.ts';
import {
  compareMarks,
  marksIn,
  marksOfOrder,
  nameAmong,
  namesWine,
  winesIn,
  type OrderedWine,
} from './ordered-wine.ts';
import { isMisnamed, isNamed, JOINT, LONGEST_WINE_NAME, pairUp } from './pairing.ts';

/** Rows of a file, with the order that they state. There are several only if they repeat a wine. */
export interface OrderLine {
  readonly readers: OrderedWine['readers'];
  readonly reference: string;
  readonly former?: Order;
  /** The row of the same order that names the customer. */
  readonly head?: RowReader;
}

const hasVolume = (reader: RowReader): boolean =>
  reader.table.columns.some((column) => isVolume(column.role) && reader.cell(column).text !== '');

/** By `codeKey`. A further wine of an order may leave the number blank, as under a merged cell. */
function rowsByNumber(
  tables: readonly FileTable[],
  context: RowContext,
  kept: ReadonlyMap<string, Order>,
): Map<string, { number: string; readers: RowReader[] }> {
  const orders = new Map<string, { number: string; readers: RowReader[] }>();
  for (const table of tables.filter((each) => columnOf(each, 'reference'))) {
    let above: { number: string; reader: RowReader } | undefined;
    for (const reader of readersOf(table, context)) {
      const written = reader.text('reference');
      const aside = kept.has(codeKey(written ?? '')) ? undefined : asideReason(reader, 'reference');
      const goesOn = !aside && !written && above && goesOnFrom(above.reader, reader);
      const number = goesOn ? above?.number : written;
      if (aside || number === undefined || filledCells(reader.row).length === 1) {
        reader.skip(aside ?? { code: number === undefined ? 'noName' : 'noValues' });
        above = undefined;
        continue;
      }
      if (goesOn) reader.note({ code: 'orderAbove', params: { order: number } });
      cached(orders, codeKey(number), () => ({ number, readers: [] })).readers.push(reader);
      above = { number, reader };
    }
  }
  return orders;
}

function goesOnFrom(above: RowReader, reader: RowReader): boolean {
  if (reader.row.line !== above.row.line + 1 || !hasVolume(reader)) return false;
  if (reader.cell('customer').text !== '' || !reader.column('customer')) return false;
  const [marks, marksAbove] = [marksIn(reader), marksIn(above)];
  return compareMarks(marks, marksAbove).other.some((mark) => mark !== 'due-date');
}

function linesOfOrder(
  number: string,
  readers: OrderedWine['readers'],
  orders: readonly Order[],
  taken: Set<string>,
): OrderLine[] {
  const [first] = readers;
  const { cellar } = first.context;
  const isWhole = orders.every((order) => codeKey(order.reference) === codeKey(number));
  const wines = readers.length === 1 && isWhole ? [] : winesIn(readers);
  if (wines.length <= 1 && isWhole) {
    if (first.cell('wine').text !== '') first.note({ code: 'wineName' }, 'wine');
    return [{ readers, reference: orders[0]?.reference ?? number, former: orders[0] }];
  }
  const limit = BOOK_LIMITS.listLength;
  if (Math.max(wines.length, orders.length) > limit) {
    first.fault({ code: 'pastLimit', params: { what: 'wines', limit } });
    return [];
  }
  const isVague = (wine: OrderedWine): boolean =>
    !namesWine(wine.marks) && !orders.some((order) => isNamed(order, wine));
  if (wines.length === 1 && wines.every(isVague)) {
    // A status or a date under the bare number is said of all its wines.
    if (orders.length === 1 || !hasVolume(first)) {
      return orders.map((former) => ({ readers, reference: former.reference, former }));
    }
    first.fault({ code: 'whichWine', params: { order: number } });
    return [];
  }

  const pairs = pairUp(wines, orders, cellar);
  const paired = new Set(pairs.values());
  const unlisted = orders.filter((order) => !paired.has(order));
  const lines = wines.map((wine): OrderLine => {
    const former = pairs.get(wine);
    if (former && !isMisnamed(former, wine, cellar)) {
      return { readers: wine.readers, reference: former.reference, former };
    }
    const others = [
      ...wines.filter((other) => other !== wine).map(({ marks }) => marks),
      ...unlisted.map((order) => marksOfOrder(order, cellar)),
    ];
    const name = nameAmong(wine, others).slice(0, LONGEST_WINE_NAME).trim();
    const wanted = name === '' ? number : number + JOINT + name;
    let reference = wanted;
    for (let copy = 2; taken.has(codeKey(reference)); copy++)
      reference = `${number}${JOINT}${name}${name && ', '}${copy}`;
    taken.add(codeKey(reference));
    return { readers: wine.readers, reference, former };
  });

  if (lines.length > 1 && lines.some(({ former }) => !former)) {
    const references = lines.map(({ reference }) => reference);
    first.note({ code: 'severalWines', params: { order: number, references } });
  }
  for (const { reference, status } of unlisted) {
    if (status === 'open') first.note({ code: 'wineNotListed', params: { order: reference } });
  }
  return lines;
}

/** Says which order each row states. An order for several wines is one order of the book for each. */
export function orderLines(tables: readonly FileTable[], context: RowContext): OrderLine[] {
  const kept = new Map(context.cellar.orders.map((order) => [codeKey(order.reference), order]));
  const rows = rowsByNumber(tables, context, kept);
  const byNumber = Map.groupBy(kept, ([key, { reference }]) =>
    rows.has(key) ? key : codeKey(reference.split(JOINT)[0] ?? ''),
  );
  const taken = new Set([...kept.keys(), ...rows.keys()]);
  return [...rows].flatMap(([key, { number, readers }]) => {
    const [first, ...others] = readers;
    const orders = byNumber.get(key)?.map(([, order]) => order) ?? [];
    const head = readers.find((reader) => reader.cell('customer').text !== '');
    const lines = first ? linesOfOrder(number, [first, ...others], orders, taken) : [];
    return lines.map((line) => ({ ...line, head }));
  });
}
