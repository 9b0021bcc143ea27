import { z } from 'zod';
import { recordId } from '../../../domain/book/fields.ts';
import { orderSchema, type Order } from '../../../domain/book/orders/order.ts';
import { styleSchema } from '../../../domain/book/orders/profile.ts';
import { sheetMaking, sheetOfOrder } from '../../../domain/book/promised.ts';
import { originFactsSchema, originsKnowing } from '../../../domain/book/wines/origin-facts.ts';
import { Vocabulary } from '../../../domain/book/wines/vocabulary.ts';
import { wineOfOrder } from '../../../domain/cellar-work/sheet/order-verdict.ts';
import { claimWarningsFor, lotsOfColours } from '../../../domain/planning/claim-warnings.ts';
import { planningFor } from '../../../domain/planning/planning.ts';
import { supplyByColour } from '../../../domain/planning/supply.ts';
import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import { deleteOrder, saveOrder } from '../../store/records/orders.ts';
import { deleteStyle, saveStyle } from '../../store/records/styles.ts';
import { saveOriginFacts } from '../../store/records/vocabulary.ts';
import { feature, handler } from '../handler.ts';
import { verdictOfOrder } from '../sheets/verdicts.ts';

const choiceSchema = z.strictObject({
  orderIds: z.array(recordId).max(PROBLEM_LIMITS.targets).optional(),
  vesselIds: z.array(recordId).max(PROBLEM_LIMITS.bases).optional(),
  objective: z.enum(['profile', 'cost']).optional(),
});

export const orderHandlers = feature(({ books }) => ({
  /** The orders and the styles, with all that their editors offer. */
  'orders.list': handler(z.undefined(), () =>
    books.current().read((db) => {
      const cellar = books.current().cellar();
      const { orders, styles, analytes, varieties, origins, settings, labelRules } = cellar;
      const byOrder = <Value>(valueOf: (order: Order) => Value): Record<string, Value> =>
        Object.fromEntries(orders.map((order) => [order.id, valueOf(order)]));
      return {
        ...{ orders, styles, analytes, varieties, origins, settings, labelRules },
        offers: supplyByColour(cellar),
        sheets: byOrder(({ id }) => sheetMaking(cellar, id)),
        /** `sheet` is the one that makes its wine, or has made it. */
        wines: byOrder((order) => ({
          sheet: sheetOfOrder(cellar.reservations, order.id) ?? null,
          sent: wineOfOrder(cellar, order).sent,
          verdict: verdictOfOrder(db, cellar, order),
        })),
      };
    }),
  ),

  /** `originFacts` are of the origin that the order claims, and are saved with it or not at all. */
  'orders.save': handler(
    z.strictObject({
      id: recordId.optional(),
      order: orderSchema,
      originFacts: originFactsSchema.optional(),
    }),
    ({ id, order, originFacts }) =>
      books.current().change((db) => {
        const { origin } = order.claims;
        if (origin !== null && originFacts) saveOriginFacts(db, origin, originFacts);
        return saveOrder(db, order, id);
      }),
  ),

  /** Of an order that is being typed. */
  'orders.claimWarnings': handler(
    orderSchema
      .pick({ claims: true, colour: true, otherColours: true })
      .extend({ originFacts: originFactsSchema.default({}) }),
    ({ claims, colour, otherColours, originFacts }) => {
      const cellar = books.current().cellar();
      const { varieties, origins, labelRules, settings } = cellar;
      return claimWarningsFor(
        claims,
        labelRules[claims.preset ?? settings.labelPreset],
        new Vocabulary(varieties, originsKnowing(originFacts, claims.origin, origins)),
        lotsOfColours(cellar, colour, otherColours),
      );
    },
  ),

  'orders.delete': handler(z.strictObject({ id: recordId }), ({ id }) =>
    books.current().change((db) => deleteOrder(db, id)),
  ),

  'orders.problem': handler(choiceSchema.default({}), (choice) =>
    planningFor(books.current().cellar(), books.today(), choice),
  ),

  'styles.save': handler(
    z.strictObject({ id: recordId.optional(), style: styleSchema }),
    ({ id, style }) => books.current().change((db) => saveStyle(db, style, id)),
  ),

  'styles.delete': handler(z.strictObject({ id: recordId }), ({ id }) =>
    books.current().change((db) => deleteStyle(db, id)),
  ),
}));
