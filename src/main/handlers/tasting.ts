import { z } from 'zod';
import { settingsSchema } from '../../domain/book/settings.ts';
import { LANGUAGES } from '../../domain/language/language.ts';
import { dictionaryOf } from '../../domain/problem/containers.ts';
import { problemSchema } from '../../domain/problem/parse.ts';
import { PROBLEM_LIMITS } from '../../domain/problem/schema.ts';
import { flightSchema } from '../../domain/tasting/flight.ts';
import { referencesInBook } from '../../domain/tasting/references.ts';
import { today } from '../today.ts';
import { feature, handler } from './handler.ts';

const text = z.string().max(PROBLEM_LIMITS.textLength);

const benchSheetSchema = z.strictObject({
  problem: problemSchema,
  flight: flightSchema,
  subject: text,
  contents: dictionaryOf(text).default({}),
  language: z.enum(LANGUAGES),
  paper: settingsSchema.shape.paper,
});

export const tastingHandlers = feature(({ books, saveFile }) => ({
  'tasting.references': handler(z.undefined(), () => referencesInBook(books.current().cellar())),

  'tasting.saveRecipes': handler(benchSheetSchema, async (request) => {
    // The PDF library is slow to load, and most commands never need it.
    const { renderBenchSheet } = await import('../pdf/bench-sheet.ts');
    return saveFile(await renderBenchSheet({ ...request, date: today() }));
  }),
}));
