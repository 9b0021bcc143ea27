import { z } from 'zod';
import { Refusal } from '../../domain/failures/failure.ts';
import { LANGUAGES } from '../../domain/language/language.ts';
import { assess } from '../../domain/plan/assess.ts';
import { isFound, planSchema } from '../../domain/plan/plan.ts';
import { problemSchema } from '../../domain/problem/parse.ts';
import { today } from '../today.ts';
import { feature, handler } from './handler.ts';
import type { SaveFile } from './saving.ts';

export const sheetHandlers = feature(({ saveFile }: { saveFile: SaveFile }) => ({
  'sheet.save': handler(
    z.strictObject({ problem: problemSchema, plan: planSchema, language: z.enum(LANGUAGES) }),
    async ({ problem, plan, language }) => {
      if (!isFound(plan) || !assess(problem, plan.transfers).accepted) {
        throw new Refusal({ code: 'plan.notPrintable' });
      }
      // The PDF library is slow to load, and most commands never need it.
      const { renderTransferSheet } = await import('../sheets/transfer-sheet.ts');
      return saveFile(await renderTransferSheet({ problem, plan, language, date: today() }));
    },
  ),
}));
