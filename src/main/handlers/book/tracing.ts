import { z } from 'zod';
import { recordId } from '../../../domain/book/fields.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { lotPageOf, lotsOf } from '../../../domain/tracing/lot-views.ts';
import { periodSchema, registerOf } from '../../../domain/tracing/register.ts';
import { feature, handler } from '../handler.ts';

export const tracingHandlers = feature(({ books, saveFile }) => ({
  'lots.list': handler(z.undefined(), () => lotsOf(books.current().cellar())),

  'lots.page': handler(z.strictObject({ id: recordId }), ({ id }) =>
    lotPageOf(books.current().cellar(), id, books.today()),
  ),

  'register.read': handler(periodSchema, (period) => registerOf(books.current().cellar(), period)),

  // The writers load on first use, since most commands never need them.
  'register.save': handler(
    z.strictObject({
      period: periodSchema,
      format: z.enum(['pdf', 'xlsx']),
      language: z.enum(LANGUAGES),
    }),
    async ({ period, format, language }) => {
      const cellar = books.current().cellar();
      const register = registerOf(cellar, period);
      if (format === 'xlsx') {
        const { registerWorkbook } = await import('../../export/register.ts');
        return saveFile(await registerWorkbook(register, cellar.settings.volumeUnit, language));
      }
      const { renderRegister } = await import('../../pdf/register.ts');
      return saveFile(await renderRegister(register, cellar.settings, language, books.today()));
    },
  ),
}));
