import { z } from 'zod';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { planSchema } from '../../../domain/plan/plan.ts';
import { problemSchema } from '../../../domain/problem/parse.ts';
import { today } from '../../today.ts';
import { feature, handler } from '../handler.ts';

/** The sheet of a plan that has no book behind it, and so is neither issued nor recorded. */
export const barePlanHandlers = feature(({ saveFile }) => ({
  'sheet.save': handler(
    z.strictObject({
      problem: problemSchema,
      plan: planSchema,
      language: z.enum(LANGUAGES),
      opened: problemSchema.optional(),
      acceptsDepartures: z.boolean().optional(),
    }),
    async (request) => {
      // The PDF library is slow to load, and most commands never need it.
      const { renderTransferSheet } = await import('../../pdf/transfer/problem-sheet.ts');
      return saveFile(await renderTransferSheet({ ...request, date: today() }));
    },
  ),
}));
