import { z } from 'zod';
import { analyteSchema, unitsOf } from '../../../domain/book/analyses/analyte.ts';
import { resultKeySchema, resultSchema } from '../../../domain/book/analyses/result.ts';
import { Samples } from '../../../domain/book/analyses/samples.ts';
import { day, name } from '../../../domain/book/fields.ts';
import { analysesGridOf, usedAnalytes } from '../../../domain/book/views/analyses-grid.ts';
import { deleteAnalyte, saveAnalyte } from '../../store/records/analytes.ts';
import { deleteResult, enterResult } from '../../store/records/results.ts';
import { feature, handler } from '../handler.ts';

const MOST_CELLS = 100_000;

const cellsSchema = z.strictObject({
  results: z.array(resultSchema).max(MOST_CELLS).default([]),
  cleared: z.array(resultKeySchema).max(MOST_CELLS).default([]),
});

export const analysisHandlers = feature(({ books }) => ({
  'analyses.grid': handler(z.strictObject({ date: day.optional() }).default({}), ({ date }) =>
    analysesGridOf(books.current().cellar(), books.today(), date),
  ),

  /** All the cells or none. */
  'analyses.save': handler(cellsSchema, ({ results, cleared }) =>
    books.current().change((db) => {
      const samples = new Samples(books.current().cellar());
      for (const result of cleared.flatMap((key) => samples.named(key))) deleteResult(db, result);
      for (const result of results) enterResult(db, samples, result);
    }),
  ),

  'analytes.list': handler(z.undefined(), () => {
    const cellar = books.current().cellar();
    const used = usedAnalytes(cellar);
    return cellar.analytes.map((analyte) => ({
      ...analyte,
      units: unitsOf(analyte),
      used: used.has(analyte.id),
    }));
  }),

  'analytes.save': handler(z.strictObject({ analyte: analyteSchema }), ({ analyte }) =>
    books.current().change((db) => saveAnalyte(db, analyte)),
  ),

  'analytes.delete': handler(z.strictObject({ id: name }), ({ id }) =>
    books.current().change((db) => deleteAnalyte(db, id)),
  ),
}));
