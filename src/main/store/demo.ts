import { z } from 'zod';
import demoText from '../../../resources/demo-cellar.json?raw';
import { resultSchema } from '../../domain/book/analyses/result.ts';
import { Samples } from '../../domain/book/analyses/samples.ts';
import { addDays } from '../../domain/book/days.ts';
import { operationSchema } from '../../domain/book/ledger/operation.ts';
import { vesselSchema } from '../../domain/book/ledger/vessel.ts';
import { orderSchema } from '../../domain/book/orders/order.ts';
import { styleSchema } from '../../domain/book/orders/profile.ts';
import { settingsSchema } from '../../domain/book/settings.ts';
import { ORIGIN_KINDS } from '../../domain/book/wines/origin-names.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor } from '../../domain/language/texts.ts';
import { asStoredLevel } from '../../domain/units.ts';
import { Book } from './book.ts';
import { addOperation, correctOperation } from './ledger/operations.ts';
import { saveOrder } from './records/orders.ts';
import { enterResult } from './records/results.ts';
import { saveSettings } from './records/settings.ts';
import { saveStyle } from './records/styles.ts';
import { saveVessel } from './records/vessels.ts';
import { saveOrigin } from './records/vocabulary.ts';

/** Records are numbered from 1 in the file's order, which is how they refer to one another. */
const demoSchema = z.object({
  settings: settingsSchema,
  origins: z.array(z.object({ name: z.string(), within: z.string(), kind: z.enum(ORIGIN_KINDS) })),
  vessels: z.array(vesselSchema),
  styles: z.array(styleSchema),
  orders: z.array(orderSchema),
  operations: z.array(operationSchema),
  corrections: z.array(z.object({ id: z.int(), reason: z.string(), operation: operationSchema })),
  /** A level is a number, or a text such as `<0.1`. */
  samples: z.array(
    resultSchema
      .pick({ vesselId: true, date: true })
      .extend({ levels: z.record(z.string(), z.union([z.number(), z.string()])) }),
  ),
});

const translated = z.object({ en: z.string() }).catchall(z.string());

/** By this day of the year, a northern harvest is as old as the demo's history. */
const NEW_WINE_DAY = 345;

/**
 * In the file, a date counts days from today, a vintage counts years from the last harvest, and a
 * text may come in each language.
 */
function readDemo(today: string, language: Language): z.output<typeof demoSchema> {
  const lastHarvest = Number(addDays(today, -NEW_WINE_DAY).slice(0, 4));
  return demoSchema.parse(
    JSON.parse(demoText, (key, value: unknown) => {
      if (key === 'date' || key === 'dueDate') return addDays(today, Number(value));
      if (key === 'vintage') return lastHarvest + Number(value);
      const text = translated.safeParse(value).data;
      return text ? formatsFor(language).name(text) : value;
    }),
  );
}

export function createDemo(today: string, language: Language): Book {
  const demo = readDemo(today, language);
  const book = Book.inMemory();
  book.change((db) => {
    saveSettings(db, { ...demo.settings, language });
    for (const origin of demo.origins) saveOrigin(db, origin);
    for (const vessel of demo.vessels) saveVessel(db, vessel);
    for (const style of demo.styles) saveStyle(db, style);
    for (const order of demo.orders) saveOrder(db, order);
    for (const operation of demo.operations) addOperation(db, operation);
    for (const { id, operation, reason } of demo.corrections) {
      correctOperation(db, id, operation, { reason });
    }
  });
  const samples = new Samples(book.cellar());
  book.change((db) => {
    for (const { levels, ...sample } of demo.samples) {
      for (const [analyteId, level] of Object.entries(levels)) {
        const censored = typeof level === 'string';
        const value = asStoredLevel(censored ? Number(level.slice(1)) : level);
        enterResult(db, samples, { ...sample, analyteId, value, qualifier: censored ? '<' : null });
      }
    }
  });
  return book;
}
