import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import { day, listOf, orNull, positiveMillilitres, recordId } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import type { Order } from '../../../domain/book/orders/order.ts';
import { filledFor } from '../../../domain/book/promised.ts';
import { sheetOrderOf, type SheetOrder } from '../../../domain/cellar-work/recording/page.ts';
import { SheetStanding } from '../../../domain/cellar-work/recording/standing.ts';
import { checkNotAhead } from '../../../domain/cellar-work/recording/step-record.ts';
import {
  needsYesToLeave,
  verdictOnLoad,
  wineOfOrder,
  type Leaving,
  type OrderVerdict,
} from '../../../domain/cellar-work/sheet/order-verdict.ts';
import { bookNamesOf } from '../../../domain/cellar-work/sheet/planning.ts';
import { volumeOf } from '../../../domain/cellar-work/sheet/steps.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { addOperation } from '../../store/ledger/operations.ts';
import { setOrderStatus } from '../../store/records/orders.ts';
import { withOrdersFollowing } from '../../store/sheets/order-progress.ts';
import { readSheet } from '../../store/sheets/sheets.ts';
import type { Db } from '../../store/sql.ts';
import { feature, handler } from '../handler.ts';
import { verdictOfOrder } from './verdicts.ts';

const drawsSchema = listOf(z.strictObject({ vesselId: recordId, volume: positiveMillilitres }));

const dispatchSchema = z.strictObject({
  sheet: recordId,
  orderId: recordId,
  date: day,
  draws: drawsSchema.min(1),
  /** True closes the order with this load, and false keeps it for more. By default its volume says. */
  isLast: z.boolean().optional(),
  acceptsDepartures: z.boolean().default(false),
});

const loadSchema = z.strictObject({
  orderId: orNull(recordId),
  date: day,
  draws: drawsSchema,
  operationId: recordId.optional(),
});

export const dispatchingHandlers = feature(({ books }) => ({
  /** With no order, the load is judged against the one whose wine it draws. `null` if there is none. */
  'sheets.judgeLoad': handler(loadSchema, ({ orderId, ...leaving }) =>
    books.current().read((db) => {
      const cellar = books.current().cellar();
      const order = orderId === null ? orderDrawnOn(cellar, leaving) : orderIn(cellar, orderId);
      if (!order) return null;
      const verdict = judgeLoad(db, cellar, order, leaving);
      return {
        orderId: order.id,
        reference: order.reference,
        ...verdict,
        needsYes: needsYesToLeave(verdict),
        names: bookNamesOf(cellar),
      };
    }),
  ),

  'sheets.dispatch': handler(dispatchSchema, (load) => {
    const { sheet, orderId, date, draws, isLast } = load;
    books.current().change((db) => {
      const cellar = books.current().cellar();
      const order = orderIn(cellar, orderId);
      const { waiting, hasStepsLeft } = onSheet(db, cellar, sheet, order);
      checkNotAhead(date, books.today());
      for (const { vesselId } of draws) checkWaiting(cellar, order, waiting, vesselId, date);
      if (isLast && hasStepsLeft) throw nothingToClose(order);
      if (!load.acceptsDepartures && needsYesToLeave(judgeLoad(db, cellar, order, load))) {
        throw new Refusal({ code: 'sheet.loadDeparts', params: { order: order.reference } });
      }
      withOrdersFollowing(db, () => {
        for (const draw of draws) {
          addOperation(db, { kind: 'dispatch', date, time: null, note: '', ...draw, orderId });
        }
      });
      const isMoreWaiting = volumeOf(waiting) > volumeOf(draws);
      if (isLast) setOrderStatus(db, orderId, 'dispatched');
      else if (isLast === false && isMoreWaiting && order.status === 'blended') {
        setOrderStatus(db, orderId, 'blended');
      }
    });
  }),

  /** The user's word that an order is `dispatched` with what has gone, or `blended` as it is. */
  'sheets.closeOrder': handler(
    z.strictObject({
      sheet: recordId,
      orderId: recordId,
      status: z.enum(['blended', 'dispatched']).default('dispatched'),
    }),
    ({ sheet, orderId, status }) =>
      books.current().change((db) => {
        const cellar = books.current().cellar();
        const order = orderIn(cellar, orderId);
        const { verdict, sent, hasStepsLeft } = onSheet(db, cellar, sheet, order);
        if (!verdict || hasStepsLeft || (status === 'dispatched' && sent === 0)) {
          throw nothingToClose(order);
        }
        setOrderStatus(db, orderId, status);
      }),
  ),
}));

const orderIn = ({ orders }: Cellar, orderId: number): Order =>
  orders.find(({ id }) => id === orderId) ?? missing('order', orderId);

const nothingToClose = ({ reference: order }: Order): Refusal =>
  new Refusal({ code: 'sheet.nothingToClose', params: { order } });

const onSheet = (db: Db, cellar: Cellar, sheet: number, order: Order): SheetOrder =>
  sheetOrderOf(new SheetStanding(cellar, readSheet(db, sheet)), order);

const judgeLoad = (db: Db, cellar: Cellar, order: Order, leaving: Leaving): OrderVerdict =>
  verdictOnLoad(cellar, order, leaving, verdictOfOrder(db, cellar, order));

function orderDrawnOn(cellar: Cellar, { draws }: Leaving): Order | undefined {
  return cellar.orders.findLast((order) =>
    wineOfOrder(cellar, order).held.some(({ vessel }) =>
      draws.some(({ vesselId }) => vesselId === vessel.id),
    ),
  );
}

function checkWaiting(
  cellar: Cellar,
  { id, reference }: Order,
  waiting: SheetOrder['waiting'],
  vesselId: number,
  date: string,
): void {
  const vessel = waiting.find((one) => one.vesselId === vesselId)?.code;
  if (!vessel) throw new Refusal({ code: 'sheet.notWaiting', params: { order: reference } });
  const filled = filledFor(cellar.reservations, id).find((one) => one.vesselId === vesselId);
  if (filled?.filledOn && date < filled.filledOn) {
    throw new Refusal({ code: 'sheet.loadTooEarly', params: { vessel, filled: filled.filledOn } });
  }
}
