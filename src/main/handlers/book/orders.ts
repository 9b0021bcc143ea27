import { z } from 'zod';
import { recordId } from '../../../domain/book/fields.ts';
import { orderSchema } from '../../../domain/book/order.ts';
import { offersByColour } from '../../../domain/book/planning/offer.ts';
import { planningFor } from '../../../domain/book/planning/problem.ts';
import { sheetMaking } from '../../../domain/book/planning/reservations.ts';
import { styleSchema } from '../../../domain/book/profile.ts';
import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import type { Bookshelf } from '../../store/bookshelf.ts';
import { deleteOrder, saveOrder } from '../../store/orders.ts';
import { deleteStyle, saveStyle } from '../../store/styles.ts';
import { today } from '../../today.ts';
import { feature, handler } from '../handler.ts';

const choiceSchema = z.strictObject({
  orderIds: z.array(recordId).max(PROBLEM_LIMITS.targets).optional(),
  vesselIds: z.array(recordId).max(PROBLEM_LIMITS.bases).optional(),
  objective: z.enum(['profile', 'cost']).optional(),
});

export const orderHandlers = feature((books: Bookshelf) => ({
  /** The orders and the styles, with all that their editors offer. */
  'orders.list': handler(z.undefined(), () => {
    const cellar = books.current().cellar();
    const { orders, styles, analytes, varieties, origins, settings, labelRules } = cellar;
    const offers = offersByColour(cellar);
    const sheets = Object.fromEntries(orders.map(({ id }) => [id, sheetMaking(cellar, id)]));
    return { orders, styles, analytes, varieties, origins, settings, labelRules, offers, sheets };
  }),

  'orders.save': handler(
    z.strictObject({ id: recordId.optional(), order: orderSchema }),
    ({ id, order }) => books.current().change((db) => saveOrder(db, order, id)),
  ),

  'orders.delete': handler(z.strictObject({ id: recordId }), ({ id }) =>
    books.current().change((db) => deleteOrder(db, id)),
  ),

  'orders.problem': handler(choiceSchema.default({}), (choice) =>
    planningFor(books.current().cellar(), today(books.now()), choice),
  ),

  'styles.save': handler(
    z.strictObject({ id: recordId.optional(), style: styleSchema }),
    ({ id, style }) => books.current().change((db) => saveStyle(db, style, id)),
  ),

  'styles.delete': handler(z.strictObject({ id: recordId }), ({ id }) =>
    books.current().change((db) => deleteStyle(db, id)),
  ),
}));
